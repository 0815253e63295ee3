import { allocateNumbers, codesOf, type List, pollAt, type Value } from "@xs-lang/core";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** How exact the most exact of some times is. A `clock` is a time of day with no date. */
export type TimeKind = "month" | "day" | "moment" | "clock";

/** A column of ISO 8601 text. */
export interface Times {
  /** Milliseconds since 1970 on the clock of `zone`, or NaN for a gap. */
  readonly data: Float64Array;
  readonly kind: TimeKind;
  /** The first offset that the column has, as it was written. */
  readonly zone: string | undefined;
}

const CLOCK = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?/.source;
const ZONE = /Z|[+-]\d\d(?::?\d\d){0,2}/.source;
const DATED = new RegExp(`^\\d{4}-(?:0[1-9]|1[0-2])(?:-[0-3]\\d(?:[T ]${CLOCK}(?: ?(?:${ZONE}))?)?)?$`);
const UNDATED = new RegExp(`^${CLOCK}$`);
const MONTH_END = "2024-03".length;
const DATE_END = "2024-03-01".length;
/** What stands for an item that is no time, until a row turns out to have it. */
const NO_TIME = Infinity;

/** A column as times, if all that it holds besides gaps is ISO dates, or is all times of day. */
export function timesOf(column: List): Times | undefined {
  const reader = new TimeReader();
  const coded = codesOf(column);
  let data: Float64Array | undefined;
  let known: Float64Array | undefined;
  for (let i = 0; i < column.length; i++) {
    pollAt(i);
    let time: number;
    if (coded) {
      known ??= allocateNumbers(coded.values.length).fill(NO_TIME);
      const code = coded.codes[i];
      if (known[code] === NO_TIME) known[code] = reader.read(coded.values.at(code));
      time = known[code];
    } else time = reader.read(column.at(i));
    if (time === NO_TIME) return undefined;
    data ??= allocateNumbers(column.length);
    data[i] = time;
  }
  return data && reader.kind && { data, kind: reader.kind, zone: reader.zone };
}

/** The start of a month in UTC, counted from January of the year 0. */
export function startOfMonth(months: number): number {
  // Date.UTC takes a year below 100 to be in the 1900s.
  return new Date(0).setUTCFullYear(0, months, 1);
}

class TimeReader {
  kind: TimeKind | undefined;
  zone: string | undefined;
  private offset = 0;
  private readonly monthStarts = new Map<number, number>();

  read(item: Value): number {
    if (item === null || item === "") return Number.NaN;
    if (typeof item !== "string") return NO_TIME;
    if (this.kind !== "clock" && DATED.test(item)) return this.dated(item);
    if ((this.kind ?? "clock") !== "clock" || !UNDATED.test(item)) return NO_TIME;
    this.kind = "clock";
    return this.clock(item, 0);
  }

  private dated(text: string): number {
    const year = pairAt(text, 0) * 100 + pairAt(text, 2);
    const month = pairAt(text, 5);
    const day = text.length > MONTH_END ? pairAt(text, 8) : 1;
    const midnight = this.startOfMonth(year * 12 + month - 1) + (day - 1) * DAY;
    if (day === 0 || (day > 28 && midnight >= this.startOfMonth(year * 12 + month))) return NO_TIME;
    if (text.length > DATE_END) this.kind = "moment";
    else if (this.kind !== "moment" && this.kind !== "day") this.kind = text.length > MONTH_END ? "day" : "month";
    return midnight + (text.length > DATE_END ? this.clock(text, DATE_END + 1) : 0);
  }

  private startOfMonth(months: number): number {
    let start = this.monthStarts.get(months);
    if (start === undefined) {
      start = startOfMonth(months);
      this.monthStarts.set(months, start);
    }
    return start;
  }

  private clock(text: string, start: number): number {
    let time = pairAt(text, start) * HOUR + pairAt(text, start + 3) * MINUTE;
    let end = start + "14:30".length;
    if (end < text.length && text[end] === ":") {
      time += pairAt(text, end + 1) * SECOND;
      end += ":00".length;
    }
    if (end < text.length && text[end] === ".") {
      for (let worth = SECOND / 10; ++end < text.length && isDigit(text[end]); worth /= 10) {
        time += digitAt(text, end) * worth;
      }
    }
    return end < text.length ? time + this.shiftFrom(text.slice(end).trim()) : time;
  }

  private shiftFrom(zone: string): number {
    if (zone === this.zone) return 0;
    const [hours = 0, minutes = 0, seconds = 0] = zone.match(/\d\d/g)?.map(Number) ?? [];
    const offset = (zone[0] === "-" ? -1 : 1) * (hours * HOUR + minutes * MINUTE + seconds * SECOND);
    if (this.zone === undefined) [this.zone, this.offset] = [zone, offset];
    return this.offset - offset;
  }
}

const isDigit = (character: string): boolean => character >= "0" && character <= "9";
const digitAt = (text: string, index: number): number => text.charCodeAt(index) - "0".charCodeAt(0);
const pairAt = (text: string, index: number): number => digitAt(text, index) * 10 + digitAt(text, index + 1);
