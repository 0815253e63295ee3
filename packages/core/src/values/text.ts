// xs counts strings in code points and JavaScript in UTF-16 units. The two agree unless a string holds surrogate
// pairs. Finding that out reads the whole string, so the answers for the last few long strings are remembered,
// by the interpreter: that keeps `i@s` and `len s` in a loop at constant cost. The memo never changes a result.

import type { Setting } from "../machine.js";
import { checkTextLength, remembered, reserveNumbers, running } from "../supervisor.js";
import { type Building, extendText } from "./extend-text.js";

interface Measured {
  text: string;
  count: number;
  /** Where each character starts, and the end. Made on first use, and only if there are pairs. */
  offsets: Uint32Array | undefined;
}

const SURROGATE = /[\ud800-\udfff]/;
const SHORT_TEXT = 16;
const WORTH_REMEMBERING = 128;
const REMEMBERED = 8;
/** From this length on, comparing two strings that start alike would cost more than hashing one. */
const LONG_TEXT = 4096;

interface TextMemo {
  readonly recent: Measured[];
  /** Once a string has been a property key, JavaScript engines find it again without reading it. */
  readonly recentLong: Record<string, Measured | undefined>;
  /** The string that is being built, which a lookup would flatten. */
  growing: Measured | undefined;
  /** Its newest pieces. */
  building: Building | undefined;
}

const TEXTS: Setting<TextMemo> = {
  initial: () => ({ recent: [], recentLong: Object.create(null), growing: undefined, building: undefined }),
};

/** The number of code points in a string. */
export function characterCount(text: string): number {
  return text.length < WORTH_REMEMBERING ? countCharacters(text) : measure(text).count;
}

/** The character at a code point index that is in range. */
export function characterAt(text: string, index: number): string {
  return characterCount(text) === text.length ? text[index] : sliceText(text, index, index + 1);
}

/** The characters from `start` up to `end`, both code point indices in range. */
export function sliceText(text: string, start: number, end: number): string {
  if (characterCount(text) === text.length) return text.slice(start, end);
  const offsets = characterOffsets(text);
  return text.slice(offsets[start], offsets[end]);
}

/** Where each character starts, and the end. */
export function characterOffsets(text: string): ArrayLike<number> {
  if (text.length < WORTH_REMEMBERING) return findOffsets(text, [0]);
  const measured = measure(text);
  if (measured.offsets === undefined) {
    reserveNumbers(measured.count, 4);
    measured.offsets = findOffsets(text, new Uint32Array(measured.count + 1));
  }
  return measured.offsets;
}

/** Two strings joined, in constant time, within the limit on length. */
export function joinText(left: string, right: string): string {
  checkTextLength(left.length + right.length);
  running.supervisor.claimMemory(32 + Math.min(left.length, right.length) * 2, "heap");
  if (left.length < WORTH_REMEMBERING) return left + right;
  const memo = remembered(TEXTS);
  const { growing, recent } = memo;
  const joined = extendText(left, right, memo);
  const known = growing?.text === left ? growing : recent[0]?.text === left ? recent[0] : undefined;
  // Another string of the same length had to be read to tell, which must not happen on every join.
  if (!known && growing?.text.length === left.length) memo.growing = undefined;
  // Carrying the count over spares `len s` from flattening a string that is still being built.
  if (known && right.length < LONG_TEXT && !isLowSurrogate(right.charCodeAt(0))) {
    memo.growing = { text: joined, count: known.count + countCharacters(right), offsets: undefined };
  }
  return joined;
}

/** Orders strings by code point: negative, zero or positive. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return codePointRank(x) - codePointRank(y);
  }
  return a.length - b.length;
}

/** Surrogates sort below U+E000 as units, but stand for code points above U+FFFF. */
export function codePointRank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}

function measure(text: string): Measured {
  const { growing, recent, recentLong } = remembered(TEXTS);
  if (growing?.text === text) {
    // An equal copy would be compared in full each time; the very same string is not.
    growing.text = text;
    return growing;
  }
  const isLong = text.length >= LONG_TEXT;
  const known = isLong ? recentLong[text] : recent.find((entry) => entry.text === text);
  if (known) return known;
  const entry = { text, count: countCharacters(text), offsets: undefined };
  if (isLong) recentLong[text] = entry;
  if (recent.unshift(entry) > REMEMBERED) delete recentLong[(recent.pop() as Measured).text];
  return entry;
}

function countCharacters(text: string): number {
  if (text.length > SHORT_TEXT && !SURROGATE.test(text)) return text.length;
  let count = text.length;
  for (let i = 1; i < text.length; i++) if (endsPair(text, i)) count--;
  return count;
}

function findOffsets<Offsets extends number[] | Uint32Array>(text: string, offsets: Offsets): Offsets {
  let next = 1;
  for (let i = 1; i <= text.length; i++) if (i === text.length || !endsPair(text, i)) offsets[next++] = i;
  return offsets;
}

function endsPair(text: string, index: number): boolean {
  return isLowSurrogate(text.charCodeAt(index)) && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800;
}

function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}
