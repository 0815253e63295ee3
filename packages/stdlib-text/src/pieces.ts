import { type List, operator, poll, reserveText, textOf, type Word } from "@xs-lang/core";
import {
  allocateIndices,
  Characters,
  characterList,
  checkItems,
  checkTextLength,
  inRuns,
  joinText,
  TextSlices,
  ValueList,
} from "@xs-lang/core/internal";
import { eachString } from "./each-string.js";

/** From this length on, the pieces of a text are kept as offsets into it. Below it, that costs more than it saves. */
const LONG_TEXT = 512;
const POLL_MASK = 0xffff;

export const pieceWords: readonly Word[] = [
  operator({
    name: "vs",
    signature: "separator:S vs s:S|N|L|T -> L",
    summary:
      "Splits at each separator, taken literally, keeping empty pieces. An empty separator gives the characters.",
    examples: [
      ['"/" vs "/usr/bin"', '["" "usr" "bin"]'],
      ['"=" vs ["x=1" "y"]', '[["x" "1"] ["y"]]'],
    ],
    effects: "none",
    run: (separator, s) =>
      typeof s === "string" ? split(s, separator) : eachString(s, (text) => split(text, separator)),
  }),
  operator({
    name: "sv",
    signature: "separator:S sv xs:L|S -> S",
    summary: "Joins the text of each item, with the separator between them.",
    examples: [
      ['":" sv [12 30 "pm"]', '"12:30:pm"'],
      ['"." sv "xs"', '"x.s"'],
    ],
    effects: "none",
    run: (separator, xs) => join(typeof xs === "string" ? new Characters(xs) : xs, separator),
  }),
  operator({
    name: "replace",
    signature: "old:S replace new:S s:S|N|L|T -> S",
    summary: "Puts new in place of every old. Both are taken literally.",
    examples: [
      ['"." replace "," "1.000.000"', '"1,000,000"'],
      ['"" replace "-" "xs"', '"-x-s-"'],
    ],
    effects: "none",
    run: (old, replacement, s) => eachString(s, (text) => replace(text, old, replacement)),
  }),
];

function split(text: string, separator: string): List {
  if (separator === "" || text === "") return characterList(text);
  if (text.length >= LONG_TEXT) return slices(text, separator);
  const pieces: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    pieces.push(text.slice(start, end));
    start = end + separator.length;
  }
  pieces.push(text.slice(start));
  return new ValueList(pieces, pieces.length, undefined, pieces.length);
}

function slices(text: string, separator: string): TextSlices {
  const count = occurrences(text, separator) + 1;
  checkItems(count);
  const bounds = allocateIndices(2 * count);
  for (let i = 1; i < count; i++) {
    if ((i & POLL_MASK) === 0) poll();
    bounds[2 * i - 1] = text.indexOf(separator, bounds[2 * i - 2]);
    bounds[2 * i] = bounds[2 * i - 1] + separator.length;
  }
  bounds[2 * count - 1] = text.length;
  return new TextSlices(text, bounds);
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) {
    if ((++count & POLL_MASK) === 0) poll();
  }
  return count;
}

/** A run at a time, since each small string costs far more than its characters. */
function join(items: List, separator: string): string {
  checkTextLength(separator.length * (items.length - 1) + lengthOfStrings(items));
  const runs: string[] = [];
  let length = 0;
  inRuns(items.length, (start, end) => {
    const pieces: string[] = [];
    const before = length;
    for (let i = start; i < end; i++) {
      const piece = textOf(items.at(i));
      length += i === 0 ? piece.length : piece.length + separator.length;
      checkTextLength(length);
      pieces.push(piece);
    }
    reserveText(length - before);
    runs.push(pieces.join(separator));
  });
  if (runs.length <= 1) return runs[0] ?? "";
  reserveText(length);
  return runs.join(separator);
}

/** One long string can be in a list many times over at no cost, until the list is joined. */
function lengthOfStrings(items: List): number {
  if (!(items instanceof ValueList)) return 0;
  let length = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items.at(i);
    if (typeof item === "string") length += item.length;
  }
  return length;
}

function replace(text: string, old: string, replacement: string): string {
  if (text === "") return old === "" ? replacement : "";
  if (old === "") return joinText(joinText(replacement, join(new Characters(text), replacement)), replacement);
  if (text.length >= LONG_TEXT || replacement.length >= LONG_TEXT) return join(split(text, old), replacement);
  let result = "";
  let start = 0;
  for (let end = text.indexOf(old); end >= 0; end = text.indexOf(old, start)) {
    result += text.slice(start, end) + replacement;
    start = end + old.length;
  }
  reserveText(result.length + text.length - start);
  return result + text.slice(start);
}
