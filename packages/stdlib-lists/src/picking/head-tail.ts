import { Dict, type List, listOf, operator, Stream, type Value, type Word } from "@xs-lang/core";
import { checkCount, lengthOf, partOf } from "../sequence.js";
import { entriesBetween } from "./keys.js";
import { firstItems, lastItems } from "./stream-ends.js";

export const head: Word = operator({
  name: "head",
  aliases: ["limit"],
  signature: "n:int head xs:L|S|D|T -> L|S|D",
  summary: "The first n items, rows or entries, or all if there are fewer. It reads no more of a stream than that.",
  examples: [
    ["2 head [10 20 30]", "[10 20]"],
    ['9 head "short"', '"short"'],
    ['1 head dsc freq "banana"', 'dict ["a" 3]'],
    ["3 head from 10", "[10 11 12]"],
  ],
  effects: "none",
  role: { is: "head" },
  run(n, xs) {
    checkCount(n);
    return xs instanceof Stream ? firstItems(xs, n) : stretchOf(xs, 0, Math.min(n, sizeOf(xs)));
  },
});

export const tail: Word = operator({
  name: "tail",
  signature: "n:int tail xs:L|S|D|T -> L|S|D",
  summary: "The last n items, rows or entries, or all if there are fewer. It holds no more of a stream than that.",
  examples: [
    ["2 tail [10 20 30]", "[20 30]"],
    ['3 tail "notes.csv"', '"csv"'],
    ["5 tail stream [1 2]", "[1 2]"],
  ],
  effects: "none",
  run(n, xs) {
    checkCount(n);
    if (xs instanceof Stream) return n === 0 ? listOf([]) : lastItems(xs, n);
    const size = sizeOf(xs);
    return stretchOf(xs, Math.max(0, size - n), size);
  },
});

function sizeOf(xs: List | string | Dict): number {
  return xs instanceof Dict ? xs.size : lengthOf(xs);
}

function stretchOf(xs: List | string | Dict, start: number, end: number): Value {
  return xs instanceof Dict ? entriesBetween(xs, start, end) : partOf(xs, start, end);
}
