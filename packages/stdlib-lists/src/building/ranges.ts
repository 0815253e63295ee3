import {
  allocateIntegers,
  describeType,
  integer,
  type List,
  ListBuilder,
  makeList,
  operator,
  refuse,
  reserveValues,
  type Value,
  word,
} from "@xs-lang/core";
import { characterCount, listOfIntegers, SHORT_LIST, wholeNumber } from "@xs-lang/core/internal";
import { checkCount } from "../sequence.js";

const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;

type Whole = number | bigint;

export const til = word({
  name: "til",
  aliases: ["range"],
  signature: "til n:int -> L",
  summary: "The first n integers, counting from 0.",
  examples: [
    ["til 6", "[0 1 2 3 4 5]"],
    ["len til 1e4", "10000"],
    ["til -2", "error: domain"],
  ],
  effects: "none",
  role: { is: "range" },
  run(count) {
    checkCount(count);
    return integers(0, count, 1);
  },
});

export const to = operator({
  name: "to",
  signature: "a:num|S to b:num|S -> L",
  summary: "The integers or characters from a to b, both included. It counts down if b comes before a.",
  examples: [
    ["8 to 11", "[8 9 10 11]"],
    ["1 to -1", "[1 0 -1]"],
    ['"x" to "z"', '["x" "y" "z"]'],
  ],
  effects: "none",
  role: { is: "interval", includesEnd: true },
  run: (a, b) =>
    range(a, b, (start, distance) => {
      return distance < 0 ? integers(start, 1 - distance, -1) : integers(start, distance + 1, 1);
    }),
});

export const until = operator({
  name: "until",
  signature: "a:num|S until b:num|S -> L",
  summary: "The integers or characters from a up to b, without b. It never counts down.",
  examples: [
    ["8 until 11", "[8 9 10]"],
    ["5 until 2", "[]"],
    ['"x" until "z"', '["x" "y"]'],
  ],
  effects: "none",
  role: { is: "interval", includesEnd: false },
  run: (a, b) => range(a, b, (start, distance) => integers(start, Math.max(0, distance), 1)),
});

function range(a: Value, b: Value, count: (start: Whole, distance: number) => List): List {
  if (typeof a === "string" && typeof b === "string") {
    const start = codePointOf(a);
    return characters(count(start, codePointOf(b) - start));
  }
  if (typeof a === "string" || typeof b === "string") {
    refuse("type", `needs two numbers or two characters, not ${describeType(a)} and ${describeType(b)}`);
  }
  const start = exactly(a);
  const end = exactly(b);
  const isSmall = typeof start === "number" && typeof end === "number";
  return isSmall ? count(start, end - start) : count(BigInt(start), Number(BigInt(end) - BigInt(start)));
}

function integers(start: Whole, count: number, step: 1 | -1): List {
  if (typeof start === "bigint") {
    reserveValues(count, 32 + start.toString(16).length / 2);
    return makeList(count, (i) => integer(start + BigInt(i * step)));
  }
  if (count <= SHORT_LIST) return makeList(count, (i) => start + i * step);
  const numbers = allocateIntegers(count, start, start + (count - 1) * step);
  for (let i = 0; i < count; i++) numbers[i] = start + i * step;
  return listOfIntegers(numbers);
}

function exactly(bound: Value): Whole {
  return typeof bound === "bigint" ? bound : integer(wholeNumber(bound, "the end of a range"));
}

function codePointOf(text: string): number {
  const count = characterCount(text);
  if (count !== 1) refuse("domain", `needs single characters, not a string of ${count}`);
  return text.codePointAt(0) as number;
}

function characters(codePoints: List): List {
  const result = new ListBuilder();
  for (const codePoint of codePoints as Iterable<number>) {
    if (codePoint < FIRST_SURROGATE || codePoint > LAST_SURROGATE) result.push(String.fromCodePoint(codePoint));
  }
  return result.finish();
}
