// xs counts strings in code points and JavaScript in UTF-16 units. The two agree unless a string holds surrogate
// pairs. Finding that out reads the whole string, so the interpreter remembers the answers, and follows long strings
// through their edits. That keeps `i@s`, `len s`, `,`, `_` and `put` cheap in a loop, and never changes a result.

import type { Setting } from "../machine.js";
import { checkTextLength, remembered, reserveText, running } from "../supervisor.js";
import { countCharacters, findOffsets, hasLooseEnd } from "./code-points.js";
import { CountedTexts } from "./counted-texts.js";
import { type Followed, FollowedTexts } from "./followed-texts.js";
import { KnownText } from "./known-text.js";

/** Up to this length V8 makes a sum of strings in one piece, and sooner than it makes a string of an array. */
export const SHORT_SUM = 12;
/** V8 answers without reading a string that it holds in one byte a unit, as it does most. */
const BEYOND_ONE_BYTE = /[\u0100-\uffff]/;
const WORTH_REMEMBERING = 64;
/** A shorter string is copied sooner than it is followed. */
export const LONG_TEXT = 2048;
/** Joining a piece of more than this share of a string pays for counting the result afresh. */
const PIECE_SHARE = 1 / 8;

const COUNTED: Setting<CountedTexts> = { initial: () => new CountedTexts() };
const FOLLOWED: Setting<FollowedTexts> = { initial: () => new FollowedTexts() };

/** The number of code points in a string. */
export function characterCount(text: string): number {
  if (text.length < WORTH_REMEMBERING) return countCharacters(text);
  return isPlain(text) ? text.length : measure(text).count;
}

/** The character at a code point index that is in range. */
export function characterAt(text: string, index: number): string {
  const isDirect = text.length < LONG_TEXT && characterCount(text) === text.length;
  return isDirect ? text[index] : sliceText(text, index, index + 1);
}

/** The characters from `start` up to `end`, both code point indices in range. */
export function sliceText(text: string, start: number, end: number): string {
  if (text.length < LONG_TEXT) {
    if (characterCount(text) === text.length) return text.slice(start, end);
    const offsets = characterOffsets(text);
    return text.slice(offsets[start], offsets[end]);
  }
  // Whoever takes most of a string is likely to take most of that next.
  if ((end - start) * 4 < text.length) return measure(text).read(start, end);
  const texts = remembered(FOLLOWED);
  const followed = follow(text, texts);
  return end - start === followed.latest.count ? text : texts.advance(followed, followed.latest.sliced(start, end));
}

/** Where each character starts, and the end. */
export function characterOffsets(text: string): ArrayLike<number> {
  return text.length < WORTH_REMEMBERING ? findOffsets(text, [0]) : measure(text).offsets;
}

/** Two strings joined, without reading the longer one, within the limit on length. */
export function joinText(left: string, right: string): string {
  const length = left.length + right.length;
  const isAppending = left.length >= right.length;
  const text = isAppending ? left : right;
  const piece = isAppending ? right : left;
  checkTextLength(length);
  running.supervisor.claimMemory(32 + piece.length * 2, "heap");
  if (text.length < LONG_TEXT || piece === "") return left + right;
  if (piece.length > Math.max(LONG_TEXT, text.length * PIECE_SHARE)) return left + right;
  const texts = remembered(FOLLOWED);
  let followed = texts.findLatest(text);
  if (followed === undefined) {
    const origin = texts.editedFrom(text);
    // Equal strings that grow alike could never be told apart, so they are made the very same string.
    if (isAppending && origin?.added === piece) return origin.latest.text;
    // A string is read to be taken up, which can be afforded whenever its length doubles.
    const isDoubling = isAppending && Math.clz32(length) < Math.clz32(text.length);
    followed = texts.branch(origin) ?? (isDoubling ? takeUp(text, texts) : undefined);
  }
  if (followed === undefined || hasLooseEnd(piece)) return left + right;
  const count = countCharacters(piece);
  if (isAppending) return texts.advance(followed, followed.latest.appended(piece, count), piece);
  return texts.advance(followed, followed.latest.prepended(piece, count));
}

/** The text with `piece` in place of the character at a code point index that is in range. */
export function replaceCharacter(text: string, index: number, piece: string): string {
  if (text.length < LONG_TEXT || piece === "" || hasLooseEnd(piece)) {
    const count = characterCount(text);
    if (count === text.length && count < SHORT_SUM && piece.length === 1)
      return text.slice(0, index) + piece + text.slice(index + 1);
    const after = sliceText(text, index + 1, count);
    return joinText(joinText(sliceText(text, 0, index), piece), after);
  }
  const texts = remembered(FOLLOWED);
  const followed = follow(text, texts);
  const edited = followed.latest.replaced(index, piece, countCharacters(piece));
  checkTextLength(edited.text.length);
  running.supervisor.claimMemory(32 + piece.length * 2, "heap");
  return texts.advance(followed, edited);
}

/** What is remembered about a long string that is about to be read whole anyway. */
export function countedText(text: string): KnownText {
  const counted = remembered(COUNTED);
  return counted.find(text) ?? counted.add(text);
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

/** Whether a string is quickly seen to have no surrogate pairs. */
function isPlain(text: string): boolean {
  return text.length < LONG_TEXT && !BEYOND_ONE_BYTE.test(text);
}

function measure(text: string): KnownText {
  if (text.length < LONG_TEXT) return countedText(text);
  const texts = remembered(FOLLOWED);
  const followed = texts.find(text);
  if (followed) {
    followed.mistakes = 0;
    return followed.latest;
  }
  const counted = remembered(COUNTED);
  const known = counted.find(text);
  // One that comes back unedited, as a row of a grid does, is followed only to keep it apart from those that are.
  return known && !texts.hasDisturbedEdit ? known : texts.follow(known ?? counted.add(text)).latest;
}

function takeUp(text: string, texts: FollowedTexts): Followed {
  reserveText(text.length);
  return texts.follow(new KnownText(text, countCharacters(text)));
}

function follow(text: string, texts: FollowedTexts): Followed {
  const followed = texts.find(text) ?? texts.follow(countedText(text));
  followed.mistakes = 0;
  return followed;
}
