import { isMissingText, refuse } from "@xs-lang/core";
import { findDate, findWeekDate, findYearday, fullYear } from "../calendar/days.js";
import { bareDate, DAY, findHour, findTime, type Moment, momentAt } from "../calendar/moment.js";
import { quote, reject } from "../items/rejection.js";
import { cannotRead, checkWeekday, inRange, noSuchDate, noSuchTime } from "../reading/problems.js";
import { matcherFor, type Readings } from "./match.js";
import { isNumberLetter, NUMBERS, type NumberLetter, stepsOf } from "./pattern.js";

/** Whether a pattern has any of these letters. */
type Has = (letters: string) => boolean;

/** How a pattern says which day is meant, and the numbers that this takes. */
interface DateSource {
  readonly uses: string;
  readonly dayOf: (text: string, readings: Readings) => number;
}

/** The function that reads a moment by a pattern. It gives null for a marker of a missing value. */
export function parserFor(pattern: string): (text: string) => Moment | null {
  const steps = stepsOf(pattern);
  const letters = [...new Set(steps.flatMap((step) => (typeof step === "string" ? [] : [step.letter])))];
  const has: Has = (wanted) => letters.some((letter) => wanted.includes(letter));
  const source = has("s") ? undefined : dateSource(pattern, has);
  if (source) checkClock(pattern, has);
  const hasTime = has("HIz");
  const spare = letters.filter(isNumberLetter).filter((letter) => !source || !`${source.uses}HIMSu`.includes(letter));
  const match = matcherFor(steps);

  return (text) => {
    const readings = match(text);
    if (!readings) return isMissingText(text) ? null : mismatch(text, pattern);
    const moment = source ? onDay(source.dayOf(text, readings), hasTime, text, readings) : sinceEpoch(readings);
    checkSpare(spare, inRange(moment, text), text, readings);
    return moment;
  };
}

/** What a pattern leaves out at the small end is 1. Nothing else is made up. */
function dateSource(pattern: string, has: Has): DateSource {
  const year = has("Y") ? "Y" : "y";
  if (has("Yy") && has("mbB") && has("d")) return { uses: `${year}md`, dayOf: byMonth };
  if (has("Yy") && has("j")) return { uses: `${year}j`, dayOf: byYearday };
  if (has("G") && has("V")) return { uses: "GV", dayOf: byWeek };
  if (has("GV")) return incomplete(pattern, "%G and %V together", "a week's year is %G, which can differ from %Y");
  if (!has("Yy"))
    return incomplete(pattern, "a year", 'if the text has none, put one in front, as in ("2024 ",)\'texts');
  if (has("d")) return incomplete(pattern, "a month beside its day", "the month is %m, and %M is the minute");
  if (has("HIuaA")) return incomplete(pattern, "a day beside its time or weekday");
  return { uses: `${year}m`, dayOf: byMonth };
}

function checkClock(pattern: string, has: Has): void {
  if (has("I") && !has("p")) incomplete(pattern, "%p beside %I", "the hour from 0 to 23 is %H");
  if (has("Mp") && !has("HI")) incomplete(pattern, "an hour", "the hour is %H, the minute %M and the month %m");
  if (has("S") && !has("M")) incomplete(pattern, "%M beside %S", "the minute is %M, and %m is the month");
  if (has("f") && !has("S")) incomplete(pattern, "%S beside %f");
}

function incomplete(pattern: string, lacking: string, hint?: string): never {
  return refuse("domain", `needs ${lacking} in the pattern ${quote(pattern)}`, hint);
}

function mismatch(text: string, pattern: string): never {
  const hint = "the pattern must cover all of the text; %Y is four digits and %y two";
  return reject(`cannot read ${quote(text)} by the pattern ${quote(pattern)}`, hint);
}

function yearOf({ Y, y = 0 }: Readings): number {
  return Y ?? fullYear(y);
}

function byMonth(text: string, readings: Readings): number {
  const year = yearOf(readings);
  const { m = 1, d = 1 } = readings;
  return findDate(year, m, d) ?? noSuchDate(text, year, m, d);
}

function byYearday(text: string, readings: Readings): number {
  const year = yearOf(readings);
  const { j = 1 } = readings;
  return findYearday(year, j) ?? cannotRead(text, `${year} has no day ${j}`);
}

function byWeek(text: string, { G = 0, V = 1, u = 1 }: Readings): number {
  return findWeekDate(G, V, u) ?? cannotRead(text, `${G} has no such week or weekday`);
}

function onDay(epochDay: number, hasTime: boolean, text: string, readings: Readings): Moment {
  const { M = 0, S = 0, u, z, fraction } = readings;
  checkWeekday(text, epochDay, u);
  if (!hasTime) return bareDate(epochDay);
  const time = findTime(hourOf(readings) ?? noSuchTime(text), M, S, fraction) ?? noSuchTime(text);
  return momentAt(epochDay * DAY + time, fraction, z);
}

function hourOf({ H, I, p }: Readings): number | undefined {
  if (p === undefined) return H ?? 0;
  const hour = findHour(I ?? H ?? 0, p === 1);
  return H === undefined || I === undefined || H === hour ? hour : undefined;
}

function sinceEpoch({ s = 0, z = 0, fraction }: Readings): Moment {
  const isBefore = (s < 0 || Object.is(s, -0)) && Number(fraction) !== 0;
  if (!isBefore) return momentAt(s + z, fraction, z);
  // The fraction of -1.25 counts back from a second, and that of a time counts on from one.
  const rest = 10n ** BigInt(fraction.length) - BigInt(fraction);
  return momentAt(s + z - 1, String(rest).padStart(fraction.length, "0"), z);
}

/** The numbers that were not needed to find the moment must still be true of it. */
function checkSpare(letters: readonly NumberLetter[], moment: Moment, text: string, readings: Readings): void {
  for (const letter of letters) {
    const actual = NUMBERS[letter].part(moment);
    if (readings[letter] !== actual) cannotRead(text, `by its other parts, %${letter} is ${actual}`);
  }
}
