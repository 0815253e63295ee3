import { Dict, type Limits, operator, pollAt, type Word } from "@xs-lang/core";
import { checkItems, weightOf } from "@xs-lang/core/internal";
import { descend } from "./nesting.js";

export const merge: Word = operator({
  name: "merge",
  signature: "a:D merge b:D -> D",
  summary:
    "The entries of both. Where both have a dictionary at a key those are merged too; anywhere else b's value wins.",
  examples: [
    [
      '(dict ["font" dict ["size" 10 "bold" 0b]]) merge dict ["font" dict ["size" 12]]',
      'dict ["font" dict ["size" 12 "bold" 0b]]',
    ],
    ['(dict ["tags" [1 2]]) merge dict ["tags" [3] "id" 7]', 'dict ["tags" [3] "id" 7]'],
  ],
  hint: ({ kind }) => (kind === "type" ? 'this merges dictionaries; tables have join, as in "id" join u t' : undefined),
  effects: "none",
  run: (a, b, machine) => merged(a, b, 1, machine.limits),
});

function merged(base: Dict, changes: Dict, depth: number, limits: Limits): Dict {
  descend(depth, limits);
  let result = base;
  for (let i = 0; i < changes.size; i++) {
    pollAt(i);
    const key = changes.keyAt(i);
    const value = changes.values.at(i);
    const old = base.get(key);
    result = result.with(
      key,
      old instanceof Dict && value instanceof Dict ? merged(old, value, depth + 1, limits) : value,
    );
  }
  checkItems(weightOf(result));
  return result;
}
