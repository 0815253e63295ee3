import { civilDateOf, isoWeekOf, weekdayOf, yeardayOf } from "./days.js";
import { epochSecondsOf, HOUR, MINUTE, type Moment } from "./moment.js";

export type Part = (moment: Moment) => number;

/** The whole numbers that a moment shows, by the names that `datepart` takes. */
export const PARTS = {
  year: ({ epochDay }) => civilDateOf(epochDay).year,
  quarter: ({ epochDay }) => Math.ceil(civilDateOf(epochDay).month / 3),
  month: ({ epochDay }) => civilDateOf(epochDay).month,
  week: ({ epochDay }) => isoWeekOf(epochDay).week,
  day: ({ epochDay }) => civilDateOf(epochDay).day,
  weekday: ({ epochDay }) => weekdayOf(epochDay),
  yearday: ({ epochDay }) => yeardayOf(epochDay),
  hour: ({ time = 0 }) => Math.floor(time / HOUR),
  minute: ({ time = 0 }) => Math.floor(time / MINUTE) % 60,
  second: ({ time = 0 }) => time % MINUTE,
  epoch: epochSecondsOf,
} as const satisfies Record<string, Part>;
