import {
  concatenate,
  describeType,
  List,
  listOf,
  makeList,
  operator,
  refuse,
  resolved,
  type Value,
} from "@xs-lang/core";
import { characterCount, checkItems, cycle, joinText } from "@xs-lang/core/internal";
import { asSequence, checkCount, cycled, lengthOf, type Sequence } from "../sequence.js";

export const rep = operator({
  name: "rep",
  signature: "n:int rep xs:any -> L|S",
  summary: "A list or string n times over. Any other value gives a list of n copies.",
  examples: [
    ['3 rep "-="', '"-=-=-="'],
    ["2 rep [0 [1]]", "[0 [1] 0 [1]]"],
    ["2 rep 7", "[7 7]"],
  ],
  effects: "none",
  run(times, value) {
    checkCount(times);
    const items = asSequence(resolved(value));
    return cycled(items, 0, times * lengthOf(items));
  },
});

export const pad = operator({
  name: "pad",
  signature: "fill:any pad rows:L -> L",
  summary: "Lengthens each row to the longest by adding fill at its end. Strings need a fill of one character.",
  examples: [
    ["0n pad [[1] [2 3] []]", "[[1 0N] [2 3] [0N 0N]]"],
    ['" " pad ["id" "name"]', '["id  " "name"]'],
  ],
  effects: "none",
  run(fill, rows) {
    let width = 0;
    let cellsPerColumn = 0;
    for (const row of rows) {
      width = Math.max(width, lengthOf(asPaddable(row)));
      if (row instanceof List) cellsPerColumn++;
    }
    checkItems(width * cellsPerColumn);
    return makeList(rows.length, (i) => lengthen(asPaddable(rows.at(i)), width, fill));
  },
});

function asPaddable(row: Value): Sequence {
  if (row instanceof List || typeof row === "string") return row;
  return refuse("type", `needs rows that are lists or strings, not ${describeType(row)}`);
}

function lengthen(row: Sequence, width: number, fill: Value): Sequence {
  const missing = width - lengthOf(row);
  if (missing === 0) return row;
  if (row instanceof List) return concatenate([row, cycle(listOf([fill]), 0, missing)]);
  if (typeof fill !== "string") refuse("type", `needs a character to fill a string with, not ${describeType(fill)}`);
  if (characterCount(fill) !== 1) refuse("length", `needs one character to fill with, not ${characterCount(fill)}`);
  return joinText(row, cycled(fill, 0, missing) as string);
}
