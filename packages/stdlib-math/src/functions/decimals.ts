import {
  broadcast2,
  describeType,
  isNumeric,
  mapAtoms,
  operator,
  refuse,
  reserveText,
  textOf,
  toDouble,
  type Value,
  type Word,
} from "@xs-lang/core";
import { fixedText, roundDouble, roundInteger } from "./decimal-rounding.js";

/** More places than any number has digits or any string has room for. */
const MAX_PLACES = 2 ** 31 - 1;

const roundToPlaces = broadcast2({
  // A safe integer is its own shortest form.
  int: (places, whole) => (places >= 0 ? whole : roundDouble(places, whole)),
  big: (places, whole) => roundInteger(Number(places), whole),
  real: roundDouble,
  nulls: "null",
  other: (_, x) => (x === null || isNumeric(x) ? undefined : refuseToRound(x)),
});

export const decimalWords: readonly Word[] = [
  operator({
    name: "dp",
    signature: "n:int dp x:num|N|L|T -> num",
    summary:
      "Rounds to n decimal places as a spreadsheet does: by the shortest decimal form, a half going away from " +
      "zero. A negative n rounds to tens, hundreds and so on. An integer stays one.",
    examples: [
      ["2 dp [3.14159 1.015 -0.005 7]", "[3.14000 1.02000 -0.01000 7]"],
      ["-3 dp [86500 499]", "[87000 0]"],
    ],
    effects: "none",
    run: (n, x) => roundToPlaces(bounded(n), x),
  }),
  operator({
    name: "fixed",
    signature: "n:int fixed x:num|N|L|T -> S",
    summary: "A number as text with exactly n decimals, rounded as by dp. Null stays null.",
    examples: [
      ["2 fixed [1.015 12 -0.001 0n]", '["1.02" "12.00" "0.00" 0N]'],
      ["0 fixed 2.5", '"3"'],
    ],
    effects: "none",
    run: (n, x) => mapAtoms(x, (atom) => withPlaces(bounded(n), atom)),
  }),
];

function bounded(places: number): number {
  return Math.max(-MAX_PLACES, Math.min(MAX_PLACES, places));
}

function withPlaces(places: number, atom: Value): Value {
  if (atom === null) return null;
  if (!isNumeric(atom)) return refuseToRound(atom);
  const number = typeof atom === "bigint" ? atom : toDouble(atom);
  if (typeof number === "number" && !Number.isFinite(number)) return textOf(atom);
  // The decimals are checked before they are made, and the whole text once its length is known.
  reserveText(Math.max(places, 0));
  const text = fixedText(places, number);
  reserveText(text.length);
  return text;
}

function refuseToRound(atom: Value): never {
  const hint = typeof atom === "string" ? "tonumber reads a number from text" : undefined;
  return refuse("type", `cannot round ${describeType(atom)}`, hint);
}
