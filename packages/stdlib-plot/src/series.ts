import { isNumeric, type List, pollAt, toDouble } from "@xs-lang/core";

/** The room that a chart may take, in terminal cells, labels included. */
export interface PlotSize {
  readonly columns: number;
  readonly rows: number;
}

/** A list's numbers, with the range of the finite ones. */
export interface Series {
  readonly length: number;
  readonly low: number;
  readonly high: number;
  /** Visits the finite numbers in order. Nulls, `nan` and infinities are gaps. */
  forEach(visit: (number: number, index: number) => void): void;
}

/** A list as a series, or `undefined` if it holds anything but numbers and nulls, or no finite number. */
export function seriesOf(list: List): Series | undefined {
  let low = Infinity;
  let high = -Infinity;
  const forEach = (visit: (number: number, index: number) => void): boolean => {
    for (let index = 0; index < list.length; index++) {
      pollAt(index);
      const item = list.at(index);
      if (item === null) continue;
      if (!isNumeric(item)) return false;
      const number = toDouble(item);
      if (Number.isFinite(number)) visit(number, index);
    }
    return true;
  };
  const allNumbers = forEach((number) => {
    if (number < low) low = number;
    if (number > high) high = number;
  });
  return allNumbers && low <= high ? { length: list.length, low, high, forEach } : undefined;
}

/** Where a number lies between two others, from 0 to 1. */
export function fraction(number: number, low: number, high: number): number {
  // Halving first keeps the widest ranges from overflowing.
  const range = high / 2 - low / 2;
  return range === 0 ? 0.5 : (number / 2 - low / 2) / range;
}

/** A number short enough for an axis, with the digits that tell it from a neighbour `gap` away. */
export function shortNumber(number: number, gap = 0): string {
  if (Number.isSafeInteger(number)) return String(number);
  const magnitude = Math.abs(number);
  const forGap = gap > 0 ? Math.ceil(Math.log10(magnitude / gap)) + 2 : 0;
  const forWholePart = magnitude < 1e15 ? Math.ceil(Math.log10(magnitude)) : 0;
  return String(Number(number.toPrecision(Math.min(17, Math.max(6, forGap, forWholePart)))));
}

/** Numbers padded on the right, so that their decimal points line up when their ends do. */
export function alignPoints(numbers: readonly string[]): string[] {
  const decimals = numbers.map((number) => /\.\d+$/.exec(number)?.[0].length ?? 0);
  const most = Math.max(...decimals);
  return numbers.map((number, i) => number + " ".repeat(most - decimals[i]));
}
