// The dates, times and lengths of time that Parquet and Arrow store, as lists of ISO text.

import { type List, ListBuilder, pollAt } from "@xs-lang/core";
import { DAY_SECONDS, damaged, digitsFor, isoSpeller, type TimeKind } from "@xs-lang/stdlib-data/internal";

const NANOSECONDS = 1_000_000_000n;
/** The nanoseconds in each unit. */
export const UNITS = { day: 86_400n * NANOSECONDS, second: NANOSECONDS, milli: 1_000_000n, micro: 1000n, nano: 1n };

/** How a column counts time. */
export interface Clock {
  readonly kind: TimeKind;
  readonly unit: bigint;
}

export type Ticks = ArrayLike<number | bigint>;

/** As far as JavaScript's dates go. */
const MOST_SECONDS = 1e8 * DAY_SECONDS;
/** What DuckDB and PostgreSQL store for `infinity`. */
const ENDLESS_DAYS = 2n ** 31n - 1n;
const ENDLESS_TICKS = 2n ** 63n - 1n;

/** `digits` is the least that a fraction of a second gets. */
export function timeList(ticks: Ticks, { kind, unit }: Clock, digits: number): List {
  const spell = isoSpeller(kind, digits);
  const text = (tick: number | bigint): string => {
    if (isEndless(tick, unit)) return tick > 0 ? "infinity" : "-infinity";
    const total = BigInt(tick) * unit;
    const rest = Number(total % NANOSECONDS);
    const seconds = Number(total / NANOSECONDS) - (rest < 0 ? 1 : 0);
    const isPossible = kind === "time" ? seconds >= 0 && seconds <= DAY_SECONDS : Math.abs(seconds) <= MOST_SECONDS;
    return isPossible ? spell(seconds, rest < 0 ? rest + 1e9 : rest) : damaged("a date or a time is out of range");
  };
  const builder = ListBuilder.forColumn(ticks.length);
  let last = "";
  for (let i = 0; i < ticks.length; i++) {
    pollAt(i);
    if (i === 0 || ticks[i] !== ticks[i - 1]) last = text(ticks[i]);
    builder.push(last);
  }
  return builder.finish();
}

/**
 * The digits that all of a column's fractions get. Before a `Z`, times sort as text only if those are equally long,
 * so there it takes a look at the whole column, once.
 */
export function sharedDigits({ kind, unit }: Clock, parts: () => Iterable<Ticks>): () => number {
  const most = digitsFor(Number(unit % NANOSECONDS));
  let known = kind === "instant" && most > 0 ? undefined : 0;
  const measure = (): number => {
    const perSecond = NANOSECONDS / unit;
    let digits = 0;
    for (const ticks of parts()) {
      for (let i = 0; i < ticks.length && digits < most; i++) {
        pollAt(i);
        const needed = digitsFor(Number(BigInt(ticks[i]) % perSecond) * Number(unit));
        if (needed > digits && !isEndless(ticks[i], unit)) digits = needed;
      }
      if (digits === most) break;
    }
    return digits;
  };
  return () => (known ??= measure());
}

function isEndless(tick: number | bigint, unit: bigint): boolean {
  const endless = unit === UNITS.day ? ENDLESS_DAYS : ENDLESS_TICKS;
  const whole = BigInt(tick);
  return whole === endless || whole === -endless;
}

/** Such as `P1M2DT3.5S`. Each part has its own sign. */
export function durationText(months: number, days: number, nanoseconds: bigint): string {
  const size = nanoseconds < 0n ? -nanoseconds : nanoseconds;
  const fraction = `.${String(size % NANOSECONDS).padStart(9, "0")}`.replace(/\.?0*$/, "");
  const date = `${months ? `${months}M` : ""}${days ? `${days}D` : ""}`;
  return size === 0n && date ? `P${date}` : `P${date}T${nanoseconds < 0n ? "-" : ""}${size / NANOSECONDS}${fraction}S`;
}
