// One stable sort of indices serves integers, reals and strings. Each key is written as 32-bit words that order as the keys do.
// Indices are sorted by the first word, and then each stretch of ties by the next, for as long as there is one.
// JavaScript's own typed sort is several times slower, and cannot be interrupted.

import { allocateIndices } from "../storage/buffers.js";
import { poll } from "../supervisor.js";

/** One column, as words that order as unsigned integers. */
export interface RadixKey {
  /**
   * Writes word number `depth` of item `order[i]` to `words[i]`, for `i` from `start` up to `end`. Returns whether any
   * of those items has another word.
   */
  readonly write: (depth: number, order: Int32Array, words: Int32Array, start: number, end: number) => boolean;
  readonly descending: boolean;
}

/** Sorted by one word, with ties from `start` on still to be settled by word number `depth` of key number `key`. */
interface Stretch {
  start: number;
  readonly end: number;
  readonly key: number;
  readonly depth: number;
}

const FEW = 24;
const MAX_DIGIT_BITS = 11;
const WORK_PER_POLL = 2 ** 16;
const SIGN = 1 << 31;

/** The indices from 0 below `length`. */
export function identityOrder(length: number): Int32Array {
  const order = allocateIndices(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/** Turns the sizes of `length` groups into where each starts, if the first does at `start`. */
export function countsToPlaces(counts: Int32Array, length: number, start: number): void {
  let place = start;
  for (let group = 0; group < length; group++) {
    const count = counts[group];
    counts[group] = place;
    place += count;
  }
}

export class RadixSort {
  private order: Int32Array = new Int32Array(0);
  private words = this.order;
  private spareOrder = this.order;
  private spareWords = this.order;
  private readonly places = new Int32Array(2 ** MAX_DIGIT_BITS);
  private readonly unsettled: Stretch[] = [];
  private workSincePoll = 0;

  constructor(private readonly keys: readonly RadixKey[]) {}

  /** Sorts indices in place. Those with equal keys keep their order, in either direction. */
  run(order: Int32Array): Int32Array {
    if (this.words.length < order.length) {
      const capacity = Math.max(order.length, Math.ceil(this.words.length * 1.25));
      this.words = allocateIndices(capacity);
      this.spareOrder = allocateIndices(capacity);
      this.spareWords = allocateIndices(capacity);
    }
    this.order = order;
    const { unsettled, words } = this;
    if (this.keys.length > 0) this.sortByWord(0, 0, 0, order.length);
    while (unsettled.length > 0) {
      const stretch = unsettled[unsettled.length - 1];
      let start = stretch.start;
      while (start + 1 < stretch.end && words[start] !== words[start + 1]) start++;
      let end = start + 1;
      while (end < stretch.end && words[end] === words[start]) end++;
      if (end < stretch.end) stretch.start = end;
      else unsettled.pop();
      if (end - start > 1) this.sortByWord(stretch.key, stretch.depth, start, end);
    }
    return this.order;
  }

  private sortByWord(key: number, depth: number, start: number, end: number): void {
    const { order, words } = this;
    const { write, descending } = this.keys[key];
    let hasMore = false;
    for (let from = start; from < end; from += WORK_PER_POLL) {
      const to = Math.min(from + WORK_PER_POLL, end);
      hasMore = write(depth, order, words, from, to) || hasMore;
      this.didWork(to - from);
    }
    if (descending) invert(words, start, end);
    if (end - start <= FEW) insertionSort(order, words, start, end);
    else if (!isSorted(words, start, end)) this.sortByDigits(start, end);
    if (hasMore) this.unsettled.push({ start, end, key, depth: depth + 1 });
    else if (key + 1 < this.keys.length) this.unsettled.push({ start, end, key: key + 1, depth: 0 });
  }

  /** Least significant digit first, over only the bits in which the words differ. */
  private sortByDigits(start: number, end: number): void {
    const varying = varyingBits(this.words, start, end);
    const lowest = 31 - Math.clz32(varying & -varying);
    const span = 32 - Math.clz32(varying) - lowest;
    const passes = Math.ceil(span / Math.min(MAX_DIGIT_BITS, 32 - Math.clz32(end - start)));
    const bits = Math.ceil(span / passes);
    const mask = (1 << bits) - 1;
    let { order, words, spareOrder, spareWords } = this;
    for (let shift = lowest; shift < lowest + span; shift += bits) {
      placeDigits(words, start, end, shift, mask, this.places);
      for (let from = start; from < end; from += WORK_PER_POLL) {
        const to = Math.min(from + WORK_PER_POLL, end);
        scatter(order, words, spareOrder, spareWords, from, to, shift, mask, this.places);
        this.didWork(to - from);
      }
      [order, spareOrder] = [spareOrder, order];
      [words, spareWords] = [spareWords, words];
    }
    if (order === this.order) return;
    this.order.set(order.subarray(start, end), start);
    this.words.set(words.subarray(start, end), start);
  }

  private didWork(amount: number): void {
    this.workSincePoll += amount;
    if (this.workSincePoll < WORK_PER_POLL) return;
    this.workSincePoll = 0;
    poll();
  }
}

function invert(words: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) words[i] = ~words[i];
}

function isSorted(words: Int32Array, start: number, end: number): boolean {
  for (let i = start + 1; i < end; i++) if ((words[i - 1] ^ SIGN) > (words[i] ^ SIGN)) return false;
  return true;
}

function varyingBits(words: Int32Array, start: number, end: number): number {
  const first = words[start];
  let varying = 0;
  for (let i = start + 1; i < end; i++) varying |= words[i] ^ first;
  return varying;
}

function insertionSort(order: Int32Array, words: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const word = words[i];
    const index = order[i];
    let place = i;
    for (; place > start && (words[place - 1] ^ SIGN) > (word ^ SIGN); place--) {
      words[place] = words[place - 1];
      order[place] = order[place - 1];
    }
    words[place] = word;
    order[place] = index;
  }
}

/** Finds where the words with each digit will start. */
function placeDigits(
  words: Int32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
  places: Int32Array,
): void {
  places.fill(0, 0, mask + 1);
  for (let i = start; i < end; i++) places[(words[i] >>> shift) & mask]++;
  countsToPlaces(places, mask + 1, start);
}

function scatter(
  order: Int32Array,
  words: Int32Array,
  toOrder: Int32Array,
  toWords: Int32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
  places: Int32Array,
): void {
  for (let i = start; i < end; i++) {
    const word = words[i];
    const place = places[(word >>> shift) & mask]++;
    toWords[place] = word;
    toOrder[place] = order[i];
  }
}
