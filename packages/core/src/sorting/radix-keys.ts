import { numbersOf } from "../lists/columns.js";
import { narrowRange } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { NULL_TAG, type NumberArray, type Numbers, type Slices } from "../storage/views.js";
import { codePointRank } from "../strings/text.js";
import { inRuns, pollAt } from "../supervisor.js";
import type { SortKey } from "./order.js";
import type { RadixKey } from "./radix.js";

type Write = RadixKey["write"];

const SIGN = 1 << 31;
// No value's word is 0 or all ones: those are for nulls that come first and last.
const FIRST_WORD = 0;
const LAST_WORD = -1;

/** A column as a key for a radix sort, if its items are all numbers or all strings. Nulls may be among them. */
export function radixKeyOf({ column, descending = false, nullsLast }: SortKey): RadixKey | undefined {
  const nullWord = nullsLast && !descending ? LAST_WORD : FIRST_WORD;
  const numbers = numbersOf(column);
  const slices = column.viewSlices();
  const write = numbers
    ? numberWords(numbers, nullWord)
    : slices
      ? sliceWords(slices, nullWord)
      : stringWords(column, nullWord);
  return write && { write, descending };
}

function numberWords(numbers: Numbers, nullWord: number): Write {
  const { data, tags } = numbers;
  const range = narrowRange(numbers, Infinity);
  if (!range) return doubleWords(data, tags, nullWord);
  const origin = range.least - 1;
  return (_depth, order, words, start, end) => {
    for (let i = start; i < end; i++) words[i] = data[order[i]] - origin;
    if (tags) for (let i = start; i < end; i++) if (tags[order[i]] === NULL_TAG) words[i] = nullWord;
    return false;
  };
}

/** A double's bits order as it does once the sign is flipped, and all the rest too if it is negative. */
export function doubleWords(doubles: NumberArray, tags?: Uint8Array, nullWord = FIRST_WORD): Write {
  const bits = new DataView(new ArrayBuffer(8));
  return (depth, order, words, start, end) => {
    for (let i = start; i < end; i++) {
      const double = doubles[order[i]];
      if (tags !== undefined && tags[order[i]] === NULL_TAG) {
        words[i] = nullWord;
      } else if (Number.isNaN(double)) {
        words[i] = LAST_WORD - 1;
      } else {
        bits.setFloat64(0, double + 0, true);
        const high = bits.getInt32(4, true);
        words[i] = depth === 0 ? high ^ ((high >> 31) | SIGN) : bits.getInt32(0, true) ^ (high >> 31);
      }
    }
    return depth === 0;
  };
}

function sliceWords({ text, bounds }: Slices, nullWord: number): Write {
  let greatest = 0;
  inRuns(bounds.length / 2, (start, end) => {
    for (let i = start; i < end; i++) greatest = greatestRank(text, bounds[2 * i], bounds[2 * i + 1], greatest);
  });
  const bits = bitsFor(greatest);
  const perWord = Math.floor(32 / bits);
  return (depth, order, words, start, end) => {
    let hasMore = false;
    for (let i = start; i < end; i++) {
      const from = bounds[2 * order[i]] + depth * perWord;
      const to = bounds[2 * order[i] + 1];
      words[i] = to < 0 ? nullWord : pack(text, from, to, perWord, bits);
      if (from + perWord < to) hasMore = true;
    }
    return hasMore;
  };
}

function stringWords(list: List, nullWord: number): Write | undefined {
  let greatest = 0;
  for (let i = 0; i < list.length; i++) {
    pollAt(i);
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
      words[i] = text === null ? nullWord : pack(text, from, text.length, perWord, bits);
      if (text !== null && from + perWord < text.length) hasMore = true;
    }
    return hasMore;
  };
}

// In a word of text, 0 is kept for null and 1 means that the string has ended, so a character is its rank plus 2.
const ENDED = 1;
const FIRST_CHARACTER = 2;

function bitsFor(greatest: number): number {
  return 32 - Math.clz32(greatest + FIRST_CHARACTER + 1);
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
