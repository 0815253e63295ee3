import {
  allocateIntegers,
  compare,
  gather,
  type List,
  makeList,
  orderOfRows,
  pollAt,
  type Word,
  word,
} from "@xs-lang/core";

export const rank: Word = word({
  name: "rank",
  signature: "rank xs:L -> L",
  summary: "Each item's place in ascending order, from 1. Ties share the lowest of their places, and null stays null.",
  examples: [
    ["rank [30 10 0n 30 50]", "[2 1 0N 2 4]"],
    ["rank neg [30 10 50]", "[2 3 1]"],
  ],
  effects: "none",
  run: ranksOf,
});

function ranksOf(xs: List): List {
  const order = orderOfRows([{ column: xs, nullsLast: true }], xs.length);
  const ranks = allocateIntegers(xs.length, 0, xs.length);
  const sorted = gather(xs, order);
  for (let i = 0, place = 1; i < order.length; i++) {
    pollAt(i);
    if (i > 0 && compare(sorted.at(i - 1), sorted.at(i)) !== 0) place = i + 1;
    ranks[order[i]] = place;
  }
  return makeList(xs.length, (i) => (xs.at(i) === null ? null : ranks[i]));
}
