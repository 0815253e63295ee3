export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;

/** The epoch days of 0001-01-01 and 9999-12-31. Outside them, ISO text would no longer sort. */
const FIRST_DAY = -719_162;
const LAST_DAY = 2_932_896;

/** More decimals of a second than any clock gives. Each date made from a moment has a copy of them. */
export const MAX_DECIMALS = 100;

/** Seconds east of UTC. `Z` stays apart from 0 so that each is written back as it came. */
export type Offset = number | "Z";

/** A date, perhaps with a time, on the clock that it was written by. */
export interface Moment {
  readonly epochDay: number;
  /** Seconds since midnight, or `undefined` for a bare date. */
  readonly time: number | undefined;
  /** The decimals of the second. As text, none is ever lost or added. */
  readonly fraction: string;
  readonly offset: Offset | undefined;
}

export function bareDate(epochDay: number): Moment {
  return { epochDay, time: undefined, fraction: "", offset: undefined };
}

/** The moment at which a clock has counted these seconds since its own 1970. */
export function momentAt(clockSeconds: number, fraction: string, offset: Offset | undefined): Moment {
  const epochDay = Math.floor(clockSeconds / DAY);
  return { epochDay, time: clockSeconds - epochDay * DAY, fraction, offset };
}

/** Seconds since midnight, or `undefined` if no clock shows this. 24:00:00 is the end of the day. */
export function findTime(hour: number, minute: number, second: number, fraction: string): number | undefined {
  const time = hour * HOUR + minute * MINUTE + second;
  const isInDay = time < DAY || (time === DAY && Number(fraction) === 0);
  return minute < 60 && second < 60 && isInDay ? time : undefined;
}

/** The hour of the day for one with AM or PM, or `undefined` if the two disagree, as in 15 AM. */
export function findHour(hour: number, isAfternoon: boolean): number | undefined {
  if (isAfternoon) return hour === 0 || hour > 23 ? undefined : (hour % 12) + 12;
  return hour > 12 ? undefined : hour % 12;
}

export function clockSecondsOf({ epochDay, time = 0 }: Moment): number {
  return epochDay * DAY + time;
}

/** No offset means UTC. */
export function secondsEast(offset: Offset | undefined): number {
  return typeof offset === "number" ? offset : 0;
}

export function epochSecondsOf(moment: Moment): number {
  return clockSecondsOf(moment) - secondsEast(moment.offset);
}

/** The same instant on the clock with this offset. */
export function withOffset(moment: Moment, offset: Offset): Moment {
  return momentAt(epochSecondsOf(moment) + secondsEast(offset), moment.fraction, offset);
}

/** A moment that has an offset, in UTC. One that has none stays as it is. */
export function normalised(moment: Moment): Moment {
  return typeof moment.offset === "number" ? withOffset(moment, "Z") : moment;
}

export function isInRange({ epochDay }: Moment): boolean {
  return epochDay >= FIRST_DAY && epochDay <= LAST_DAY;
}
