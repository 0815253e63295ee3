import { Real } from "../values/atoms.js";
import { List } from "./list.js";

export const INT_TAG = 0;
export const REAL_TAG = 1;
export const NULL_TAG = 2;

/** Safe integers, reals and nulls together, in nine bytes each: a numeric column with gaps, say. */
export class MixedList extends List {
  readonly length: number;

  constructor(
    readonly numbers: Float64Array,
    readonly tags: Uint8Array,
  ) {
    super();
    this.length = numbers.length;
  }

  at(index: number): number | Real | null {
    const tag = this.tags[index];
    if (tag === INT_TAG) return this.numbers[index];
    return tag === REAL_TAG ? new Real(this.numbers[index]) : null;
  }
}
