import { countStep, operator, Stream, type Word } from "@xs-lang/core";
import { bound, successor } from "./successor.js";

export const upto: Word = operator({
  name: "upto",
  signature: "a:num upto b:num -> T",
  summary: "The stream of the integers from a to b, both included. It is empty if b is less than a.",
  examples: [
    ["`L of 3 upto 6", "[3 4 5 6]"],
    ["2 head 1 upto 10**30", "[1 2]"],
    ["len 1 upto 0", "0"],
  ],
  effects: "none",
  run(a, b) {
    const [first, last] = [bound(a, "the start"), bound(b, "the end")];
    return new Stream(() => {
      let coming = first;
      return {
        next() {
          if (coming > last) return undefined;
          countStep();
          const item = coming;
          coming = successor(item);
          return item;
        },
        close() {},
      };
    });
  },
});
