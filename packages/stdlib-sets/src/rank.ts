import {
  allocateIntegers,
  compare,
  gather,
  type List,
  listOfNumbers,
  makeList,
  type NumberArray,
  orderOfRows,
  pollAt,
  type Word,
  word,
} from "@xs-lang/core";
import { specialised } from "@xs-lang/core/internal";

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
  const numbers = xs.viewNumbers();
  if (numbers && !numbers.tags) {
    specialised(rankLoop, order.length, numbers.data, order, ranks);
    return listOfNumbers({ type: "int", data: ranks });
  }
  const sorted = gather(xs, order);
  for (let i = 0, place = 1; i < order.length; i++) {
    pollAt(i);
    if (i > 0 && compare(sorted.at(i - 1), sorted.at(i)) !== 0) place = i + 1;
    ranks[order[i]] = place;
  }
  return makeList(xs.length, (i) => (xs.at(i) === null ? null : ranks[i]));
}

/** Nan comes last, and ties with itself. */
function rankLoop(data: NumberArray, order: Int32Array, ranks: NumberArray): void {
  let previous = data[order[0]];
  for (let i = 0, place = 1; i < order.length; i++) {
    const item = data[order[i]];
    place += (i + 1 - place) & -Number(item !== previous && !Number.isNaN(previous));
    ranks[order[i]] = place;
    previous = item;
  }
}
