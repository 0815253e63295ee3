// Sorts numbers of a wide range. They are dealt into buckets that divide their
// range evenly, and each large bucket likewise, which leaves them so nearly in order that insertion finishes the job.
// Data too lopsided for that goes to the radix sort, so the time stays linear. Every step is stable.

import { allocate, widthOf } from "../storage/buffers.js";
import type { NumberArray } from "../storage/views.js";
import { poll } from "../supervisor.js";
import { countsToPlaces, identityOrder, RadixSort } from "./radix.js";
import { doubleWords } from "./radix-keys.js";

const FEW = 24;
/** A stretch this long fits in the cache, and gets a bucket for each item. */
const CACHED = 2 ** 14;
/** A longer one gets only as many buckets as can be written to quickly. */
const FAN_OUT = 2 ** 9;
const MAX_DEPTH = 4;

/** Sorts into `result`, with nan last when ascending and first when descending. */
export function bucketSort(doubles: NumberArray, descending: boolean, result: NumberArray): NumberArray {
  if (!descending) {
    new BucketSort(result).sortFrom(doubles, 0, 0);
    return result;
  }
  // Reversing twice keeps 0.0 and -0.0 in the order they came.
  result.set(doubles);
  new BucketSort(result.reverse()).sortInPlace(0, result.length, 0);
  return result.reverse();
}

class BucketSort {
  /** The ends of the buckets, for each depth. */
  private readonly ends: Int32Array[] = [];
  private spare: NumberArray | undefined = undefined;

  constructor(private readonly result: NumberArray) {}

  sortInPlace(start: number, end: number, depth: number): void {
    if (!this.spare || this.spare.length < end - start) this.spare = allocate(widthOf(this.result), end - start);
    const source = this.spare.subarray(0, end - start);
    source.set(this.result.subarray(start, end));
    this.sortFrom(source, start, depth);
  }

  /** Sorts `source` into the result, from `start` on. */
  sortFrom(source: NumberArray, start: number, depth: number): void {
    const { result } = this;
    const { least, spread } = extentOf(source);
    const count = source.length <= CACHED ? source.length : FAN_OUT;
    const scale = (count - 1) / spread;
    if (spread === 0) {
      result.set(source, start);
    } else if (depth === MAX_DEPTH || !(scale > 0 && scale < Infinity)) {
      const sort = new RadixSort([{ write: doubleWords(source), descending: false }]);
      gather(source, sort.run(identityOrder(source.length)), result, start);
    } else {
      this.ends[depth] ??= new Int32Array(Math.min(CACHED, result.length));
      const ends = this.ends[depth].subarray(0, count);
      placeBuckets(source, least, scale, start, ends);
      poll();
      deal(source, least, scale, ends, result);
      this.finishBuckets(start, ends, depth + 1);
    }
  }

  private finishBuckets(start: number, ends: Int32Array, depth: number): void {
    let unfinished = start;
    let from = start;
    for (let bucket = 0; bucket < ends.length; from = ends[bucket++]) {
      if (ends[bucket] - from <= FEW) continue;
      insertionSort(this.result, unfinished, from);
      this.sortInPlace(from, ends[bucket], depth);
      unfinished = ends[bucket];
    }
    insertionSort(this.result, unfinished, from);
  }
}

/** The spread is nan if an item is. */
function extentOf(doubles: NumberArray): { least: number; spread: number } {
  let least = doubles[0];
  let greatest = least;
  for (let i = 1; i < doubles.length; i++) {
    const double = doubles[i];
    if (double >= least && double <= greatest) continue;
    if (double < least) least = double;
    else if (double > greatest) greatest = double;
    else return { least, spread: Number.NaN };
  }
  return { least, spread: greatest - least };
}

/** Finds where each bucket will start. Dealing then moves each place on to its bucket's end. */
function placeBuckets(source: NumberArray, least: number, scale: number, start: number, places: Int32Array): void {
  places.fill(0);
  for (let i = 0; i < source.length; i++) places[((source[i] - least) * scale) | 0]++;
  countsToPlaces(places, places.length, start);
}

function deal(source: NumberArray, least: number, scale: number, places: Int32Array, target: NumberArray): void {
  for (let i = 0; i < source.length; i++) target[places[((source[i] - least) * scale) | 0]++] = source[i];
}

function insertionSort(doubles: NumberArray, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const double = doubles[i];
    let place = i;
    for (; place > start && doubles[place - 1] > double; place--) doubles[place] = doubles[place - 1];
    doubles[place] = double;
  }
}

function gather(source: NumberArray, order: Int32Array, target: NumberArray, start: number): void {
  for (let i = 0; i < order.length; i++) target[start + i] = source[order[i]];
}
