import {
  allocateNumbers,
  isNumeric,
  type List,
  type NumberArray,
  Real,
  reduction,
  refuse,
  toDouble,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { describeItems, presentData, sumByVectors } from "@xs-lang/core/internal";
import { add, divide } from "../arithmetic/arithmetic.js";
import { eachPresent } from "./each-present.js";
import { rankFinder } from "./ranked.js";
import { addedTextHint } from "./totals.js";

export const statisticsWords: readonly Word[] = [
  word({
    name: "avg",
    aliases: ["mean"],
    signature: "avg xs:L|T -> R",
    summary: "The mean of the items that are not null, or null if there are none. Rows give the mean of each column.",
    examples: [
      ["avg [3 0n 6]", "4.50000"],
      ["avg [[1 10] [2 30]]", "[1.50000 20.00000]"],
    ],
    hint: addedTextHint,
    effects: "none",
    run: reduction({
      step: add.kernel,
      start: 0,
      ignoresZero: true,
      isAssociative: true,
      finish: (sum, count) => (count === 0 ? null : divide(sum, new Real(count))),
      finishesLists: true,
    }),
  }),
  word({
    name: "med",
    aliases: ["median"],
    signature: "med xs:L -> R",
    summary: "The median of the numbers that are not null: the middle one in order, or the mean of the middle two.",
    examples: [
      ["med [90 1 5]", "5.00000"],
      ["med [90 1 0n 5 6]", "5.50000"],
    ],
    effects: "none",
    run: (xs) => statistic(xs, median),
  }),
  word({
    name: "dev",
    signature: "dev xs:L -> R",
    summary: "The standard deviation of the numbers that are not null, taken as a whole population.",
    examples: [
      ["dev [10 0n 20]", "5.00000"],
      ["dev []", "0N"],
    ],
    effects: "none",
    run: (xs) => statistic(xs, (doubles) => deviation(doubles)),
  }),
];

function statistic(xs: List, measure: (doubles: NumberArray) => number): Value {
  const doubles = presentNumbers(xs);
  return doubles.length === 0 ? null : new Real(measure(doubles));
}

export function presentNumbers(xs: List): NumberArray {
  const numbers = xs.viewNumbers();
  if (numbers) return presentData(numbers);
  const doubles = allocateNumbers(xs.length);
  let count = 0;
  eachPresent(xs, (item) => {
    doubles[count++] = isNumeric(item) ? toDouble(item) : refuse("type", `needs numbers, not ${describeItems(item)}`);
  });
  return doubles.subarray(0, count);
}

/** In two passes: a single one loses a small spread around a large mean. A sample has `lost` one degree of freedom. */
export function deviation(doubles: NumberArray, lost = 0): number {
  const mean = (sumByVectors(doubles) ?? sumOf(doubles)) / doubles.length;
  return Math.sqrt((sumByVectors(doubles, mean) ?? squaresAbout(mean, doubles)) / (doubles.length - lost));
}

function sumOf(doubles: NumberArray): number {
  let sum = 0;
  for (let i = 0; i < doubles.length; i++) sum += doubles[i];
  return sum;
}

function squaresAbout(mean: number, doubles: NumberArray): number {
  let squares = 0;
  for (let i = 0; i < doubles.length; i++) squares += (doubles[i] - mean) * (doubles[i] - mean);
  return squares;
}

function median(doubles: NumberArray): number {
  const { length } = doubles;
  const [lower, found] = rankFinder(doubles, 1)((length - 1) >> 1, length >> 1);
  const upper = found + 0;
  if (length % 2 === 1) return upper;
  return Number.isFinite(lower + upper) ? (lower + upper) / 2 : lower / 2 + upper / 2;
}
