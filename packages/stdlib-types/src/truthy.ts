import { List, Stream, type Value, type Word, word } from "@xs-lang/core";
import { Literal } from "@xs-lang/core/internal";
import { toBoolean } from "./convert.js";

export const truthy: Word = word({
  name: "truthy",
  signature: "truthy x:any -> B",
  summary:
    'One boolean for a whole value: false for 0b, zero, null, "false" and whatever is empty. ' +
    "It reads one item of a stream.",
  examples: [
    ['truthy\'[0.0 "" [] () "no" [0]]', "000011b"],
    ["truthy (0>) filter stream [1 2]", "0b"],
    ["truthy from 0", "1b"],
  ],
  effects: "none",
  run: (x) => isTruthy(x),
});

function isTruthy(x: Value): boolean {
  if (x instanceof List) return x.length > 0;
  if (x instanceof Literal) return x.block.statements.some((statement) => statement.length > 0);
  return x instanceof Stream ? hasItem(x) : toBoolean(x);
}

function hasItem(stream: Stream): boolean {
  const cursor = stream.open();
  try {
    return cursor.next() !== undefined;
  } finally {
    cursor.close();
  }
}
