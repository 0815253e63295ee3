import {
  type Broadcast,
  broadcast1,
  describeType,
  integer,
  isNumeric,
  type Kernel,
  mapAtoms,
  refuse,
  reserveBits,
  toDouble,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { vectorised } from "@xs-lang/core/internal";
import { productOfRange } from "../big-integers.js";

export const elementaryWords: readonly Word[] = [
  word({
    name: "floor",
    signature: "floor x:num -> Z",
    summary: "The nearest integer at or below x.",
    examples: [
      ["floor [6.7 -6.7]", "[6 -7]"],
      ["floor 1.0%0", "error: domain"],
    ],
    effects: "none",
    run: rounding(vectorised("floor", (a) => Math.floor(a) + 0)),
  }),
  word({
    name: "ceil",
    signature: "ceil x:num -> Z",
    summary: "The nearest integer at or above x.",
    examples: [["ceil [6.1 -6.7 -0.5]", "[7 -6 0]"]],
    effects: "none",
    run: rounding(vectorised("ceil", (a) => Math.ceil(a) + 0)),
  }),
  word({
    name: "round",
    signature: "round x:num -> Z",
    summary: "The nearest integer. A half goes away from zero.",
    examples: [["round [6.4 6.5 -6.5]", "[6 7 -7]"]],
    effects: "none",
    run: rounding(vectorised("round", (a) => (a < 0 ? 0 - Math.round(-a) : Math.round(a) + 0))),
  }),
  word({
    name: "sqrt",
    signature: "sqrt x:num -> R",
    summary: "The square root; nan for a negative number.",
    examples: [["sqrt [81 0.25 -1]", "[9.00000 0.50000 nan]"]],
    effects: "none",
    run: broadcast1({ real: vectorised("sqrt", (a) => Math.sqrt(a)) }),
  }),
  word({
    name: "exp",
    signature: "exp x:num -> R",
    summary: "Raises e to the power x.",
    examples: [["exp [0 2]", "[1.00000 7.38906]"]],
    effects: "none",
    run: broadcast1({ real: (a) => Math.exp(a) }),
  }),
  word({
    name: "fact",
    signature: "fact n:num|N|L|T -> Z",
    summary: "The exact factorial. A real loses its fraction first.",
    examples: [
      ["fact [4 4.9 22]", "[24 24 1124000727777607680000]"],
      ["fact 1e9", "error: limit"],
    ],
    effects: "none",
    run: (n) => mapAtoms(n, factorial),
  }),
];

function rounding(real: Kernel["real"]): Broadcast<[Value]> {
  return broadcast1({ verb: "round", gives: "Z", int: vectorised("same", (a) => a), big: (a) => a, real });
}

function factorial(value: Value): Value {
  if (value === null) return null;
  if (!isNumeric(value)) return refuse("type", `cannot work on ${describeType(value)}`);
  if (!(toDouble(value) >= 0)) return refuse("domain", "needs a number that is 0 or more");
  const n = Math.trunc(toDouble(value));
  // Stirling's formula, rounded down.
  if (n > 2) reserveBits(n * Math.log2(n / Math.E));
  return integer(productOfRange(2, n));
}
