import { mapAtoms, refuse, reserveText, type Value, type Word, word } from "@xs-lang/core";
import { checkTextLength, wholeNumber } from "@xs-lang/core/internal";
import { eachString } from "./each-string.js";
import { unescaped } from "./escapes.js";

const LAST_CODE_POINT = 0x10ffff;

export const characterWords: readonly Word[] = [
  word({
    name: "upper",
    signature: "upper s:S|N|L|T -> S",
    summary: "In capital letters. Like the other words on a string, it goes through lists and streams, and keeps null.",
    examples: [['upper ["señor" 0n]', '["SEÑOR" 0N]']],
    effects: "none",
    run: (s) => eachString(s, upper),
  }),
  word({
    name: "lower",
    signature: "lower s:S|N|L|T -> S",
    summary: "In small letters.",
    examples: [['lower "Top Of STACK"', '"top of stack"']],
    effects: "none",
    run: (s) => eachString(s, lower),
  }),
  word({
    name: "trim",
    signature: "trim s:S|N|L|T -> S",
    summary: "Without the white space at either end.",
    examples: [['trim "  two words "', '"two words"']],
    effects: "none",
    run: (s) => eachString(s, trimmed),
  }),
  word({
    name: "ord",
    signature: "ord s:S|N|L|T -> Z",
    summary: "The code point of the first character.",
    examples: [
      ['ord ["Zebra" "€"]', "[90 8364]"],
      ['ord ""', "error: domain"],
    ],
    effects: "none",
    run: (s) => eachString(s, (text) => text.codePointAt(0) ?? refuse("domain", "needs a string that is not empty")),
  }),
  word({
    name: "chr",
    signature: "chr n:num|N|L|T -> S",
    summary: "The character with this code point.",
    examples: [
      ["chr [90 8364]", '["Z" "€"]'],
      ["chr -1", "error: domain"],
    ],
    effects: "none",
    run: (n) => mapAtoms(n, character),
  }),
  word({
    name: "nl",
    signature: "nl -> S",
    summary: "The newline character.",
    examples: [['puts nl sv ["one" "two"]', "one\ntwo"]],
    effects: "none",
    run: () => "\n",
  }),
  word({
    name: "tab",
    signature: "tab -> S",
    summary: "The tab character.",
    examples: [['tab vs "x",tab,"y"', '["x" "y"]']],
    effects: "none",
    run: () => "\t",
  }),
  word({
    name: "unescape",
    signature: "unescape s:S|N|L|T -> S",
    summary: "Turns JSON's backslash escapes, such as \\n and \\u0022, into the characters they stand for.",
    examples: [
      ['unescape "caf\\u00e9"', '"café"'],
      ['unescape "\\q"', "error: domain"],
    ],
    effects: "none",
    run: (s) => eachString(s, unescaped),
  }),
];

function upper(text: string): string {
  reserveText(text.length);
  return withinLimit(text.toUpperCase());
}

function lower(text: string): string {
  reserveText(text.length);
  return withinLimit(text.toLowerCase());
}

/** A change of case can lengthen text: ß becomes SS. */
function withinLimit(text: string): string {
  checkTextLength(text.length);
  return text;
}

function character(atom: Value): Value {
  if (atom === null) return null;
  const point = wholeNumber(atom, "a code point");
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  if (point < 0 || point > LAST_CODE_POINT || isSurrogate) refuse("domain", `knows no character number ${point}`);
  return String.fromCodePoint(point);
}

/** Most text has nothing to trim, and seeing that costs less than calling `trim`. */
function trimmed(text: string): string {
  const isVisible = (unit: number): boolean => unit > 0x20 && unit < 0x7f;
  return isVisible(text.charCodeAt(0)) && isVisible(text.charCodeAt(text.length - 1)) ? text : text.trim();
}
