import type { Range } from "../data/series.js";
import { shortNumber } from "../numbers.js";

export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** A way to label a range. */
export interface Scale {
  /** Sets of round ticks within the range, from the most, about `most` or fewer, to the fewest. */
  choices(range: Range, most: number): Iterable<Tick[]>;
  /** The range's own ends, for when no round ticks will do. */
  ends(range: Range): Tick[];
}

/** One of 1, 2, 5, 10, 20, … at any scale. */
export class RoundStep {
  readonly size: number;

  constructor(
    private readonly digit: number,
    readonly exponent: number,
  ) {
    this.size = this.times(1);
  }

  /** By way of text, which makes three steps of 0.1 exactly 0.3. */
  times(count: number): number {
    return Number(`${count * this.digit}e${this.exponent}`);
  }

  /** The most steps that do not pass a number. */
  floor(number: number): number {
    const count = Math.round(number / this.size);
    return this.times(count) > number ? count - 1 : count;
  }

  ceiling(number: number): number {
    return -this.floor(-number);
  }

  /** The ticks from one count of steps to another, all written alike. */
  ticks(first: number, last: number): Tick[] {
    const values = Array.from({ length: last - first + 1 }, (_, i) => this.times(first + i));
    const largest = Math.max(...values.map(Math.abs));
    return values.map((value) => ({ value, text: roundLabel(value, largest, this.exponent) }));
  }
}

/** The round steps, smallest first, that part a range into at most `most` gaps and that doubles can tell apart. */
export function* roundSteps({ low, high }: Range, most: number, isWhole = false): Generator<RoundStep> {
  const finest = Math.max(isWhole ? 1 : 1e-300, Math.max(-low, high) * 1e-14);
  const least = Math.max(finest, (high / most - low / most) * (1 - 1e-9));
  if (least === Infinity) return;
  const start = Math.floor(Math.log10(least));
  for (let exponent = start; exponent <= Math.min(308, start + 3); exponent++) {
    for (const digit of [1, 2, 5]) {
      const step = new RoundStep(digit, exponent);
      if (step.size >= least && step.size < Infinity) yield step;
    }
  }
}

export function numberScale(isWhole: boolean): Scale {
  return {
    *choices(range, most) {
      for (const step of roundSteps(range, most, isWhole)) {
        yield step.ticks(step.ceiling(range.low), step.floor(range.high));
      }
    },
    ends: ({ low, high }) =>
      [...new Set([low, high])].map((value) => ({ value, text: shortNumber(value, high - low) })),
  };
}

const LARGE_UNITS = [
  ["T", 12],
  ["B", 9],
  ["M", 6],
] as const;

/** Writes a multiple of 10^`exponent`, in the form that suits the `largest` of its fellows. */
function roundLabel(value: number, largest: number, exponent: number): string {
  if (value === 0) return "0";
  if (largest >= 1e15 || exponent < -12 || largest < 1e-4) return value.toExponential().replace("+", "");
  const [unit, power] = LARGE_UNITS.find(([, power]) => largest >= 10 ** power && exponent >= power - 2) ?? ["", 0];
  return (value / 10 ** power).toFixed(Math.max(0, power - exponent)) + unit;
}
