import { Real } from "@xs-lang/core";
import type { DecimalMark } from "../../options.js";
import { exactInteger } from "../../text/numbers.js";

export type CellNumber = number | bigint | Real;

// A leading zero or plus belongs to a code or a telephone number, and would be lost in a number.
const INTEGER = /^-?(?:0|[1-9]\d*)$/;
const REAL = /^-?(?:0|[1-9]\d*|(?=\.\d))(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const GROUPED = {
  ".": /^-?[1-9]\d{0,2}([, '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:\.\d+)?$/,
  ",": /^-?[1-9]\d{0,2}([. '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};
const NOT_FINITE = /^(?:(nan)|(-?)inf(?:inity)?)$/i;
const ONE_GROUP = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The number that a cell spells with this decimal mark, if it does. */
export function parseNumber(text: string, mark: DecimalMark): CellNumber | undefined {
  if (INTEGER.test(text)) return exactInteger(text);
  if (mark === "," && (text.includes(".") || /^-?,/.test(text))) return undefined;
  const spelling = mark === "," ? text.replace(",", ".") : text;
  if (!REAL.test(spelling)) return undefined;
  const double = Number(spelling);
  // What a double cannot hold, such as 12E345, is more likely a code.
  const isHeld = Number.isFinite(double) && (double !== 0 || !/^[^eE]*[1-9]/.test(spelling));
  return isHeld ? new Real(double) : undefined;
}

/** Like `parseNumber`, but thousands may be set apart, as in 1.234,50. */
export function parseGrouped(text: string, mark: DecimalMark): CellNumber | undefined {
  const separator = GROUPED[mark].exec(text)?.[1];
  return parseNumber(separator === undefined ? text : text.replaceAll(separator, ""), mark);
}

/** What sets the thousands apart in a number, if anything does. */
export function groupSeparator(text: string, mark: DecimalMark): string | undefined {
  return GROUPED[mark].exec(withoutPlus(text))?.[1];
}

/** `nan` and `inf`. */
export function parseWord(text: string): Real | undefined {
  const word = NOT_FINITE.exec(text);
  return word ? new Real(word[1] ? Number.NaN : word[2] ? -Infinity : Infinity) : undefined;
}

/** A number in any of the ways that a column may turn out to have them. */
export function parseWritten(text: string, mark: DecimalMark): CellNumber | undefined {
  return parseGrouped(withoutPlus(text), mark) ?? parseWord(text);
}

function withoutPlus(text: string): string {
  return text[0] === "+" && text[1] !== "-" ? text.slice(1) : text;
}

/** Whether the mark in a number could as well set thousands apart: 1,234 or 1.234. */
export function couldBeThousands(text: string): boolean {
  return ONE_GROUP.test(text);
}

/** Whether a cell is a number with either mark. */
export function looksNumeric(text: string): boolean {
  return /^-?[.\d]/.test(text) && (parseGrouped(text, ".") ?? parseGrouped(text, ",")) !== undefined;
}
