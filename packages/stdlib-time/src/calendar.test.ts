// Holds the words to Temporal, which shares no code with them.

import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { civilDateOf, epochDayOf } from "./calendar/days.js";

const RUNS = { seed: 24, numRuns: 400 };
const UNITS = ["year", "quarter", "month", "week", "day", "hour", "minute", "second"] as const;
type Unit = (typeof UNITS)[number];

const xs = createXs();

function run(program: string, variables: Readonly<Record<string, unknown>>): unknown {
  for (const [name, value] of Object.entries(variables)) xs.set(name, value);
  return xs.evaluate(program);
}

const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));

/** Most are at the turn of a month or a year, and many in February or in a year that ends a century. */
const dates = fc
  .record({
    year: fc.oneof(between(60, 9940), between(2019, 2028), fc.constantFrom(99, 100, 1900, 2000, 2100)),
    month: fc.oneof(between(1, 12), fc.constantFrom(1, 2, 12)),
    day: fc.oneof(between(1, 31), between(28, 31), between(1, 4)),
  })
  .map((fields) => Temporal.PlainDate.from(fields));
const times = fc.tuple(dates, between(0, 86_399)).map(([date, seconds]) => date.toPlainDateTime().add({ seconds }));
const offsets = fc.constantFrom("+00:00", "+05:45", "-03:30", "+14:00", "-11:00");
const units = fc.constantFrom(...UNITS);

function add(start: Temporal.PlainDateTime, unit: Unit, count: number): Temporal.PlainDateTime {
  return start.add(unit === "quarter" ? { months: 3 * count } : { [`${unit}s`]: count });
}

test("every day of the years 1 to 9999 is the one that Date counts", () => {
  const date = new Date("0001-01-01T00:00:00Z");
  const wrong: number[] = [];
  for (let epochDay = date.getTime() / 864e5; date.getUTCFullYear() < 10_000; date.setTime(++epochDay * 864e5)) {
    const { year, month, day } = civilDateOf(epochDay);
    const isSame = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && day === date.getUTCDate();
    if (!isSame || epochDayOf(year, month, day) !== epochDay) wrong.push(epochDay);
  }
  expect(wrong.slice(0, 5)).toEqual([]);
});

test("datepart and todate agree on each part of a time with an offset", () => {
  const program = `(u:; u datepart d)'" " vs "year month week day weekday yearday hour minute second epoch"`;
  const property = fc.property(times, offsets, (t, offset) => {
    const instant = t.toZonedDateTime(offset).toInstant();
    const epoch = instant.epochMilliseconds / 1000;
    const parts = [t.year, t.month, t.weekOfYear, t.day, t.dayOfWeek, t.dayOfYear, t.hour, t.minute, t.second, epoch];
    expect(run(program, { d: `${t}${offset}` })).toEqual(parts);
    expect(run("todate [d n]", { n: epoch })).toEqual([`${instant}`, `${instant}`]);
  });
  fc.assert(property, RUNS);
});

test("ISO weeks are written, read and truncated to", () => {
  const property = fc.property(dates, (date) => {
    const week = `${String(date.yearOfWeek).padStart(4, "0")}-W${String(date.weekOfYear).padStart(2, "0")}-${date.dayOfWeek}`;
    const monday = date.subtract({ days: date.dayOfWeek - 1 });
    const program = 'p:"%G-W%V-%u"; [p strftime d p strptime w todate w "week" datetrunc d]';
    expect(run(program, { d: `${date}`, w: week })).toEqual([week, `${date}`, `${date}`, `${monday}`]);
  });
  fc.assert(property, RUNS);
});

test("dateadd stops at the ends of months", () => {
  const property = fc.property(times, units, between(-50, 50), (start, unit, n) => {
    expect(run("u dateadd n d", { u: unit, n, d: `${start}` })).toBe(`${add(start, unit, n)}`);
  });
  fc.assert(property, RUNS);
});

test("datediff is the most that can be added without passing the end", () => {
  const property = fc.property(times, times, offsets, offsets, units, (start, end, startOffset, endOffset, unit) => {
    const count = run("u datediff a b", { u: unit, a: `${start}${startOffset}`, b: `${end}${endOffset}` }) as number;
    const goal = end.toZonedDateTime(endOffset).withTimeZone(startOffset).toPlainDateTime();
    const direction = Temporal.PlainDateTime.compare(goal, start) || 1;
    const passes = (n: number): boolean => Temporal.PlainDateTime.compare(add(start, unit, n), goal) === direction;
    expect([passes(count), passes(count + direction)]).toEqual([false, true]);
  });
  fc.assert(property, RUNS);
});

test("what strftime writes, strptime and todate read back", () => {
  const patterns = fc.constantFrom(
    "%a %b %-d %T %Y",
    "%A, %B %-d, %Y %-I:%M:%S %p",
    "%Y%m%d%H%M%S",
    "%d.%m.%Y %T",
    "%Y-%jT%T",
  );
  const property = fc.property(times, patterns, (t, p) => {
    expect(run("s:p strftime d; [p strptime s todate s]", { p, d: `${t}` })).toEqual([`${t}`, `${t}`]);
  });
  fc.assert(property, RUNS);
});

test.each(["Europe/Oslo", "America/St_Johns", "Australia/Lord_Howe", "Pacific/Apia", "America/Sao_Paulo"])(
  "inzone changes the clock of %s at the very second",
  (zone) => {
    const property = fc.property(between(0, 1.3e9), between(-2e5, 2e5), (seconds, nearby) => {
      const start = Temporal.Instant.fromEpochMilliseconds(seconds * 1000).toZonedDateTimeISO(zone);
      const change = start.getTimeZoneTransition("next") ?? start;
      const around = [nearby, -1, 0, 1].map((seconds) => change.add({ seconds }));
      expect(run("z inzone d", { z: zone, d: around.map((t) => `${t.toInstant()}`) })).toEqual(
        around.map((t) => t.toString({ timeZoneName: "never" })),
      );
    });
    fc.assert(property, { ...RUNS, numRuns: 40 });
  },
);
