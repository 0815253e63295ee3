import type { Value } from "../values/value.js";

/**
 * A list of any values. Make one with `listOf` or a `ListBuilder`. It is stored in whatever way suits its items
 * (typed arrays, columns, offsets into a string), and that never shows in a result.
 */
export abstract class List {
  abstract readonly length: number;

  /** The item at an index that is in range. */
  abstract at(index: number): Value;

  /** @internal Items through its nesting, which is what the limit on size counts. */
  get weight(): number {
    return this.length;
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (let i = 0; i < this.length; i++) yield this.at(i);
  }
}

/** What a value adds to the weight of a list that holds it. */
export function weightOf(value: Value): number {
  return (typeof value === "object" && (value as { weight?: number } | null)?.weight) || 1;
}
