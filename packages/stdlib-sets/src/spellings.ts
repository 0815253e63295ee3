import type { List } from "@xs-lang/core";
import {
  BoolList,
  codePointRank,
  IntList,
  inRuns,
  MixedList,
  NULL_TAG,
  narrowRange,
  RealList,
  TextSlices,
  widened,
} from "@xs-lang/core/internal";
import type { Spelling } from "./radix.js";

const SIGN = 1 << 31;

/** How to spell the items of a list for a radix sort, if they are all numbers or all strings. Nulls may be among them. */
export function spellingOf(list: List): Spelling | undefined {
  if (list instanceof BoolList) return spellOffsets(widened(list), 0);
  if (list instanceof IntList) {
    const range = narrowRange(list.data, Infinity);
    return range ? spellOffsets(list.data, range.least) : spellDoubles(list.data);
  }
  if (list instanceof RealList) return spellDoubles(list.data);
  if (list instanceof MixedList) return spellDoubles(list.numbers, list.tags);
  return list instanceof TextSlices ? spellSlices(list) : spellStrings(list);
}

function spellOffsets(integers: Float64Array, least: number): Spelling {
  return (_depth, order, words, start, end) => {
    for (let i = start; i < end; i++) words[i] = integers[order[i]] - least;
    return false;
  };
}

/** A double's bits order as it does once the sign is flipped, and all the rest too if it is negative. */
export function spellDoubles(doubles: Float64Array, tags?: Uint8Array): Spelling {
  const bits = new DataView(new ArrayBuffer(8));
  return (depth, order, words, start, end) => {
    for (let i = start; i < end; i++) {
      const double = doubles[order[i]];
      if (tags !== undefined && tags[order[i]] === NULL_TAG) {
        words[i] = 0;
      } else if (Number.isNaN(double)) {
        words[i] = -1;
      } else {
        bits.setFloat64(0, double + 0, true);
        const high = bits.getInt32(4, true);
        words[i] = depth === 0 ? high ^ ((high >> 31) | SIGN) : bits.getInt32(0, true) ^ (high >> 31);
      }
    }
    return depth === 0;
  };
}

function spellSlices({ text, bounds, length }: TextSlices): Spelling {
  let greatest = 0;
  inRuns(length, (start, end) => {
    for (let i = start; i < end; i++) greatest = greatestRank(text, bounds[2 * i], bounds[2 * i + 1], greatest);
  });
  const bits = bitsFor(greatest);
  const perWord = Math.floor(32 / bits);
  return (depth, order, words, start, end) => {
    let hasMore = false;
    for (let i = start; i < end; i++) {
      const from = bounds[2 * order[i]] + depth * perWord;
      const to = bounds[2 * order[i] + 1];
      words[i] = pack(text, from, to, perWord, bits);
      if (from + perWord < to) hasMore = true;
    }
    return hasMore;
  };
}

function spellStrings(list: List): Spelling | undefined {
  let greatest = 0;
  for (let i = 0; i < list.length; i++) {
    const item = list.at(i);
    if (typeof item === "string") greatest = greatestRank(item, 0, item.length, greatest);
    else if (item !== null) return undefined;
  }
  const bits = bitsFor(greatest);
  const perWord = Math.floor(32 / bits);
  return (depth, order, words, start, end) => {
    const from = depth * perWord;
    let hasMore = false;
    for (let i = start; i < end; i++) {
      const text = list.at(order[i]) as string | null;
      words[i] = text === null ? 0 : pack(text, from, text.length, perWord, bits);
      if (text !== null && from + perWord < text.length) hasMore = true;
    }
    return hasMore;
  };
}

// In a word of text, 0 is kept for null and 1 means that the string has ended, so a character is its rank plus 2.
const ENDED = 1;
const FIRST_CHARACTER = 2;

function bitsFor(greatest: number): number {
  return 32 - Math.clz32(greatest + FIRST_CHARACTER);
}

function greatestRank(text: string, from: number, to: number, soFar: number): number {
  let greatest = soFar;
  for (let i = from; i < to; i++) greatest = Math.max(greatest, codePointRank(text.charCodeAt(i)));
  return greatest;
}

function pack(text: string, from: number, to: number, count: number, bits: number): number {
  let word = 0;
  for (let i = from; i < from + count; i++) {
    word = (word << bits) | (i < to ? codePointRank(text.charCodeAt(i)) + FIRST_CHARACTER : ENDED);
  }
  return word;
}
