// Dates and times are ISO text in xs, and numbers in the binary formats.

import type { Machine, Setting } from "@xs-lang/core";

/** A `timestamp` is a date and a time in no zone, and an `instant` is one in UTC. */
export type TimeKind = "date" | "time" | "timestamp" | "instant";

export interface Moment {
  /** Since 1970, or since midnight. */
  readonly seconds: number;
  readonly nanoseconds: number;
}

export const DAY_SECONDS = 86_400;
const TWO_DIGITS = Array.from({ length: 60 }, (_, i) => String(i).padStart(2, "0"));
const DATE = String.raw`(?<date>\d{4}-\d\d-\d\d)`;
const CLOCK = String.raw`(?<hours>[01]\d|2[0-3]):(?<minutes>[0-5]\d):(?<seconds>[0-5]\d)(?:\.(?<fraction>\d{1,9}))?`;
const PATTERNS = { date: DATE, time: CLOCK, timestamp: `${DATE}T${CLOCK}`, instant: `${DATE}T${CLOCK}Z` };

/** How many of 0, 3, 6 or 9 digits a fraction of a second needs. */
export function digitsFor(nanoseconds: number): number {
  return nanoseconds === 0 ? 0 : nanoseconds % 1e6 === 0 ? 3 : nanoseconds % 1e3 === 0 ? 6 : 9;
}

/** Spells moments, with at least `digits` in the fraction. It is quickest for runs of one day. */
export function isoSpeller(kind: TimeKind, digits = 0): (seconds: number, nanoseconds: number) => string {
  let lastDay = Number.NaN;
  let date = "";
  return (seconds, nanoseconds) => {
    const day = kind === "time" ? 0 : Math.floor(seconds / DAY_SECONDS);
    if (day !== lastDay) date = new Date(day * DAY_SECONDS * 1000).toISOString().slice(0, -14);
    lastDay = day;
    if (kind === "date") return date;
    const since = seconds - day * DAY_SECONDS;
    const hours = Math.floor(since / 3600);
    const length = Math.max(digits, digitsFor(nanoseconds));
    const fraction = length === 0 ? "" : `.${String(nanoseconds).padStart(9, "0").slice(0, length)}`;
    const clock = `${TWO_DIGITS[hours] ?? hours}:${TWO_DIGITS[Math.floor(since / 60) % 60]}:${TWO_DIGITS[since % 60]}${fraction}`;
    return kind === "time" ? clock : `${date}T${clock}${kind === "instant" ? "Z" : ""}`;
  };
}

/** Reads what `isoSpeller` writes, and gives `undefined` for any other text. */
export function isoParser(kind: TimeKind): (text: string) => Moment | undefined {
  const pattern = new RegExp(`^${PATTERNS[kind]}$`);
  let lastDate = "";
  let midnight = 0;
  return (text) => {
    const parts = pattern.exec(text)?.groups;
    if (!parts) return undefined;
    const { date = "1970-01-01", hours = 0, minutes = 0, seconds = 0, fraction = "" } = parts;
    if (date !== lastDate) {
      const start = new Date(date);
      // JavaScript takes 30 February for a day in March.
      if (start.getUTCDate() !== Number(date.slice(8))) return undefined;
      midnight = start.getTime() / 1000;
      lastDate = date;
    }
    return { seconds: midnight + +hours * 3600 + +minutes * 60 + +seconds, nanoseconds: +fraction.padEnd(9, "0") };
  };
}

/** A program that goes through many files should not remember them all. */
const MOST_REMEMBERED = 4096;
const TIME_COLUMNS: Setting<ReadonlySet<string>> = { initial: () => new Set() };

/** Remembers the columns that a file stored as dates or times, so that they can be written as such again. */
export function rememberTimeColumns(machine: Machine, names: readonly string[]): void {
  if (names.length === 0) return;
  machine.write(TIME_COLUMNS, new Set([...machine.read(TIME_COLUMNS), ...names].slice(-MOST_REMEMBERED)));
}

export function wasTimeColumn(machine: Machine, name: string): boolean {
  return machine.read(TIME_COLUMNS).has(name);
}

/** The kind of time that a text spells, if any. */
export function timeKindOf(text: string): TimeKind | undefined {
  return (Object.keys(PATTERNS) as TimeKind[]).find((kind) => isoParser(kind)(text));
}
