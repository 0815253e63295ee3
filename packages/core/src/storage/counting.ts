import { List } from "./list.js";

/** Integers that follow one another, up or down, for a loop that will only count through them. */
export class Counting extends List {
  constructor(
    readonly length: number,
    private readonly start: number,
    private readonly step: number,
  ) {
    super();
  }

  at(index: number): number {
    return this.start + index * this.step;
  }
}
