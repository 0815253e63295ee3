// Numbers as people write them: digits that may be grouped, with a sign, a currency or a percent sign around them.

import { Real, reserveValues } from "@xs-lang/core";
import { readDouble, readInteger } from "../read-number.js";
import { BARE, readSurroundings, type Surroundings } from "./number-surroundings.js";

export type DecimalMark = "." | ",";

interface WrittenNumber extends Surroundings {
  /** From the first digit or decimal mark to the last digit. */
  readonly figures: string;
}

const FEW_FIGURES = 1024;
/** What the patterns below take, to match a long number and to drop the marks between its groups. */
const BYTES_PER_FIGURE = 16;

// Groups are of three digits, or as in India of two before the last three.
const FIGURES: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^(\d*|[1-9]\d{0,2}([,'’\s])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?(?:[eE]([-+−]?\d{1,9}))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.'’\s])\d{3}(?:\2\d{3})*)(?:,(\d+))?(?:[eE]([-+−]?\d{1,9}))?$/,
};

/** Sets the figures apart from what is around them. Gives `undefined` if that is not what goes around a number. */
export function takeApart(text: string): WrittenNumber | undefined {
  let start = 0;
  let end = text.length;
  while (start < end && !isDigit(text.charCodeAt(start))) start++;
  while (start < end && !isDigit(text.charCodeAt(end - 1))) end--;
  if (start === end) return undefined;
  if (end - start > FEW_FIGURES) reserveValues(end - start, BYTES_PER_FIGURE);
  // The point of .5 is a decimal mark, but that of Rs.5 is not.
  if (start > 0 && ".,".includes(text[start - 1]) && !/\p{L}\.$/u.test(text.slice(Math.max(start - 2, 0), start)))
    start--;
  const around = end - start === text.length ? BARE : readSurroundings(text.slice(0, start), text.slice(end));
  return around && { isNegative: around.isNegative, isPercent: around.isPercent, figures: text.slice(start, end) };
}

/** The number that is meant if this is the decimal mark, or `undefined` if it cannot be. */
export function numberOf(written: WrittenNumber, mark: DecimalMark): number | bigint | Real | undefined {
  const parts = FIGURES[mark].exec(written.figures);
  if (!parts) return undefined;
  const { 1: grouped, 3: decimals, 4: power } = parts;
  const whole = (written.isNegative ? "-" : "") + (grouped.length > 4 ? grouped.replace(/\D/g, "") : grouped);
  if (decimals === undefined && power === undefined && !written.isPercent) return readInteger(whole, 0, whole.length);
  // Moving the point in the text makes 1.1% the double nearest to 0.011, which dividing by 100 would not.
  const exponent = (power === undefined ? 0 : Number(power.replace("−", "-"))) - (written.isPercent ? 2 : 0);
  const spelling = `${whole}.${decimals ?? "0"}${exponent === 0 ? "" : `e${exponent}`}`;
  const double = readDouble(spelling, 0, spelling.length);
  return Number.isFinite(double) ? new Real(double + 0) : undefined;
}

/** The decimal mark, if a number can be read with only one: 2,5 and 1.234.567 show a comma, but 1,234 shows nothing. */
export function markShownBy({ figures }: WrittenNumber): DecimalMark | undefined {
  const fitsPoint = FIGURES["."].test(figures);
  return fitsPoint === FIGURES[","].test(figures) ? undefined : fitsPoint ? "." : ",";
}

export function hasMark({ figures }: WrittenNumber): boolean {
  return figures.includes(".") || figures.includes(",");
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
