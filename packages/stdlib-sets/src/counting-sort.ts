// Integers in a narrow range are sorted without comparing or moving any: each is counted, then written out again.

import { poll, reserveNumbers } from "@xs-lang/core";
import { allocateIndices, allocateNumbers, type IntegerRange } from "@xs-lang/core/internal";

/** The integers in ascending order. */
export function countingSort(integers: Float64Array, { least, size }: IntegerRange): Float64Array {
  const counts = allocateIndices(size);
  tally(integers, least, counts);
  poll();
  return repeatCounted(counts, least, allocateNumbers(integers.length));
}

/** Each different integer once, in ascending order. */
export function presentIntegers(integers: Float64Array, { least, size }: IntegerRange): Float64Array {
  reserveNumbers(1, size);
  const flags = new Uint8Array(size);
  mark(integers, least, flags);
  poll();
  return listMarked(flags, least, allocateNumbers(countMarked(flags)));
}

function tally(integers: Float64Array, least: number, counts: Int32Array): void {
  for (let i = 0; i < integers.length; i++) counts[(integers[i] - least) | 0]++;
}

function repeatCounted(counts: Int32Array, least: number, result: Float64Array): Float64Array {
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
  return result;
}

function mark(integers: Float64Array, least: number, flags: Uint8Array): void {
  for (let i = 0; i < integers.length; i++) flags[(integers[i] - least) | 0] = 1;
}

function countMarked(flags: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += flags[i];
  return count;
}

/** The last flag is always set, so no write falls outside the result. */
function listMarked(flags: Uint8Array, least: number, result: Float64Array): Float64Array {
  let place = 0;
  for (let offset = 0; offset < flags.length; offset++) {
    result[place] = least + offset;
    place += flags[offset];
  }
  return result;
}
