import { Fn, List, makeList, operator, type Value, word } from "@xs-lang/core";
import { allocateIndices, allocateNumbers, columnOf, IntList, select, slice } from "@xs-lang/core/internal";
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
  run: (xs) => groupsOf(xs, (order) => new IntList(order)),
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
    counts.set(sizesOf(classes));
    return classes.keying(new IntList(counts));
  },
});

export const groupby = operator({
  name: "groupby",
  signature: "f:any groupby xs:items -> D",
  summary:
    "A dictionary from each result of f to the items that gave it. In place of f, a key groups a table's rows " +
    "by that column, and a list of keys by those columns together.",
  examples: [
    ["(v:; v mod 3) groupby 1 to 5", "dict [1 [1 4] 2 [2 5] 0 [3]]"],
    ['t:flip dict ["k" ["a" "b" "a"] "n" [1 2 4]]; ("n"@)\'"k" groupby t', 'dict ["a" [1 4] "b" [2]]'],
    ['t:flip dict ["x" [0 0 0] "y" [1 2 1]]; len\'["x" "y"] groupby t', "dict [[0 1] 2 [0 2] 1]"],
  ],
  effects: "machine",
  left: "function",
  run(by, items, machine) {
    const keys = by instanceof Fn ? (machine.runLoop({ kind: "mapOne", body: by, items }) as List) : cellsAt(items, by);
    return groupsOf(keys, (order) => select(items, order));
  },
});

function cellsAt(rows: List, key: Value): List {
  if (!(key instanceof List)) return columnOf(rows, key);
  const columns = Array.from(key, (name) => columnOf(rows, name));
  return makeList(rows.length, (row) => makeList(columns.length, (column) => columns[column].at(row)));
}

/** Sorts the indices by key, by counting. `arrange` turns them into one list, of which each group is a stretch. */
function groupsOf(keys: List, arrange: (order: Float64Array) => List): Value {
  const classes = new KeyClasses(keys);
  const { ids } = classes;
  const ends = startsOf(sizesOf(classes));
  const order = allocateNumbers(ids.length);
  // Filling a group moves its start along to its end.
  for (let i = 0; i < ids.length; i++) order[ends[ids[i]]++] = i;
  const arranged = arrange(order);
  return classes.keying(makeList(classes.count, (id) => slice(arranged, id === 0 ? 0 : ends[id - 1], ends[id])));
}

function sizesOf({ ids, count }: KeyClasses): Int32Array {
  const sizes = allocateIndices(count);
  for (let i = 0; i < ids.length; i++) sizes[ids[i]]++;
  return sizes;
}

function startsOf(sizes: Int32Array): Int32Array {
  const starts = allocateIndices(sizes.length);
  for (let id = 1; id < sizes.length; id++) starts[id] = starts[id - 1] + sizes[id - 1];
  return starts;
}
