import { listOf, operator, slice, type Word } from "@xs-lang/core";
import { cycle, joined } from "@xs-lang/core/internal";

export const lag: Word = operator({
  name: "lag",
  aliases: ["shift", ["lead", "-1 lag"]],
  signature: "n:int lag xs:L -> L",
  summary: "The items moved n places later, or earlier if n is negative, with nulls in the gap.",
  examples: [
    ["1 lag [10 20 30]", "[0N 10 20]"],
    ["-2 lag [10 20 30]", "[30 0N 0N]"],
  ],
  effects: "none",
  run(n, xs) {
    const { length } = xs;
    const count = Math.min(Math.abs(n), length);
    if (count === 0) return xs;
    const gap = cycle(listOf([null]), 0, count);
    return joined(n > 0 ? [gap, slice(xs, 0, length - count)] : [slice(xs, count, length), gap]);
  },
});
