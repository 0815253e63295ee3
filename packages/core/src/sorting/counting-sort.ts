// Integers in a narrow range are sorted without comparing or moving any: each is counted, then written out again.

import { allocate, allocateCodes, allocateIndices, countOnes, type IntegerRange, widthOf } from "../storage/buffers.js";
import type { NumberArray } from "../storage/views.js";
import { poll, specialised } from "../supervisor.js";

/** Sorts the integers into `result`, ascending. */
export function countingSort(integers: NumberArray, { least, size }: IntegerRange, result: NumberArray): void {
  // With few of each a byte nearly always holds their count, and touches a quarter of the memory.
  let counts = allocateCodes(size, size * 16 > integers.length ? 2 ** 8 : 2 ** 31);
  if (!specialised(tally, integers.length, integers, least, counts)) {
    counts = allocateIndices(size);
    specialised(tally, integers.length, integers, least, counts);
  }
  poll();
  specialised(repeatCounted, size, counts, least, result);
}

/** Each different integer once, in ascending order. */
export function presentIntegers(integers: NumberArray, { least, size }: IntegerRange): NumberArray {
  const flags = allocateCodes(size, 2) as Uint8Array;
  specialised(mark, integers.length, integers, least, flags);
  poll();
  return specialised(listMarked, size, flags, least, allocate(widthOf(integers), countOnes(flags)));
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
