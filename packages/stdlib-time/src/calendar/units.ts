import { civilDateOf, daysInMonth, epochDayOf, mondayOf } from "./days.js";
import {
  bareDate,
  clockSecondsOf,
  DAY,
  epochSecondsOf,
  HOUR,
  MINUTE,
  type Moment,
  momentAt,
  secondsEast,
  withOffset,
} from "./moment.js";

/** A length of time. Months differ in length, so the units made of them have no number of seconds. */
export type Unit = { readonly months: number } | { readonly seconds: number };

const WEEK = 7 * DAY;

export const UNITS: Readonly<Record<string, Unit>> = {
  year: { months: 12 },
  quarter: { months: 3 },
  month: { months: 1 },
  week: { seconds: WEEK },
  day: { seconds: DAY },
  hour: { seconds: HOUR },
  minute: { seconds: MINUTE },
  second: { seconds: 1 },
};

/** The start of the unit that holds a moment: a bare date, unless the unit is less than a day. */
export function startOf(unit: Unit, moment: Moment): Moment {
  const { epochDay, time = 0, offset } = moment;
  if ("months" in unit) {
    const { year, month } = civilDateOf(epochDay);
    return bareDate(epochDayOf(year, month - ((month - 1) % unit.months), 1));
  }
  if (unit.seconds >= DAY) return bareDate(unit.seconds === WEEK ? mondayOf(epochDay) : epochDay);
  return { epochDay, time: time - (time % unit.seconds), fraction: "", offset };
}

/** A moment some units later on its own clock. The result may be out of range. */
export function advance(unit: Unit, count: number, moment: Moment): Moment {
  if ("months" in unit) return addMonths(moment, count * unit.months);
  if (moment.time === undefined && unit.seconds >= DAY) return bareDate(moment.epochDay + (count * unit.seconds) / DAY);
  return momentAt(clockSecondsOf(moment) + count * unit.seconds, moment.fraction, moment.offset);
}

/** The most units that `advance` can take `start` toward `end` without passing it. */
export function unitsBetween(unit: Unit, start: Moment, end: Moment): number {
  if ("seconds" in unit) return Math.trunc(Math.trunc(elapsed(start, end)) / unit.seconds) + 0;
  const from = civilDateOf(start.epochDay);
  const to = civilDateOf(withOffset(end, secondsEast(start.offset)).epochDay);
  const months = (to.year - from.year) * 12 + to.month - from.month;
  const passesEnd = months * elapsed(addMonths(start, months), end) < 0;
  return Math.trunc((passesEnd ? months - Math.sign(months) : months) / unit.months) + 0;
}

function addMonths({ epochDay, time, fraction, offset }: Moment, count: number): Moment {
  const date = civilDateOf(epochDay);
  const months = date.year * 12 + date.month - 1 + count;
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  return { epochDay: epochDayOf(year, month, Math.min(date.day, daysInMonth(year, month))), time, fraction, offset };
}

/** Seconds from `start` to `end`. Any part of a second counts as a half, which keeps the sign and the whole part exact. */
function elapsed(start: Moment, end: Moment): number {
  const seconds = epochSecondsOf(end) - epochSecondsOf(start);
  if (start.fraction === end.fraction) return seconds;
  const from = start.fraction.padEnd(end.fraction.length, "0");
  const to = end.fraction.padEnd(start.fraction.length, "0");
  return seconds + (from < to ? 0.5 : from > to ? -0.5 : 0);
}
