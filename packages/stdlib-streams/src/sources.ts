import { countStep, operator, Stream, type Value, word } from "@xs-lang/core";
import { bound, successor } from "./successor.js";

export const stream = word({
  name: "stream",
  signature: "stream xs:T|items -> T",
  summary: "A stream of a list's items or a string's characters. Words that work on it lazily wait until it is read.",
  examples: [
    ["stream [1 2 3]", "<stream>"],
    ["first (v:; 12%v)'stream [4 0]", "3"],
  ],
  effects: "none",
  run: (xs) => (xs instanceof Stream ? xs : Stream.of(xs)),
});

export const from = word({
  name: "from",
  signature: "from n:num -> T",
  summary: "The endless stream of the integers from n up.",
  examples: [
    ["4#from -1", "[-1 0 1 2]"],
    ["first (v:; 2000<v*v) filter from 1", "45"],
  ],
  effects: "none",
  run(n) {
    return successive(bound(n, "the start"), successor);
  },
});

export const iterate = operator({
  name: "iterate",
  signature: "f:F iterate x:any -> T",
  summary: "The endless stream of x, then f of x, then f of that, and so on.",
  examples: [
    ["4#(3*) iterate 1", "[1 3 9 27]"],
    ["first'6#(p:; [last p sum p]) iterate [0 1]", "[0 1 1 2 3 5]"],
  ],
  effects: "machine",
  run(fn, start, machine) {
    const caller = machine.lazyCaller(fn);
    return successive(start, (item) => caller.one(item));
  },
});

/** An endless stream. Each item is made only when it is asked for, never one ahead. */
function successive<Item extends Value>(start: Item, after: (item: Item) => Item): Stream {
  return new Stream(() => {
    let latest: Item | undefined;
    return {
      next() {
        countStep();
        latest = latest === undefined ? start : after(latest);
        return latest;
      },
      close() {},
    };
  });
}
