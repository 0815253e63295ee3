// Which day the fields of a written date mean.

import { findDate, findWeekDate, findYearday, fullYear } from "../calendar/days.js";
import { COLON, DASH, POINT, SLASH, SPACE } from "./characters.js";
import { type Field, PACKED_DATE, type Pieces } from "./pieces.js";
import { cannotRead, noSuchDate } from "./problems.js";

/** Says whether the day comes first in a date, such as 3/1/24, that starts with these two numbers. */
export type IsDayFirst = (text: string, first: number, second: number) => boolean;

/** The epoch day that the fields mean, or `undefined` if they make no date. One that does not exist is rejected. */
export function dayOfPieces(text: string, pieces: Pieces, isDayFirst: IsDayFirst): number | undefined {
  const { fields, clock } = pieces;
  if (fields.length === 3) return dayOfThree(text, fields, isDayFirst);
  // With a time, two fields are a date that lacks one: "Mar 2024 14:30" names no day.
  if (fields.length === 2) return dayOfYear(text, fields) ?? (clock ? undefined : startOfPeriod(text, fields));
  if (fields.length !== 1 || fields[0].width !== PACKED_DATE) return undefined;
  const { value } = fields[0];
  return existing(text, Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100);
}

/** Whether the fields are as in 3/1/24 or 03-01-2024, where only other dates can tell the day from the month. */
export function hasOpenOrder(fields: readonly Field[]): boolean {
  return isAllNumbers(fields) && fields[1].separator !== POINT;
}

function dayOfThree(text: string, fields: readonly Field[], isDayFirst: IsDayFirst): number | undefined {
  const [first, second, third] = fields;
  if (isFullYear(first)) {
    if (second.kind === "week" && isSmall(third)) return existingWeek(text, first.value, second.value, third.value);
    if (isDay(second) && third.kind === "month") return existing(text, first.value, third.value, second.value);
    const isMonth = second.kind === "month" || isSmall(second);
    return isMonth && isDay(third) ? existing(text, first.value, second.value, third.value) : undefined;
  }
  const year = yearOf(third);
  if (year === undefined) return undefined;
  if (first.kind === "month" && isDay(second)) return existing(text, year, first.value, second.value);
  if (isDay(first) && second.kind === "month") return existing(text, year, second.value, first.value);
  if (!isAllNumbers(fields)) return undefined;
  const dayLeads = !hasOpenOrder(fields) || isDayFirst(text, first.value, second.value);
  return dayLeads ? existing(text, year, second.value, first.value) : existing(text, year, first.value, second.value);
}

/** As in 2024-061. */
function dayOfYear(text: string, [year, yearday]: readonly Field[]): number | undefined {
  if (!isFullYear(year) || yearday.kind !== "number" || yearday.width !== 3 || yearday.separator !== DASH)
    return undefined;
  return findYearday(year.value, yearday.value) ?? cannotRead(text, `${year.value} has no day ${yearday.value}`);
}

/** The first day of a month, quarter or week: 2024-03, 3/2024, March 2024, 2024-Q1 or 2024-W09. */
function startOfPeriod(text: string, [first, second]: readonly Field[]): number | undefined {
  const [yearField, period] = isFullYear(first) ? [first, second] : [second, first];
  // "Mar-24" could as well be a day, so the year must be beyond doubt.
  const year = isFullYear(yearField) || yearField.kind === "year" ? yearOf(yearField) : undefined;
  if (year === undefined) return undefined;
  if (period.kind === "week") return existingWeek(text, year, period.value, 1);
  if (period.kind === "quarter") {
    return findDate(year, period.value * 3 - 2, 1) ?? cannotRead(text, "there is no such quarter");
  }
  // 2024.5 and 2024,5 are more likely numbers.
  const isMonth = period.kind === "month" || (isSmall(period) && joinsMonthAndYear(second.separator));
  return isMonth ? existing(text, year, period.value, 1) : undefined;
}

function joinsMonthAndYear(separator: number): boolean {
  return separator === DASH || separator === SLASH || separator === SPACE || separator === "年".charCodeAt(0);
}

/** Day and month as bare numbers and then the year, with one kind of separator. */
function isAllNumbers(fields: readonly Field[]): boolean {
  if (fields.length !== 3) return false;
  const [first, second, third] = fields;
  const { separator } = second;
  const isDateMark = separator !== COLON && separator < 128 && (third.separator === separator || isFullYear(third));
  return isSmall(first) && isSmall(second) && yearOf(third) !== undefined && isDateMark;
}

function yearOf({ kind, value, width }: Field): number | undefined {
  if (kind !== "number" && kind !== "year") return undefined;
  return width === 4 ? value : width === 2 ? fullYear(value) : undefined;
}

function isFullYear({ kind, width }: Field): boolean {
  return kind === "number" && width === 4;
}

function isSmall({ kind, width }: Field): boolean {
  return kind === "number" && width <= 2;
}

function isDay(field: Field): boolean {
  return field.kind === "day" || isSmall(field);
}

function existing(text: string, year: number, month: number, day: number): number {
  return findDate(year, month, day) ?? noSuchDate(text, year, month, day);
}

function existingWeek(text: string, year: number, week: number, weekday: number): number {
  return findWeekDate(year, week, weekday) ?? cannotRead(text, `${year} has no such week or weekday`);
}
