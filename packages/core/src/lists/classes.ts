import { poll, reserveNumbers } from "../supervisor.js";
import type { List } from "./list.js";

/** Work goes in runs of this many items: few enough to stay in the cache, with a poll after each. */
const RUN = 2048;

/** The distinct values of a list, each with a number: its class. */
export abstract class Classes {
  /** The class of each item. */
  readonly ids: Int32Array;
  /** How many classes there are. */
  count = 0;
  /** `firsts`, with room for more. */
  protected readonly starts: Int32Array;

  constructor(length: number) {
    this.ids = allocateIndices(length);
    this.starts = allocateIndices(length);
  }

  /** For each class, the index of its first item. They ascend. */
  get firsts(): Int32Array {
    return this.starts.subarray(0, this.count);
  }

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
      missing -= this.placeRun(other, start, found.subarray(0, other.length - start), places);
      poll();
    }
    return places;
  }

  /** Fills `found` with the classes of the values from `start` on. */
  protected abstract findRun(values: List, start: number, found: Int32Array): void;

  /** Notes the places of classes that are met for the first time in a run, and counts them. `found` is spare room. */
  protected placeRun(values: List, start: number, found: Int32Array, places: Int32Array): number {
    this.findRun(values, start, found);
    let added = 0;
    for (let i = 0; i < found.length; i++) if (found[i] >= 0) added += notePlace(places, found[i], start + i);
    return added;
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

/** Gives 1 if the class had no place yet, and otherwise 0. */
export function notePlace(places: Int32Array, id: number, place: number): number {
  if (places[id] >= 0) return 0;
  places[id] = place;
  return 1;
}
