// What can be wrong with a date in any form, said the same way by every reader.

import type { Value } from "@xs-lang/core";
import { daysInMonth, weekdayOf } from "../calendar/days.js";
import { isInRange, type Moment } from "../calendar/moment.js";
import { MONTH_NAMES, WEEKDAY_NAMES } from "../calendar/names.js";
import { quote, reject } from "../items/rejection.js";

export const YEAR_RANGE = "the years 0001 to 9999";

const MEND_HINT = "correct that item, or make it null";

export function cannotRead(item: Value, reason: string, hint: string = MEND_HINT): never {
  return reject(`cannot read ${quote(item)}: ${reason}`, hint);
}

export function noSuchDate(text: string, year: number, month: number, day: number): never {
  if (year < 1) return cannotRead(text, "there is no year 0");
  if (month < 1 || month > 12) {
    return cannotRead(text, `there is no month ${month}`, `${MEND_HINT}; strptime reads the parts in any order`);
  }
  if (day < 1) return cannotRead(text, "there is no day 0");
  return cannotRead(text, `${MONTH_NAMES[month - 1]} ${year} has ${daysInMonth(year, month)} days`);
}

export function noSuchTime(text: string): never {
  return cannotRead(text, "there is no such time of day");
}

/** A weekday that does not fit its date shows that one of the two is wrong, but not which. */
export function checkWeekday(text: string, epochDay: number, weekday: number | undefined): void {
  if (weekday === undefined || weekday === weekdayOf(epochDay)) return;
  const reason = `that date is a ${WEEKDAY_NAMES[weekdayOf(epochDay) - 1]}`;
  cannotRead(text, reason, 'to go by the date alone, first cut the weekday off, as with "^\\w+,? " sub ""');
}

/** The moment that was read from an item, if ISO text can hold it. */
export function inRange(moment: Moment, item: Value): Moment {
  return isInRange(moment) ? moment : cannotRead(item, `it is outside ${YEAR_RANGE}`);
}
