import { compare, Groups, type List, NULL_TAG, numbersOf, pollAt, typeOf, type Value } from "@xs-lang/core";
import { cellText } from "./grid.js";

/** What someone who is about to use a column wants to know of it. Its text is safe to print. */
export interface ColumnFacts {
  readonly type: string;
  readonly nulls: number;
  /** The least and the greatest, for numbers, dates and values that never repeat. */
  readonly range?: readonly [string, string];
  /** For the rest: how many different values there are, and the commonest with their counts. */
  readonly values?: { readonly count: number; readonly commonest: readonly (readonly [string, number])[] };
}

/** A column's different values, null among them. */
export interface Tally {
  readonly size: number;
  valueAt(index: number): Value;
  readonly counts: Int32Array;
}

const TYPE_WORDS = {
  Z: "int",
  R: "real",
  B: "bool",
  N: "null",
  S: "text",
  Q: "symbol",
  L: "list",
  D: "dict",
  F: "function",
  T: "stream",
  H: "handle",
} as const;
const DATE = /^\d{4}-\d\d-\d\d(?:$|[T ]\d\d:)/;
const NUMBER_WORDS = { int: "int", real: "real", mixed: "real" } as const;
const COMMONEST = 4;
const VALUE_LENGTH = 24;

/** One word for the type of some values. Nulls do not count, and integers go with reals. */
export function typeWord(count: number, valueAt: (index: number) => Value): string {
  const words = new Set<string>();
  for (let i = 0; i < count; i++) {
    pollAt(i);
    const value = valueAt(i);
    if (value !== null) words.add(typeof value === "string" && DATE.test(value) ? "date" : TYPE_WORDS[typeOf(value)]);
  }
  if (words.has("real")) words.delete("int");
  if (words.has("text")) words.delete("date");
  return words.size > 2 ? "mixed" : [...words].join("+") || "null";
}

export function tallyOf(column: List): Tally {
  const { count, firsts, sizes } = Groups.of([column], column.length);
  return { size: count, valueAt: (index) => column.at(firsts[index]), counts: sizes };
}

/** The indices of the `most` commonest values that are wanted. Ties keep their order. */
export function commonest(
  { size, counts, valueAt }: Tally,
  most: number,
  isWanted: (value: Value) => boolean,
): number[] {
  const best: number[] = [];
  for (let index = 0; index < size; index++) {
    pollAt(index);
    if ((best.length === most && counts[index] <= counts[best[most - 1]]) || !isWanted(valueAt(index))) continue;
    best.splice(best.findLastIndex((other) => counts[other] >= counts[index]) + 1, 0, index);
    best.length = Math.min(best.length, most);
  }
  return best;
}

/** It reads the whole column. */
export function factsOf(column: List, digits: number | null): ColumnFacts {
  const text = (value: Value): string => cellText(value, digits, VALUE_LENGTH);
  const numbers = numbersOf(column);
  if (numbers && numbers.type !== "bool") {
    const { data, tags } = numbers;
    let [nulls, least, greatest] = [0, -1, -1];
    for (let row = 0; row < column.length; row++) {
      if (tags?.[row] === NULL_TAG) nulls++;
      else if (least < 0 || Number.isNaN(data[least])) least = greatest = row;
      else if (data[row] < data[least]) least = row;
      else if (data[row] > data[greatest]) greatest = row;
    }
    if (least < 0) return { type: "null", nulls };
    return { type: NUMBER_WORDS[numbers.type], nulls, range: [text(column.at(least)), text(column.at(greatest))] };
  }

  const tally = tallyOf(column);
  const type = typeWord(tally.size, tally.valueAt);
  let [nulls, least, greatest]: [number, Value, Value] = [0, null, null];
  for (let index = 0; index < tally.size; index++) {
    pollAt(index);
    const value = tally.valueAt(index);
    if (value === null) nulls = tally.counts[index];
    else if (least === null) least = greatest = value;
    else if (compare(value, least) < 0) least = value;
    else if (compare(value, greatest) > 0) greatest = value;
  }
  const count = tally.size - Number(nulls > 0);
  if (count === 0) return { type, nulls };
  if (["int", "real", "date"].includes(type) || (count === column.length - nulls && count > COMMONEST))
    return { type, nulls, range: [text(least), text(greatest)] };
  const indices = commonest(tally, COMMONEST, (value) => value !== null);
  return { type, nulls, values: { count, commonest: indices.map((i) => [text(tally.valueAt(i)), tally.counts[i]]) } };
}
