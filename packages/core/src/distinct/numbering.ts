import { allocateIndices } from "../storage/buffers.js";
import type { List } from "../storage/list.js";

/** Gives each distinct item of a list an id, from 0 in order of first appearance. */
export abstract class Numbering {
  /** The id of each item. */
  readonly ids: Int32Array;
  /** How many ids there are. */
  count = 0;
  /** `firsts`, with room for more. */
  protected readonly starts: Int32Array;

  constructor(length: number) {
    this.ids = allocateIndices(length);
    this.starts = allocateIndices(length);
  }

  /** For each id, the index of its first item. They ascend. */
  get firsts(): Int32Array {
    return this.starts.subarray(0, this.count);
  }

  /** A new id, whose first item is at `index`. */
  protected open(index: number): number {
    this.starts[this.count] = index;
    return this.count++;
  }
}

/** A numbering in which other values can be looked up. */
export interface Searchable extends Numbering {
  /** Fills `found` with the ids of the values from `start` on, or -1. */
  findRun(values: List, start: number, found: Int32Array): void;
  /** Notes the places of ids that have none yet and counts them, if it has a quicker way than `findRun`. */
  placeRun?(values: List, start: number, end: number, places: Int32Array): number | undefined;
}
