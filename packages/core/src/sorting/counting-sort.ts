// Integers in a narrow range are sorted without comparing or moving any: each is counted, then written out again.

import { allocate, allocateCodes, allocateIndices, countOnes, type IntegerRange, widthOf } from "../storage/buffers.js";
import type { NumberArray } from "../storage/views.js";
import { poll, specialised } from "../supervisor.js";
import { countingSortByVectors, countsByVectors, setByVectors } from "../vectors/table.js";

/** Sorts the integers into `result`, ascending. */
export function countingSort(integers: NumberArray, range: IntegerRange, result: NumberArray): void {
  // With few of each a byte nearly always holds their count, and touches a quarter of the memory.
  const areFewOfEach = range.size * 16 > integers.length;
  if (areFewOfEach && countingSortByVectors(integers, range, result)) return;
  const counts = countsByVectors(integers, range) ?? countsOf(integers, range, areFewOfEach);
  poll();
  specialised(repeatCounted, range.size, counts, range.least, result);
}

/** Each different integer once, in ascending order. */
export function presentIntegers(integers: NumberArray, { least, size }: IntegerRange): NumberArray {
  const quickly = setByVectors(integers, { least, size });
  if (quickly) return quickly;
  const flags = allocateCodes(size, 2) as Uint8Array;
  specialised(mark, integers.length, integers, least, flags);
  poll();
  return specialised(listMarked, size, flags, least, allocate(widthOf(integers), countOnes(flags)));
}

function countsOf(integers: NumberArray, range: IntegerRange, inBytes: boolean): NumberArray {
  const counts = inBytes ? allocateCodes(range.size, 2 ** 8) : allocateIndices(range.size);
  return specialised(tally, integers.length, integers, range.least, counts) ? counts : countsOf(integers, range, false);
}

/** Gives false if a count outgrows its place. */
function tally(integers: NumberArray, least: number, counts: NumberArray): boolean {
  for (let i = 0; i < integers.length; i++) {
    const offset = (integers[i] - least) | 0;
    counts[offset]++;
    if (counts[offset] === 0) return false;
  }
  return true;
}

function repeatCounted(counts: NumberArray, least: number, result: NumberArray): void {
  let place = 0;
  for (let offset = 0; offset < counts.length; offset++) {
    const count = counts[offset];
    const whole = least + offset;
    if (count <= 3 && place + 3 <= result.length) {
      // Writing too many, to be overwritten, costs less than a branch that cannot be predicted.
      result[place] = whole;
      result[place + 1] = whole;
      result[place + 2] = whole;
    } else if (count > 64) {
      result.fill(whole, place, place + count);
    } else {
      for (let i = 0; i < count; i++) result[place + i] = whole;
    }
    place += count;
  }
}

function mark(integers: NumberArray, least: number, flags: Uint8Array): void {
  for (let i = 0; i < integers.length; i++) flags[(integers[i] - least) | 0] = 1;
}

function listMarked(flags: Uint8Array, least: number, result: NumberArray): NumberArray {
  let place = 0;
  for (let offset = 0; place < result.length; offset++) {
    result[place] = least + offset;
    place += flags[offset];
  }
  return result;
}
