import { allocateIntegers, type Dict, Fn, List, operator, word } from "@xs-lang/core";
import { keyColumn, listOfIntegers, noteMissingColumn, partition } from "@xs-lang/core/internal";
import { KeyGroups } from "./key-groups.js";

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
    const indices = allocateIntegers(xs.length, 0, xs.length);
    for (let i = 0; i < indices.length; i++) indices[i] = i;
    return groupsOf(listOfIntegers(indices), KeyGroups.of(xs));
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
    const keys = KeyGroups.of(xs);
    return keys.keying(listOfIntegers(keys.groups.sizes));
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
    if (!(by instanceof Fn)) for (const key of by instanceof List ? by : [by]) noteMissingColumn(items, key);
    if (by instanceof List) {
      const columns = Array.from(by, (key) => keyColumn(items, key));
      return groupsOf(items, KeyGroups.ofRows(columns, items.length));
    }
    const keys =
      by instanceof Fn ? (machine.runLoop({ kind: "mapOne", body: by, items }) as List) : keyColumn(items, by);
    return groupsOf(items, KeyGroups.of(keys));
  },
});

function groupsOf(items: List, keys: KeyGroups): Dict {
  return keys.keying(partition(items, keys.groups));
}
