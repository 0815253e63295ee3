import type { Value } from "@xs-lang/core";
import type { Origin } from "../table-steps/origin.js";
import type { Shares } from "./grid-view.js";

/** What a table of counts has counted. */
export interface Counted extends Shares {
  readonly table: Value;
  /** Where that table is, once the counts are off the stack. */
  readonly origin: Origin;
  readonly column: Value;
}

/** Knows the tables that the grid has made by counting, for as long as they live. */
export class Counts {
  private readonly known = new WeakMap<object, Counted>();

  of(value: Value | undefined): Counted | undefined {
    return typeof value === "object" && value !== null ? this.known.get(value) : undefined;
  }

  has(value: Value): boolean {
    return this.of(value) !== undefined;
  }

  add(counts: object, counted: Counted): void {
    this.known.set(counts, counted);
  }
}
