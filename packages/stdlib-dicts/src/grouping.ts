import { type Dict, Fn, List, makeList, operator, type Value, word } from "@xs-lang/core";
import { allocateNumbers, IntList, keyColumn, partition } from "@xs-lang/core/internal";
import { KeyClasses } from "./key-classes.js";

export const group = word({
  name: "group",
  signature: "group xs:items -> D",
  summary: "A dictionary from each distinct item to the indices where it occurs.",
  examples: [
    ["group [7 9 7 7]", "dict [7 [0 2 3] 9 [1]]"],
    ['group "noon"', 'dict ["n" [0 3] "o" [1 2]]'],
  ],
  effects: "none",
  run(xs) {
    const indices = allocateNumbers(xs.length);
    for (let i = 0; i < indices.length; i++) indices[i] = i;
    return groupsOf(new IntList(indices), xs);
  },
});

export const freq = word({
  name: "freq",
  signature: "freq xs:items -> D",
  summary: "A dictionary from each distinct item to how often it occurs.",
  examples: [
    ['freq ["tea" "milk" "tea"]', 'dict ["tea" 2 "milk" 1]'],
    ['"s"@freq "mississippi"', "4"],
  ],
  effects: "none",
  run(xs) {
    const classes = new KeyClasses(xs);
    const counts = allocateNumbers(classes.count);
    counts.set(classes.sizes());
    return classes.keying(new IntList(counts));
  },
});

export const groupby = operator({
  name: "groupby",
  signature: "f:any groupby xs:items -> D",
  summary:
    "A dictionary from each result of f to the items that gave it. In place of f, a key groups a table's rows " +
    "by that column, and a list of keys by those columns together. An index does the same for rows that are lists.",
  examples: [
    ["(v:; v mod 3) groupby 1 to 5", "dict [1 [1 4] 2 [2 5] 0 [3]]"],
    ['t:flip dict ["k" ["a" "b" "a"] "n" [1 2 4]]; ("n"@)\'"k" groupby t', 'dict ["a" [1 4] "b" [2]]'],
    ['t:flip dict ["x" [0 0 0] "y" [1 2 1]]; len\'["x" "y"] groupby t', "dict [[0 1] 2 [0 2] 1]"],
  ],
  effects: "machine",
  left: "function",
  run(by, items, machine) {
    const keys = by instanceof Fn ? (machine.runLoop({ kind: "mapOne", body: by, items }) as List) : cellsAt(items, by);
    return groupsOf(items, keys);
  },
});

function cellsAt(rows: List, key: Value): List {
  if (!(key instanceof List)) return keyColumn(rows, key);
  const columns = Array.from(key, (name) => keyColumn(rows, name));
  return makeList(rows.length, (row) => makeList(columns.length, (column) => columns[column].at(row)));
}

function groupsOf(items: List, keys: List): Dict {
  const classes = new KeyClasses(keys);
  return classes.keying(partition(items, classes.ids, classes.sizes()));
}
