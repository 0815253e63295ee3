import {
  integer,
  List,
  listOf,
  NULL_TAG,
  type Numbers,
  Real,
  reduction,
  scan,
  slice,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { countOnes, foldOf, inRuns, joined, MODEST_LIST } from "@xs-lang/core/internal";
import { add, multiply, subtract } from "../arithmetic/arithmetic.js";

const MANY = 256;
const ADDITION = { step: add.kernel, start: 0, ignoresZero: true, isAssociative: true };
const sumOfAny = reduction(ADDITION);
const MULTIPLICATION = { step: multiply.kernel, start: 1, isAssociative: true };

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
    hint: addedTextHint,
    effects: "none",
    role: { is: "reduce", fold: foldOf(ADDITION) },
    run: (xs) => (xs instanceof List ? quickSum(xs) : undefined) ?? sumOfAny(xs),
  }),
  word({
    name: "sums",
    aliases: ["cumsum"],
    signature: "sums xs:L -> L",
    summary: "The running total. From a null on, it is null.",
    examples: [["sums [5 -2 10]", "[5 3 13]"]],
    effects: "none",
    run: scan(ADDITION),
  }),
  word({
    name: "prod",
    signature: "prod xs:L|T -> num",
    summary: "Multiplies together the items that are not null.",
    examples: [["prod [2 3 0n 7]", "42"]],
    effects: "none",
    run: reduction(MULTIPLICATION),
  }),
  word({
    name: "prods",
    signature: "prods xs:L -> L",
    summary: "The running product. From a null on, it is null.",
    examples: [["prods [2 3 7]", "[2 6 42]"]],
    effects: "none",
    run: scan(MULTIPLICATION),
  }),
  word({
    name: "deltas",
    signature: "deltas xs:L -> L",
    summary: "Each item less the one before it, starting with the first item itself. It undoes sums.",
    examples: [["deltas [5 3 13]", "[5 -2 10]"]],
    effects: "none",
    run: (xs) => (xs.length === 0 ? listOf([]) : subtract(xs, previousItems(xs))),
  }),
];

function quickSum(xs: List): Value | undefined {
  if (xs.length <= MANY) return xs.length <= MODEST_LIST ? sumOfFewIntegers(xs) : undefined;
  const numbers = xs.viewNumbers();
  if (numbers?.type === "bool" && !numbers.tags) return countOnes(numbers.data as Uint8Array);
  return numbers?.type === "int" && numbers.data instanceof Float64Array ? sumOfWideIntegers(numbers) : undefined;
}

function sumOfFewIntegers(xs: List): number | undefined {
  let sum = 0;
  for (let i = 0; i < xs.length; i++) {
    const item = xs.at(i);
    if (typeof item !== "number") return undefined;
    sum += item;
    if (Math.abs(sum) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return sum;
}

/** Their sum may outgrow a double. So each is split in two, and thousands of either part add up exactly. */
function sumOfWideIntegers({ data, tags }: Numbers): Value {
  let sum = 0n;
  inRuns(data.length, (start, end) => {
    let highs = 0;
    let lows = 0;
    for (let i = start; i < end; i++) {
      const whole = tags?.[i] === NULL_TAG ? 0 : data[i];
      const high = Math.floor(whole / 2 ** 32);
      highs += high;
      lows += whole - high * 2 ** 32;
    }
    sum += (BigInt(highs) << 32n) + BigInt(lows);
  });
  return integer(sum);
}

/** The item before each, and 0 before the first. */
function previousItems(xs: List): List {
  const zero = xs.storedNumberType === "real" ? new Real(0) : 0;
  return joined([listOf([zero]), slice(xs, 0, xs.length - 1)]);
}

export function addedTextHint({ message }: { readonly message: string }): string | undefined {
  return message.includes("cannot add") && message.includes("a string")
    ? "tonumber reads numbers from text"
    : undefined;
}
