import type { Range } from "../data/series.js";
import { DAY, HOUR, MINUTE, SECOND, startOfMonth, type TimeKind } from "../data/times.js";
import type { Scale, Tick } from "./ticks.js";

const MONTH = 30 * DAY;
const WEEK = 7 * DAY;
const FIRST_MONDAY = 4 * DAY;

const multiples = (unit: number, ...counts: number[]): number[] => counts.map((count) => count * unit);
const STEPS = [
  ...multiples(1, 1, 2, 5, 10, 20, 50, 100, 200, 500),
  ...multiples(SECOND, 1, 2, 5, 10, 15, 30),
  ...multiples(MINUTE, 1, 2, 5, 10, 15, 30),
  ...multiples(HOUR, 1, 2, 3, 6, 12),
  ...multiples(DAY, 1, 2, 3, 7, 14),
  ...multiples(MONTH, 1, 2, 3, 4, 6),
  ...multiples(12 * MONTH, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000),
];
const FINEST: Readonly<Record<TimeKind, number>> = { month: MONTH, day: DAY, moment: 1, clock: 1 };

/** Ticks at the starts of years, months, weeks, days, hours and so on, written as the parts of ISO text that matter. */
export function timeScale(kind: TimeKind): Scale {
  const ticksAt = (times: readonly number[], step: number): Tick[] =>
    times.map((value, i) => {
      const [date, clock] = new Date(value).toISOString().split("T");
      if (step >= DAY) return { value, text: date.slice(0, step >= 12 * MONTH ? 4 : step >= MONTH ? 7 : 10) };
      const time = clock.slice(0, step >= MINUTE ? 5 : step >= SECOND ? 8 : 12);
      // A date beside a time is wide, so the first tick goes without if a midnight names the day after.
      const isNewDay =
        i === 0
          ? value % DAY === 0 || times.length < 3 || times.every((time) => time % DAY !== 0)
          : Math.floor(value / DAY) !== Math.floor(times[i - 1] / DAY);
      if (kind === "clock" || !isNewDay) return { value, text: time };
      return { value, text: value % DAY === 0 ? date : `${date} ${time}` };
    });
  return {
    *choices(range, most) {
      const least = Math.max(FINEST[kind], (range.high - range.low) / most);
      for (const step of STEPS) if (step >= least) yield ticksAt(roundTimes(range, step), step);
    },
    ends({ low, high }) {
      const step = [MINUTE, SECOND].find((unit) => low % unit === 0 && high % unit === 0) ?? 1;
      return ticksAt([...new Set([low, high])], Math.max(step, FINEST[kind]));
    },
  };
}

function roundTimes({ low, high }: Range, step: number): number[] {
  const start = new Date(low);
  const months = step / MONTH;
  const origin = step % WEEK === 0 ? FIRST_MONDAY : 0;
  const timeAt = (count: number): number => (months >= 1 ? startOfMonth(count * months) : origin + count * step);
  const first = months >= 1 ? (start.getUTCFullYear() * 12 + start.getUTCMonth()) / months : (low - origin) / step;
  const times: number[] = [];
  for (let count = Math.floor(first); timeAt(count) <= high; count++) {
    if (timeAt(count) >= low) times.push(timeAt(count));
  }
  return times;
}
