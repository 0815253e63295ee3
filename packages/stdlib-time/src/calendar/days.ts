// The Gregorian calendar in integer arithmetic. A date is counted as an "epoch day": days since 1970-01-01.

interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

interface IsoWeek {
  /** The year of the week's Thursday. */
  readonly year: number;
  readonly week: number;
}

const DAYS_IN_400_YEARS = 146_097;
/** Years are counted from March, which puts the leap day last. This is the epoch day of 0000-03-01. */
const FIRST_MARCH = -719_468;

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** The epoch day of a date that is known to exist. */
export function epochDayOf(year: number, month: number, day: number): number {
  const isEarly = month < 3;
  return firstOfMarch(isEarly ? year - 1 : year) + daysBeforeMonth(isEarly ? month + 9 : month - 3) + day - 1;
}

export function civilDateOf(epochDay: number): CivilDate {
  // The estimate is the year or the one before it.
  let year = Math.floor(((epochDay - FIRST_MARCH - 1) * 400) / DAYS_IN_400_YEARS);
  if (firstOfMarch(year + 1) <= epochDay) year++;
  const sinceMarch = epochDay - firstOfMarch(year);
  const months = ((5 * sinceMarch + 2) / 153) | 0;
  const day = sinceMarch - daysBeforeMonth(months) + 1;
  return { year: months < 10 ? year : year + 1, month: months < 10 ? months + 3 : months - 9, day };
}

/** Monday is 1 and Sunday 7. */
export function weekdayOf(epochDay: number): number {
  return (((epochDay % 7) + 10) % 7) + 1;
}

export function mondayOf(epochDay: number): number {
  return epochDay - weekdayOf(epochDay) + 1;
}

export function yeardayOf(epochDay: number): number {
  return epochDay - epochDayOf(civilDateOf(epochDay).year, 1, 1) + 1;
}

export function isoWeekOf(epochDay: number): IsoWeek {
  const thursday = mondayOf(epochDay) + 3;
  return { year: civilDateOf(thursday).year, week: Math.ceil(yeardayOf(thursday) / 7) };
}

/** The epoch day of a date, or `undefined` if there is no such date. */
export function findDate(year: number, month: number, day: number): number | undefined {
  const exists = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? epochDayOf(year, month, day) : undefined;
}

/** Like `findDate`, for a day counted through its year. */
export function findYearday(year: number, yearday: number): number | undefined {
  const epochDay = epochDayOf(year, 1, 1) + yearday - 1;
  return civilDateOf(epochDay).year === year ? epochDay : undefined;
}

/** Like `findDate`, for a day of an ISO week. */
export function findWeekDate(year: number, week: number, weekday: number): number | undefined {
  // The 4th of January is always in the first week.
  const monday = mondayOf(epochDayOf(year, 1, 4)) + 7 * (week - 1);
  return weekday >= 1 && weekday <= 7 && isoWeekOf(monday).year === year ? monday + weekday - 1 : undefined;
}

/** Two-digit years run from 1969 to 2068, as in POSIX. */
export function fullYear(twoDigits: number): number {
  return twoDigits + (twoDigits < 69 ? 2000 : 1900);
}

function firstOfMarch(year: number): number {
  return FIRST_MARCH + 365 * year + (year >> 2) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** From March on, month lengths repeat every five months, which hold 153 days. */
function daysBeforeMonth(monthsSinceMarch: number): number {
  return ((153 * monthsSinceMarch + 2) / 5) | 0;
}
