import {
  type Caller,
  Dict,
  describeType,
  Fn,
  gather,
  List,
  type Machine,
  makeList,
  operator,
  orderOfRows,
  Real,
  refuse,
  reserveValues,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import {
  keyColumn,
  listOfIntegers,
  noteMissingColumn,
  orderByComparing,
  orderOf,
  SHORT_LIST,
  sorted,
  ValueIndex,
} from "@xs-lang/core/internal";
import { itemsOf, rearranged } from "./operands.js";

export const sortingWords: readonly Word[] = [
  word({
    name: "asc",
    aliases: ["sorted"],
    signature: "asc xs:any -> L|S|D",
    summary:
      "Sorts a list or a string from least to greatest, or a dictionary by its values. An atom gives a list of one.",
    examples: [
      ['asc [10 "b" 0n 2.5 [1]]', '[0N 2.50000 10 [1] "b"]'],
      ['asc "stack"', '"ackst"'],
    ],
    effects: "none",
    role: { is: "sort", descending: false },
    run: (xs) => sortedValue(xs, false),
  }),
  word({
    name: "dsc",
    signature: "dsc xs:any -> L|S|D",
    summary: "Sorts a list or a string from greatest to least, or a dictionary by its values. Ties keep their order.",
    examples: [
      ["dsc [4 9 4.0 6]", "[9 6 4 4.00000]"],
      ['dsc dict ["tea" 2 "milk" 5]', 'dict ["milk" 5 "tea" 2]'],
    ],
    effects: "none",
    role: { is: "sort", descending: true },
    run: (xs) => sortedValue(xs, true),
  }),
  word({
    name: "iasc",
    signature: "iasc xs:L|S -> L",
    summary: "The indices that put xs in ascending order. Use them to sort one list by another.",
    examples: [['(iasc [52 19 33])@["Ada" "Bo" "Cy"]', '["Bo" "Cy" "Ada"]']],
    effects: "none",
    run: (xs) => indexList(orderOf(itemsOf(xs), false)),
  }),
  word({
    name: "idsc",
    signature: "idsc xs:L|S -> L",
    summary: "The indices that put xs in descending order. Ties keep their order.",
    examples: [["idsc [5 8 5 9]", "[3 1 0 2]"]],
    effects: "none",
    run: (xs) => indexList(orderOf(itemsOf(xs), true)),
  }),
  operator({
    name: "sort",
    signature: "f:F sort xs:L|S -> L|S",
    summary:
      "Sorts by a function of two items, which gives a negative number if the first belongs first, a positive one " +
      "if it belongs last, and 0 for a tie.",
    examples: [
      ["(a:; b:; (abs a)-abs b) sort [-7 2 -4]", "[2 -4 -7]"],
      ["(<) sort [2 1]", "error: type"],
    ],
    hint: ({ message }) =>
      message.includes("for f, not")
        ? 'order sorts a table by its columns, as in "n" order; asc sorts a list'
        : undefined,
    effects: "machine",
    run(f, xs, machine) {
      const caller = machine.caller(f);
      return inOrder(
        xs,
        orderByComparing(itemsOf(xs), (a, b) => comparisonBy(caller, a, b)),
      );
    },
  }),
  operator({
    name: "sortby",
    signature: "f:any sortby xs:L|S|D -> L|S|D",
    summary:
      "Sorts by what f gives for each item. In place of f, a key sorts a table by that column, and a list of keys " +
      "by each column in turn. An index does the same for rows that are lists. A dictionary is sorted by its values.",
    examples: [
      ["abs sortby [-7 2 -4]", "[2 -4 -7]"],
      ['"who"@"age" sortby flip dict ["who" ["Ada" "Bo"] "age" [52 19]]', '["Bo" "Ada"]'],
      ['1 sortby [["Ada" 52] ["Bo" 19]]', '[["Bo" 19] ["Ada" 52]]'],
      ['"y"@["x" "y"] sortby flip dict ["x" [1 0 1] "y" [9 8 7]]', "[8 7 9]"],
    ],
    effects: "machine",
    left: "function",
    run: (by, xs, machine) => inOrder(xs, orderBy(by, xs instanceof Dict ? xs.values : itemsOf(xs), machine)),
  }),
];

function sortedValue(xs: Value, descending: boolean): Value {
  if (xs instanceof Dict) return inOrder(xs, orderOf(xs.values, descending));
  return rearranged(xs, (items) => sorted(items, descending));
}

function inOrder(xs: List | string | Dict, order: ArrayLike<number>): Value {
  if (xs instanceof Dict) {
    // The keys are known to differ, so none is hashed until one is sought.
    reserveValues(order.length);
    const keys = new Array<Value>(order.length);
    for (let i = 0; i < keys.length; i++) keys[i] = xs.keyAt(order[i]);
    return new Dict(
      new ValueIndex(keys),
      makeList(order.length, (i) => xs.values.at(order[i])),
    );
  }
  return rearranged(xs, (items) => gather(items, order));
}

function orderBy(by: Value, items: List, machine: Machine): ArrayLike<number> {
  if (by instanceof Fn) return orderOf(machine.runLoop({ kind: "mapOne", body: by, items }) as List, false);
  for (const key of by instanceof List ? by : [by]) noteMissingColumn(items, key);
  if (!(by instanceof List)) return orderOf(keyColumn(items, by), false);
  const keys = Array.from(by, (key) => ({ column: keyColumn(items, key) }));
  return orderOfRows(keys, items.length);
}

function comparisonBy(caller: Caller, a: Value, b: Value): number {
  const result = caller.one(a, b);
  if (typeof result === "number" || typeof result === "bigint") return Number(result);
  if (result instanceof Real) return result.value;
  return refuse("type", `needs a number from its function, not ${describeType(result)}`, "cmp gives -1, 0 or 1");
}

function indexList(indices: ArrayLike<number>): List {
  if (indices.length <= SHORT_LIST) return makeList(indices.length, (i) => indices[i]);
  return listOfIntegers(indices instanceof Int32Array ? indices : Int32Array.from(indices));
}
