import {
  concatenate,
  Dict,
  describeType,
  List,
  ListBuilder,
  listOf,
  operator,
  pollAt,
  refuse,
  resolved,
  Stream,
  type Value,
  word,
} from "@xs-lang/core";
import { append, joinText, prepend, toArray } from "@xs-lang/core/internal";
import { joinAll } from "../sequence.js";
import { joinLazily } from "./joined-stream.js";

export const join = operator({
  name: ",",
  signature: "a:any , b:any -> any",
  summary:
    "Joins two lists or two strings, or merges two dictionaries, where b's values win. Anything else joins as " +
    "one item. With a stream on either side it gives a stream.",
  examples: [
    ["[1 2],[3]", "[1 2 3]"],
    ["0,[1 2],3", "[0 1 2 3]"],
    ['"note","book"', '"notebook"'],
    ['(dict ["x" 1 "y" 2]),dict ["x" 9]', 'dict ["x" 9 "y" 2]'],
    ["3#7,from 0", "[7 0 1]"],
  ],
  effects: "none",
  role: { is: "join" },
  run: joinTwo,
});

export const cons = operator({
  name: ",,",
  signature: "a:any ,, b:any -> L",
  summary: "Puts a in front of the list b as one item, even if it is a list. If only a is a list, b goes at its end.",
  examples: [
    ["[1 2],,[[3 4]]", "[[1 2] [3 4]]"],
    ['[1 2],,"x"', '[1 2 "x"]'],
    ["1,,2", "error: type"],
  ],
  effects: "none",
  run(a, b) {
    const right = resolved(b);
    if (right instanceof List) return prepend(right, a);
    const left = resolved(a);
    if (left instanceof List) return append(left, right);
    return refuse("type", `needs a list on one side, not ${describeType(a)} and ${describeType(b)}`);
  },
});

export const cat = word({
  name: "cat",
  signature: "cat xs:L|S -> any",
  summary: "Joins all the items, as `,` joins two.",
  examples: [
    ["cat [[1] [] [2 3]]", "[1 2 3]"],
    ['cat ["un" "do"]', '"undo"'],
    ['cat [dict ["x" 1] dict ["y" 2]]', 'dict ["x" 1 "y" 2]'],
  ],
  effects: "none",
  run(xs) {
    if (typeof xs === "string" || xs.length === 0 || (xs.storedNumberType && xs.length > 1)) return xs;
    const items = toArray(xs);
    if (items.every((item) => item instanceof List)) return concatenate(items);
    return items.every((item) => typeof item === "string") ? joinAll(items) : items.reduce(joinNext);
  },
});

export const cats = word({
  name: "cats",
  signature: "cats xs:items -> L",
  summary: "What `cat` has joined so far, at each item.",
  examples: [
    ['cats ["usr" "/lib" "/xs"]', '["usr" "usr/lib" "usr/lib/xs"]'],
    ["cats [[1] [2 3]]", "[[1] [1 2 3]]"],
  ],
  effects: "none",
  run(xs) {
    const steps = new ListBuilder();
    let joined: Value = null;
    for (let i = 0; i < xs.length; i++) {
      joined = i === 0 ? xs.at(0) : joinNext(joined, xs.at(i), i);
      steps.push(joined);
    }
    return steps.finish();
  },
});

function joinTwo(a: Value, b: Value): Value {
  if (typeof a === "string" && typeof b === "string") return joinText(a, b);
  if (typeof b !== "object" && a instanceof List) return append(a, b);
  if (a instanceof Stream || b instanceof Stream) return joinLazily(a, b);
  if (a instanceof List) return b instanceof List ? concatenate([a, b]) : append(a, b);
  if (b instanceof List) return prepend(b, a);
  return a instanceof Dict && b instanceof Dict ? merge(a, b) : listOf([a, b]);
}

function joinNext(joined: Value, item: Value, index: number): Value {
  pollAt(index);
  return joinTwo(joined, item);
}

function merge(base: Dict, changes: Dict): Dict {
  let merged = base;
  for (let i = 0; i < changes.size; i++) {
    pollAt(i);
    merged = merged.with(changes.keyAt(i), changes.values.at(i));
  }
  return merged;
}
