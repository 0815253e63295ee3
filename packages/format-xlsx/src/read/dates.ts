// A date is a count of days in a cell whose format shows it as one.

import { DAY_SECONDS, isoSpeller } from "@xs-lang/stdlib-data/internal";
import { EPOCH_SERIAL, FALSE_LEAP_DAY } from "../cells.js";

/** `elapsed` is a length of time, whose hours go past 24. */
export type DateLook = "date" | "time" | "timestamp" | "elapsed";

/** The formats that have a number and no code. Those from 27 on are for East Asia and Thailand. */
const BUILT_IN: readonly (readonly [first: number, last: number, look: DateLook])[] = [
  [14, 17, "date"],
  [18, 21, "time"],
  [22, 22, "timestamp"],
  [32, 35, "time"],
  [27, 36, "date"],
  [46, 46, "elapsed"],
  [45, 47, "time"],
  [50, 58, "date"],
  [75, 76, "time"],
  [78, 80, "time"],
  [71, 81, "date"],
];
const DAYS_FROM_1900_TO_1904 = 1462;
/** The years 1 and 9999. */
const SERIALS = { least: -693_593, end: 2_958_466 };

export function dateLookOf(id: number, code: string | undefined): DateLook | undefined {
  if (code === undefined) return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general/gi, "").split(";")[0];
  if (signs.includes("[")) return "elapsed";
  // Only a fraction of a second puts a digit's place in a date, so the letters beside any other are a unit.
  if (/[0#?]/.test(signs.replace(/s[.,]0+/i, "s"))) return undefined;
  const hasClock = /[hs]/i.test(signs);
  const hasDay = /[dy]/i.test(signs) || (!hasClock && /m/i.test(signs));
  return hasDay ? (hasClock ? "timestamp" : "date") : hasClock ? "time" : undefined;
}

/** Gives ISO text, to the millisecond as Excel does, or `undefined` for a number that is no date. */
export function dateSpeller(countsFrom1904: boolean): (serial: number, look: DateLook) => string | undefined {
  const spellers = { date: isoSpeller("date"), time: isoSpeller("time"), timestamp: isoSpeller("timestamp") };
  return (serial, look) => {
    if (!(serial >= SERIALS.least && serial < SERIALS.end)) return undefined;
    const milliseconds = Math.round(serial * DAY_SECONDS * 1000);
    const seconds = Math.floor(milliseconds / 1000);
    const nanoseconds = (milliseconds - seconds * 1000) * 1e6;
    if (look === "elapsed" || (look === "time" && serial <= 1)) {
      return serial < 0 ? undefined : spellers.time(seconds, nanoseconds);
    }
    const day = Math.floor(seconds / DAY_SECONDS);
    const isEarly = !countsFrom1904 && day >= 0 && day < FALSE_LEAP_DAY;
    const shift = countsFrom1904 ? DAYS_FROM_1900_TO_1904 : isEarly ? 1 : 0;
    const kind = look === "date" && milliseconds % (DAY_SECONDS * 1000) === 0 ? "date" : "timestamp";
    const text = spellers[kind](seconds + (shift - EPOCH_SERIAL) * DAY_SECONDS, nanoseconds);
    return !countsFrom1904 && day === FALSE_LEAP_DAY ? text.replace("-28", "-29") : text;
  };
}
