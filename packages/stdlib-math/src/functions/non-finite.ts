import { Real, type Word, word } from "@xs-lang/core";

export const nonFiniteWords: readonly Word[] = [
  word({
    name: "inf",
    signature: "inf -> R",
    summary: "Infinity: the real that is greater than every other number. `neg inf` is the least.",
    examples: [
      ["[inf neg inf]", "[inf -inf]"],
      ["inf>10**400", "1b"],
    ],
    effects: "none",
    run: () => new Real(Infinity),
  }),
  word({
    name: "nan",
    signature: "nan -> R",
    summary: "The real that is not a number. It equals nothing, so `x ne x` finds it.",
    examples: [["x:[1 nan]; x ne x", "01b"]],
    effects: "none",
    run: () => new Real(Number.NaN),
  }),
];
