// xs counts strings in code points and JavaScript in UTF-16 units. The two agree unless a string holds surrogate
// pairs. Finding that out reads the whole string, so the answers for the last few long strings are remembered:
// that keeps `i@s` and `len s` in a loop at constant cost. The memo never changes a result.

import { List } from "../lists/list.js";
import { checkTextLength, reserveNumbers, running } from "../supervisor.js";
import { extendText } from "./extend-text.js";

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

const recent: Measured[] = [];
/** Once a string has been a property key, JavaScript engines find it again without reading it. */
const recentLong: Record<string, Measured | undefined> = Object.create(null);
/** The string that is being built, which a lookup would flatten. */
let growing: Measured | undefined;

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
  if (text.length < WORTH_REMEMBERING) return [...text].slice(start, end).join("");
  const measured = measure(text);
  measured.offsets ??= findOffsets(text, measured.count);
  return text.slice(measured.offsets[start], measured.offsets[end]);
}

/** Two strings joined, in constant time, within the limit on length. */
export function joinText(left: string, right: string): string {
  checkTextLength(left.length + right.length);
  running.supervisor.claimMemory(32 + Math.min(left.length, right.length) * 2, "heap");
  const joined = extendText(left, right);
  if (left.length < WORTH_REMEMBERING) return joined;
  const known = growing?.text === left ? growing : recent[0]?.text === left ? recent[0] : undefined;
  // Another string of the same length had to be read to tell, which must not happen on every join.
  if (!known && growing?.text.length === left.length) growing = undefined;
  // Carrying the count over spares `len s` from flattening a string that is still being built.
  if (known && right.length < LONG_TEXT && !isLowSurrogate(right.charCodeAt(0))) {
    growing = { text: joined, count: known.count + countCharacters(right), offsets: undefined };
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

/** A string seen as the list of its characters, without copying it. */
export class Characters extends List {
  readonly length: number;

  constructor(readonly text: string) {
    super();
    this.length = characterCount(text);
  }

  at(index: number): string {
    return this.length === this.text.length ? this.text[index] : sliceText(this.text, index, index + 1);
  }
}

/** Surrogates sort below U+E000 as units, but stand for code points above U+FFFF. */
export function codePointRank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}

function measure(text: string): Measured {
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

function findOffsets(text: string, count: number): Uint32Array {
  reserveNumbers(count, 4);
  const offsets = new Uint32Array(count + 1);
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
