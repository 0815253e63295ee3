// The typed loops here take items strictly first to last, as the general ones do, so that a sum of reals is the same
// to the last bit however its list is stored and whether or not it is compiled.

import { integer, type List, makeList, poll, Real, type Stream, type Value, type Word, word } from "@xs-lang/core";
import {
  allocateNumbers,
  BoolList,
  INT_TAG,
  IntList,
  MixedList,
  NULL_TAG,
  RealList,
  widened,
} from "@xs-lang/core/internal";
import { add, multiply, subtract } from "./arithmetic.js";
import { eachPresent } from "./items.js";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;

/** A sum, and how many items went into it. */
export interface Total {
  readonly sum: Value;
  readonly count: number;
}

export const totalWords: readonly Word[] = [
  word({
    name: "sum",
    signature: "sum xs:L|T -> num",
    summary: "Adds up the items that are not null. Rows add up to one row.",
    examples: [
      ["sum [10 0n 32]", "42"],
      ["sum 3<[1 5 7]", "2"],
      ["sum [[1 10] [2 20]]", "[3 30]"],
    ],
    hint: ({ message }) =>
      message.includes("cannot add") && message.includes("a string") ? "`R of reads numbers from text" : undefined,
    effects: "none",
    role: { is: "reduce", kernel: add.kernel, start: 0, booleans: true },
    run: (xs) => total(xs).sum,
  }),
  word({
    name: "sums",
    signature: "sums xs:L -> L",
    summary: "The running total. From a null on, it is null.",
    examples: [["sums [5 -2 10]", "[5 3 13]"]],
    effects: "none",
    role: { is: "scan", kernel: add.kernel, start: 0, booleans: true },
    run: (xs) => typedSums(xs) ?? scan(xs, 0, add),
  }),
  word({
    name: "prod",
    signature: "prod xs:L|T -> num",
    summary: "Multiplies together the items that are not null.",
    examples: [["prod [2 3 0n 7]", "42"]],
    effects: "none",
    role: { is: "reduce", kernel: multiply.kernel, start: 1, booleans: true },
    run: product,
  }),
  word({
    name: "prods",
    signature: "prods xs:L -> L",
    summary: "The running product. From a null on, it is null.",
    examples: [["prods [2 3 7]", "[2 6 42]"]],
    effects: "none",
    role: { is: "scan", kernel: multiply.kernel, start: 1, booleans: true },
    run: (xs) => (xs instanceof RealList ? new RealList(runningProducts(xs.data)) : scan(xs, 1, multiply)),
  }),
  word({
    name: "deltas",
    signature: "deltas xs:L -> L",
    summary: "Each item less the one before it, starting with the first item itself. It undoes sums.",
    examples: [["deltas [5 3 13]", "[5 -2 10]"]],
    effects: "none",
    run: (xs) => typedDeltas(xs) ?? makeList(xs.length, (i) => subtract(xs.at(i), i === 0 ? 0 : xs.at(i - 1))),
  }),
];

/** Adds up the items that are not null. */
export function total(xs: List | Stream): Total {
  if (xs instanceof IntList) return { sum: sumIntegers(xs.data), count: xs.length };
  if (xs instanceof BoolList) return { sum: countTrue(xs.data), count: xs.length };
  if (xs instanceof RealList && xs.length > 0) return { sum: new Real(sumReals(xs.data)), count: xs.length };
  return (xs instanceof MixedList && totalOfMixed(xs)) || totalOfAny(xs);
}

export function sumReals(doubles: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < doubles.length; i++) sum += doubles[i];
  return sum;
}

function sumIntegers(integers: Float64Array): number | bigint {
  let sum = 0;
  for (let i = 0; i < integers.length; i++) {
    sum += integers[i];
    if (Math.abs(sum) > MAX_SAFE) return sumLargeIntegers(integers);
  }
  return sum;
}

/** Splits each integer in two, so that thousands of either part add up exactly as doubles. */
function sumLargeIntegers(integers: Float64Array): number | bigint {
  const run = 2 ** 16;
  let sum = 0n;
  for (let start = 0; start < integers.length; start += run) {
    let highs = 0;
    let lows = 0;
    for (let i = start; i < Math.min(start + run, integers.length); i++) {
      const high = Math.floor(integers[i] / 2 ** 32);
      highs += high;
      lows += integers[i] - high * 2 ** 32;
    }
    sum += (BigInt(highs) << 32n) + BigInt(lows);
  }
  return integer(sum);
}

function countTrue(flags: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += flags[i];
  return count;
}

/** Gives `undefined` if the integers before the first real outgrow a double. */
function totalOfMixed({ numbers, tags }: MixedList): Total | undefined {
  let sum = 0;
  let count = 0;
  let isReal = false;
  for (let i = 0; i < numbers.length; i++) {
    if (tags[i] === NULL_TAG) continue;
    sum += numbers[i];
    count++;
    if (tags[i] !== INT_TAG) isReal = true;
    else if (!isReal && Math.abs(sum) > MAX_SAFE) return undefined;
  }
  return { sum: isReal ? new Real(sum) : sum, count };
}

function totalOfAny(xs: List | Stream): Total {
  let sum: Value = 0;
  let count = 0;
  eachPresent(xs, (item) => {
    const isSafe = typeof sum === "number" && typeof item === "number" && Math.abs(sum + item) <= MAX_SAFE;
    if (isSafe) sum = (sum as number) + item;
    else sum = sum instanceof Real && item instanceof Real ? new Real(sum.value + item.value) : add(sum, item);
    count++;
  });
  return { sum, count };
}

function product(xs: List | Stream): Value {
  if (xs instanceof RealList && xs.length > 0) return new Real(multiplyAll(xs.data));
  let result: Value = 1;
  eachPresent(xs, (item) => {
    if (typeof result === "bigint") poll();
    result = multiply(result, item);
  });
  return result;
}

function multiplyAll(doubles: Float64Array): number {
  let result = 1;
  for (let i = 0; i < doubles.length; i++) result *= doubles[i];
  return result;
}

function scan(xs: List, start: number, combine: (a: Value, b: Value) => Value): List {
  let running: Value = start;
  return makeList(xs.length, (i) => {
    running = combine(running, xs.at(i));
    return running;
  });
}

function typedSums(xs: List): List | undefined {
  if (xs instanceof BoolList) return new IntList(runningSums(widened(xs)));
  if (xs instanceof RealList) return new RealList(runningSums(xs.data));
  return xs instanceof IntList ? ifSafe(runningSums(xs.data)) : undefined;
}

function typedDeltas(xs: List): List | undefined {
  if (xs instanceof RealList) return new RealList(differences(xs.data));
  return xs instanceof IntList ? ifSafe(differences(xs.data)) : undefined;
}

function runningSums(doubles: Float64Array): Float64Array {
  const results = allocateNumbers(doubles.length);
  let sum = 0;
  for (let i = 0; i < doubles.length; i++) {
    sum += doubles[i];
    results[i] = sum;
  }
  return results;
}

function runningProducts(doubles: Float64Array): Float64Array {
  const results = allocateNumbers(doubles.length);
  let result = 1;
  for (let i = 0; i < doubles.length; i++) {
    result *= doubles[i];
    results[i] = result;
  }
  return results;
}

function differences(doubles: Float64Array): Float64Array {
  const results = allocateNumbers(doubles.length);
  let previous = 0;
  for (let i = 0; i < doubles.length; i++) {
    results[i] = doubles[i] - previous;
    previous = doubles[i];
  }
  return results;
}

function ifSafe(results: Float64Array): IntList | undefined {
  for (let i = 0; i < results.length; i++) if (Math.abs(results[i]) > MAX_SAFE) return undefined;
  return new IntList(results);
}
