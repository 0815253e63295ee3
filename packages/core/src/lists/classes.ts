import { poll, reserveNumbers } from "../supervisor.js";
import type { Value } from "../values/value.js";
import type { List } from "./list.js";

/** Work goes in runs of this many items: few enough to stay in the cache, with a poll after each. */
const RUN = 4096;

/** The distinct values of a list, each with a number: its class. */
export abstract class Classes {
  /** The class of each item. */
  readonly ids: Int32Array;
  /** How many classes there are. */
  count = 0;
  private readonly starts: Int32Array;

  constructor(length: number) {
    this.ids = allocateIndices(length);
    this.starts = allocateIndices(length);
  }

  /** For each class, the index of its first item. They ascend. */
  get firsts(): Int32Array {
    return this.starts.subarray(0, this.count);
  }

  /** A value's class, or -1. */
  abstract find(value: Value): number;

  /** The class of each of these values, or -1. */
  findEach(values: List): Int32Array {
    const found = allocateIndices(values.length);
    inRuns(values.length, (start, end) => this.findRun(values, start, found.subarray(start, end)));
    return found;
  }

  /** For each class, where it first occurs in another list, or -1. Reading stops once all are found. */
  firstsIn(other: List): Int32Array {
    const places = allocateIndices(this.count).fill(-1);
    const found = new Int32Array(Math.min(RUN, other.length));
    let missing = this.count;
    for (let start = 0; start < other.length && missing > 0; start += RUN) {
      const run = found.subarray(0, other.length - start);
      this.findRun(other, start, run);
      missing -= notePlaces(run, start, places);
      poll();
    }
    return places;
  }

  /** Fills `found` with the classes of the values from `start` on. */
  protected findRun(values: List, start: number, found: Int32Array): void {
    for (let i = 0; i < found.length; i++) found[i] = this.find(values.at(start + i));
  }

  /** A new class, whose first item is at `index`. */
  protected open(index: number): number {
    this.starts[this.count] = index;
    return this.count++;
  }
}

/** Calls `work` on successive stretches of `length` items, polling between them. */
export function inRuns(length: number, work: (start: number, end: number) => void): void {
  for (let start = 0; start < length; start += RUN) {
    if (start > 0) poll();
    work(start, Math.min(start + RUN, length));
  }
}

/** A zeroed buffer for indices or counts, if there is the memory. A table may be longer than a list may be. */
export function allocateIndices(count: number): Int32Array {
  reserveNumbers(1, count * 4);
  return new Int32Array(count);
}

/** How many slots an open-addressed table starts with. It stays at most half full. */
export function initialSlots(length: number, searches: number): number {
  // A search that meets an empty slot at once costs a fraction of one that probes.
  const wanted = Math.min(2 * length + Math.min(searches, 30 * length), searches > length ? 2 ** 16 : 2 ** 12);
  return 2 ** (32 - Math.clz32(Math.max(wanted, 8) - 1));
}

function notePlaces(found: Int32Array, start: number, places: Int32Array): number {
  let added = 0;
  for (let i = 0; i < found.length; i++) {
    const id = found[i];
    if (id >= 0 && places[id] < 0) {
      places[id] = start + i;
      added++;
    }
  }
  return added;
}
