// Visiting every value in nested dictionaries and lists. A string is one value, and a stream is read into a list.

import {
  type Caller,
  Dict,
  type Limits,
  List,
  ListBuilder,
  listOf,
  makeList,
  operator,
  reserveValues,
  Stream,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { checkItems, weightOf } from "@xs-lang/core/internal";
import { descend } from "./nesting.js";

/** About what a path takes for each step, the list that holds them included. */
const BYTES_PER_STEP = 40;

export const paths: Word = word({
  name: "paths",
  signature: "paths x:any -> L",
  summary:
    "The path to every value inside nested dictionaries and lists, as `at` takes it. Each comes before those below it.",
  examples: [
    ['paths dict ["id" 7 "tags" ["new" "sale"]]', '[["id"] ["tags"] ["tags" 0] ["tags" 1]]'],
    ["x:[5 [6]]; (p:; p at x)'paths x", "[5 [6] 6]"],
  ],
  effects: "none",
  run: (x, machine) => pathsIn(x, machine.limits),
});

export const walk: Word = operator({
  name: "walk",
  signature: "f:F walk x:any -> any",
  summary:
    "Replaces every value in nested dictionaries and lists with f of it, innermost first and x itself last. Keys stay.",
  examples: [
    ["(v:; if (type v)==`L (rev v) (v)) walk [1 [2 3]]", "[[3 2] 1]"],
    ['(v:; if (type v)==`S (trim v) (v)) walk dict ["to" [" Kim "]]', 'dict ["to" ["Kim"]]'],
  ],
  effects: "machine",
  run: (f, x, machine) => rebuilt(x, machine.caller(f), machine.limits),
});

function pathsIn(root: Value, limits: Limits): List {
  const found = new ListBuilder();
  const steps: Value[] = [];
  // A path repeats all the steps above it, so the result can be far larger than the value.
  let total = 0;
  const visit = (value: Value, weightAbove: number): void => {
    const children = childrenOf(value);
    if (!children) return;
    descend(steps.length + 1, limits);
    for (let i = 0; i < children.length; i++) {
      const step = value instanceof Dict ? value.keyAt(i) : i;
      const weight = weightAbove + weightOf(step);
      total += weight;
      checkItems(total);
      reserveValues(steps.push(step), BYTES_PER_STEP);
      found.push(listOf(steps.slice()));
      visit(children.at(i), weight);
      steps.pop();
    }
  };
  visit(root, 0);
  return found.finish();
}

function rebuilt(root: Value, caller: Caller, limits: Limits): Value {
  const visit = (value: Value, depth: number): Value => {
    const children = childrenOf(value);
    if (!children) return caller.one(value);
    descend(depth, limits);
    const changed = makeList(children.length, (i) => visit(children.at(i), depth + 1));
    return caller.one(value instanceof Dict ? value.withValues(changed) : changed);
  };
  return visit(root, 1);
}

function childrenOf(value: Value): List | undefined {
  if (value instanceof Dict) return value.values;
  if (value instanceof Stream) return value.toList();
  return value instanceof List ? value : undefined;
}
