import { type List, operator, reserveText, textOf, type Word } from "@xs-lang/core";
import { Characters, checkTextLength, inRuns, joinText } from "@xs-lang/core/internal";
import { eachString } from "./each-string.js";
import { split } from "./split.js";

/** Texts shorter than this cannot make a result that is worth checking before it is built. */
const SHORT_TEXT = 512;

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
  if (items.storedNumberType || items.viewSlices()) return 0;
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
  if (text.length >= SHORT_TEXT || replacement.length >= SHORT_TEXT) return join(split(text, old), replacement);
  let result = "";
  let start = 0;
  for (let end = text.indexOf(old); end >= 0; end = text.indexOf(old, start)) {
    result += text.slice(start, end) + replacement;
    start = end + old.length;
  }
  reserveText(result.length + text.length - start);
  return result + text.slice(start);
}
