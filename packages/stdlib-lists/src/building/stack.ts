import { List, listOf, operator, reserveValues, resolved, word } from "@xs-lang/core";
import { SHORT_LIST } from "@xs-lang/core/internal";
import { checkCount } from "../sequence.js";

/** A place on the stack, which regrows, and perhaps a box for the item. */
const BYTES_ON_STACK = 40;

export const enlist = operator({
  name: "enlist",
  signature: "n:int enlist ... -> L",
  summary: "Collects the top n values of the stack into a list, top first.",
  examples: [
    ['2 enlist "x" [1 2] 9', '["x" [1 2]] 9'],
    ["1 enlist 7", "[7]"],
    ["3 enlist 1 2", "error: stack"],
  ],
  effects: "machine",
  run(count, machine) {
    checkCount(count);
    return listOf(machine.stack.take(count));
  },
});

export const delist = word({
  name: "^",
  signature: "^ xs:any -> ...",
  summary: "Spreads a list's items over the stack, the first on top. Any other value stays as it is.",
  examples: [
    ["^[10 20]", "10 20"],
    ["[0 ^[1 2] 3]", "[0 1 2 3]"],
    ['^"word"', '"word"'],
  ],
  effects: "machine",
  role: { is: "spread" },
  run(value, { stack }) {
    const items = resolved(value);
    if (!(items instanceof List)) return stack.push(items);
    if (items.length > SHORT_LIST) reserveValues(stack.depth + items.length, BYTES_ON_STACK);
    for (let i = items.length - 1; i >= 0; i--) stack.push(items.at(i));
  },
});
