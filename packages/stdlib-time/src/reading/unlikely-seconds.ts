// A number is seconds since 1970, but readers also take a column of 20240301 or of years for numbers.
import { List, note, type Value } from "@xs-lang/core";
import { findDate } from "../calendar/days.js";

/** A list is judged by this many of its first items. */
const SAMPLE = 64;

interface Likeness {
  readonly what: string;
  readonly hint: string;
  /** It takes this many, where one could as well be a length of time. */
  readonly least: number;
  readonly fits: (whole: number) => boolean;
}

const isYear = (whole: number): boolean => whole >= 1900 && whole <= 2100;

function isPacked(whole: number): boolean {
  const year = Math.floor(whole / 10_000);
  return isYear(year) && findDate(year, Math.floor(whole / 100) % 100, whole % 100) !== undefined;
}

const LIKENESSES: readonly Likeness[] = [
  { what: "a year, a month and a day", hint: '"%Y%m%d" strptime reads it so', least: 1, fits: isPacked },
  {
    what: "a year and a month",
    hint: '"%Y%m" strptime reads it so',
    least: 1,
    fits: (whole) => isPacked(whole * 100 + 1),
  },
  { what: "a year", hint: '"%Y" strptime reads it so', least: 2, fits: isYear },
  {
    what: "a spreadsheet's count of days",
    hint: '"day" dateadd n "1899-12-30" reads it so',
    least: 2,
    // The years 2000 to 2039.
    fits: (whole) => whole >= 36_526 && whole < 51_136,
  },
];

/** Gives a note if all the numbers look like dates of one other kind. */
export function noteUnlikelySeconds(x: Value): void {
  const sample: number[] = [];
  for (let row = 0; row < (x instanceof List ? Math.min(x.length, SAMPLE) : 1); row++) {
    const item = x instanceof List ? x.at(row) : x;
    if (typeof item === "number") sample.push(item);
    else if (item !== null) return;
  }
  const likeness = LIKENESSES.find(({ least, fits }) => sample.length >= least && sample.every(fits));
  if (!likeness) return;
  note(`todate takes ${sample[0]} for seconds since 1970, though it looks like ${likeness.what}`, {
    hint: likeness.hint,
  });
}
