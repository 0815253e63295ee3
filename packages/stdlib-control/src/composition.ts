import { operator, type Word } from "@xs-lang/core";
import { Chain } from "@xs-lang/core/internal";

export const compositionWords: readonly Word[] = [
  operator({
    name: "compose",
    signature: "f:F compose g:F -> F",
    summary: "A function that runs `g` and then `f`.",
    examples: [["size:sqrt compose (sum); size [9 16]", "5.00000"]],
    effects: "none",
    run: (f, g) => new Chain([{ call: g }, { call: f }]),
  }),
  operator({
    name: "curry",
    signature: "x:any curry f:F -> F",
    summary: "A function that pushes `x` and then runs `f`. It is how a function keeps a local value.",
    examples: [["adder:(n:; n curry (+)); add5:adder 5; add5 10", "15"]],
    effects: "none",
    run: (x, f) => new Chain([{ push: x }, { call: f }]),
  }),
];
