import { DAY } from "../calendar/moment.js";
import { scanOffset } from "../reading/offsets.js";
import { Scanner } from "../reading/scanner.js";

export interface Zone {
  /** Seconds east of UTC at an instant. */
  offsetAt(epochSeconds: number): number;
}

/** An offset, and the instant from which it holds. */
interface Period {
  readonly start: number;
  readonly offset: number;
}

/** About 180 years. */
const MAX_REMEMBERED_DAYS = 2 ** 16;

/** A zone by the rules that `Intl` has. Asking it is slow, so it is asked once a day, and more only around a change. */
export class IntlZone implements Zone {
  private readonly days = new Map<number, readonly Period[]>();

  /** `format` must end its text with the zone's offset, as in GMT+01:00. */
  constructor(private readonly format: Intl.DateTimeFormat) {}

  offsetAt(epochSeconds: number): number {
    const epochDay = Math.floor(epochSeconds / DAY);
    const periods = this.days.get(epochDay) ?? this.learn(epochDay);
    let index = periods.length - 1;
    while (periods[index].start > epochSeconds) index--;
    return periods[index].offset;
  }

  /** The periods from one midnight in UTC to the next, both included. No zone has changed and changed back in a day. */
  private learn(epochDay: number): readonly Period[] {
    const start = epochDay * DAY;
    const end = start + DAY;
    const lastOffset = this.days.get(epochDay + 1)?.[0].offset ?? this.ask(end);
    let period: Period = { start, offset: this.days.get(epochDay - 1)?.at(-1)?.offset ?? this.ask(start) };
    const periods = [period];
    while (period.offset !== lastOffset) {
      period = this.periodAfter(period, end);
      periods.push(period);
    }
    if (this.days.size >= MAX_REMEMBERED_DAYS) this.days.clear();
    this.days.set(epochDay, periods);
    return periods;
  }

  /** Finds by halving the second at which a period ends, given a time by which it has. */
  private periodAfter({ start, offset }: Period, end: number): Period {
    let within = start;
    let beyond = end;
    while (beyond - within > 1) {
      const middle = Math.floor((within + beyond) / 2);
      if (this.ask(middle) === offset) within = middle;
      else beyond = middle;
    }
    return { start: beyond, offset: this.ask(beyond) };
  }

  private ask(epochSeconds: number): number {
    const text = this.format.format(epochSeconds * 1000);
    // An offset of zero may be a bare GMT.
    return scanOffset(new Scanner(text, text.lastIndexOf("GMT") + "GMT".length)) ?? 0;
  }
}
