import { operator, reserveText, type Word } from "@xs-lang/core";
import { Characters, joinText } from "@xs-lang/core/internal";
import { eachString } from "./each-string.js";
import { join } from "./join.js";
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
