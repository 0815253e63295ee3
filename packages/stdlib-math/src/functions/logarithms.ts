import { type Broadcast, broadcast1, Real, type Value, type Word, word } from "@xs-lang/core";
import { log2, log10 } from "../big-integers.js";

export const logarithmWords: readonly Word[] = [
  word({
    name: "ln",
    aliases: ["log"],
    signature: "ln x:num -> R",
    summary: "The logarithm to base e.",
    examples: [
      ["ln [2 0]", "[0.69315 -inf]"],
      ["(ln 10**400)%ln 10", "400.00000"],
    ],
    effects: "none",
    run: logarithm(
      (a) => Math.log(a),
      (whole) => log2(whole) * Math.LN2,
    ),
  }),
  word({
    name: "log10",
    signature: "log10 x:num -> R",
    summary: "The logarithm to base 10.",
    examples: [
      ["log10 [100 0.1 0]", "[2.00000 -1.00000 -inf]"],
      ["floor log10 10**443", "443"],
    ],
    effects: "none",
    run: logarithm((a) => Math.log10(a), log10),
  }),
  word({
    name: "log2",
    signature: "log2 x:num -> R",
    summary: "The logarithm to base 2.",
    examples: [["log2 [0.5 1024 2**5000]", "[-1.00000 10.00000 5000.00000]"]],
    effects: "none",
    run: logarithm((a) => Math.log2(a), log2),
  }),
];

/** `ofHuge` takes the integers that are too large for a double. */
function logarithm(real: (a: number) => number, ofHuge: (whole: bigint) => number): Broadcast<[Value]> {
  const other = (value: Value): Real | undefined =>
    typeof value === "bigint" && Number(value) === Infinity ? new Real(ofHuge(value)) : undefined;
  return broadcast1({ real, nulls: "null", other });
}
