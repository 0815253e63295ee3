import {
  allocateNumbers,
  isNumeric,
  type List,
  NULL_TAG,
  type NumberArray,
  numbersOf,
  pollAt,
  toDouble,
} from "@xs-lang/core";
import { inRuns } from "@xs-lang/core/internal";

export interface Range {
  readonly low: number;
  readonly high: number;
}

/** A list's numbers, with the range of the finite ones. Nulls, `nan` and infinities are gaps. */
export class Series implements Range {
  readonly length: number;
  readonly low: number;
  readonly high: number;
  /** How many are finite. */
  readonly count: number;
  readonly isWhole: boolean;

  constructor(readonly data: NumberArray) {
    const found = { low: Infinity, high: -Infinity, count: 0, isWhole: true };
    inRuns(data.length, (start, end) => {
      let { low, high, count, isWhole } = found;
      for (let i = start; i < end; i++) {
        const number = data[i];
        if (!Number.isFinite(number)) continue;
        count++;
        if (number < low) low = number;
        if (number > high) high = number;
        isWhole &&= Number.isInteger(number);
      }
      Object.assign(found, { low, high, count, isWhole });
    });
    this.length = data.length;
    this.low = found.low;
    this.high = found.high;
    this.count = found.count;
    this.isWhole = found.isWhole;
  }

  /** Visits the finite numbers in order. */
  forEach(visit: (number: number) => void): void {
    const { data } = this;
    inRuns(data.length, (start, end) => {
      for (let i = start; i < end; i++) if (Number.isFinite(data[i])) visit(data[i]);
    });
  }
}

/** A list as a series, or `undefined` if it holds anything but numbers and nulls, or no finite number. */
export function seriesOf(list: List): Series | undefined {
  const data = doublesOf(list);
  const series = data && new Series(data);
  return series?.count ? series : undefined;
}

/** A list of numbers and nulls, with NaN for each null. */
function doublesOf(list: List): NumberArray | undefined {
  const numbers = numbersOf(list);
  if (!numbers) return boxedDoublesOf(list);
  const { data, tags } = numbers;
  if (!tags) return data;
  const doubles = allocateNumbers(data.length);
  doubles.set(data);
  for (let i = 0; i < tags.length; i++) if (tags[i] === NULL_TAG) doubles[i] = Number.NaN;
  return doubles;
}

/** Big integers, and booleans among numbers, have no view. */
function boxedDoublesOf(list: List): Float64Array | undefined {
  let doubles: Float64Array | undefined;
  for (let i = 0; i < list.length; i++) {
    pollAt(i);
    const item = list.at(i);
    if (item === null) continue;
    if (!isNumeric(item)) return undefined;
    doubles ??= allocateNumbers(list.length).fill(Number.NaN);
    doubles[i] = toDouble(item);
  }
  return doubles;
}

/** Where a number lies between two others, from 0 to 1. */
export function fraction(number: number, low: number, high: number): number {
  const range = high - low;
  if (range === 0) return 0.5;
  // Halving keeps the widest ranges from overflowing, but would lose the narrowest.
  return range < Infinity ? (number - low) / range : (number / 2 - low / 2) / (high / 2 - low / 2);
}

/** Whether the finite numbers only rise, or only fall. */
export function isSorted({ data }: Series): boolean {
  let previous = Number.NaN;
  let rises = false;
  let falls = false;
  for (let i = 0; i < data.length && !(rises && falls); i++) {
    if (!Number.isFinite(data[i])) continue;
    rises ||= data[i] > previous;
    falls ||= data[i] < previous;
    previous = data[i];
  }
  return !(rises && falls);
}
