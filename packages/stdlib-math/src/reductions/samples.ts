import {
  describeType,
  isNumeric,
  List,
  makeList,
  NULL_TAG,
  type NumberArray,
  type Numbers,
  numbersOf,
  operator,
  pollAt,
  Real,
  refuse,
  show,
  toDouble,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { countOnes, foldOf } from "@xs-lang/core/internal";
import { eachPresent } from "./each-present.js";
import { rankFinder } from "./ranked.js";
import { deviation, presentNumbers } from "./statistics.js";

export const sampleWords: readonly Word[] = [
  word({
    name: "count",
    signature: "count xs:L|T -> Z",
    summary: "How many items are not null.",
    examples: [['count [4 0n "a"]', "2"]],
    effects: "none",
    role: {
      is: "reduce",
      fold: foldOf({
        step: (total) => total,
        start: 0,
        ignoresZero: true,
        isAssociative: true,
        finish: (_, count) => count,
      }),
    },
    run(xs) {
      const numbers = xs instanceof List ? xs.viewNumbers() : undefined;
      if (numbers) return numbers.data.length - (numbers.tags ? countOnes(numbers.tags) : 0);
      let count = 0;
      eachPresent(xs, () => count++);
      return count;
    },
  }),
  word({
    name: "sdev",
    aliases: ["std", "stdev", "stddev"],
    signature: "sdev xs:L -> R",
    summary:
      "The standard deviation of the numbers that are not null, taken as a sample. It is null for fewer than two.",
    examples: [
      ["sdev [10 0n 20]", "7.07107"],
      ["sdev [10]", "0N"],
    ],
    effects: "none",
    run(xs) {
      const doubles = presentNumbers(xs);
      return doubles.length < 2 ? null : new Real(deviation(doubles, 1));
    },
  }),
  operator({
    name: "quantile",
    aliases: ["percentile"],
    signature: "p:num|L quantile xs:L -> R|L",
    summary:
      "The value that a share p of the numbers lie below, from 0 to 1, on a straight line between the two nearest. " +
      "It leaves out nulls. A list of shares gives a list.",
    examples: [
      ["0.5 quantile [10 0n 40 20]", "20.00000"],
      ["[0.25 1] quantile [10 20]", "[12.50000 20.00000]"],
      ["90 quantile [10 20]", "error: domain"],
    ],
    effects: "none",
    run(p, xs) {
      const find = quantileFinder(presentNumbers(xs), p instanceof List ? p.length : 1);
      if (!(p instanceof List)) return find(asShare(p));
      return makeList(p.length, (i) => {
        pollAt(i);
        return find(asShare(p.at(i)));
      });
    },
  }),
  operator({
    name: "cor",
    aliases: ["corr"],
    signature: "xs:L cor ys:L -> R",
    summary: "Pearson's correlation, over the pairs in which neither is null. It is null if either does not vary.",
    examples: [
      ["[1 2 3 0n] cor [30 20 10 99]", "-1.00000"],
      ["[1 2] cor [5 5]", "0N"],
    ],
    effects: "none",
    run(xs, ys) {
      if (xs.length !== ys.length) refuse("length", `needs lists of one length, not ${xs.length} and ${ys.length}`);
      return correlation(asNumbers(xs), asNumbers(ys));
    },
  }),
];

function asShare(p: Value): number {
  if (!isNumeric(p)) return refuse("type", `needs numbers from 0 to 1, not ${describeType(p)}`);
  const share = toDouble(p);
  if (share >= 0 && share <= 1) return share;
  return refuse("domain", `needs a share from 0 to 1, not ${show(p, { digits: null })}`, "the 90th percentile is 0.9");
}

function quantileFinder(doubles: NumberArray, wanted: number): (share: number) => Value {
  const around = rankFinder(doubles, wanted);
  return (share) => {
    if (doubles.length === 0) return null;
    const place = share * (doubles.length - 1);
    const [below, above] = around(Math.floor(place), Math.ceil(place)).map((double) => double + 0);
    const weight = place - Math.floor(place);
    if (above === below) return new Real(below);
    const gap = above - below;
    return new Real(Number.isFinite(gap) ? below + gap * weight : below * (1 - weight) + above * weight);
  };
}

function asNumbers(xs: List): Numbers {
  const asReal = (item: Value): Value =>
    item === null
      ? null
      : isNumeric(item)
        ? new Real(toDouble(item))
        : refuse("type", `needs numbers, not ${describeType(item)}`);
  return numbersOf(xs) ?? (numbersOf(makeList(xs.length, (i) => asReal(xs.at(i)))) as Numbers);
}

/** In two passes, as `deviation` is. Measuring from the first pair makes a list that does not vary exactly 0. */
function correlation({ data: xs, tags: xTags }: Numbers, { data: ys, tags: yTags }: Numbers): Value {
  const isGap = (i: number): boolean => xTags?.[i] === NULL_TAG || yTags?.[i] === NULL_TAG;
  const hasGaps = xTags !== undefined || yTags !== undefined;
  let first = 0;
  while (first < xs.length && isGap(first)) first++;
  let count = 0;
  let xSum = 0;
  let ySum = 0;
  const xOrigin = +xs[first];
  const yOrigin = +ys[first];
  for (let i = first; i < xs.length; i++) {
    if (hasGaps && isGap(i)) continue;
    count++;
    xSum += xs[i] - xOrigin;
    ySum += ys[i] - yOrigin;
  }
  const xMean = xSum / count;
  const yMean = ySum / count;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (let i = first; i < xs.length; i++) {
    if (hasGaps && isGap(i)) continue;
    const x = xs[i] - xOrigin - xMean;
    const y = ys[i] - yOrigin - yMean;
    xx += x * x;
    yy += y * y;
    xy += x * y;
  }
  if (xx === 0 || yy === 0) return null;
  return new Real(Math.max(-1, Math.min(1, xy / Math.sqrt(xx) / Math.sqrt(yy))));
}
