import {
  concatenate,
  Dict,
  type Fn,
  Groups,
  type GroupValues,
  gather,
  type Indices,
  List,
  ListBuilder,
  listOf,
  type Machine,
  numbersOf,
  operator,
  refuse,
  resolved,
  Stream,
  tableFunction,
  type Value,
  type Word,
  XsError,
} from "@xs-lang/core";
import { type Column, Columns, keyNames, quoted, repeated, roomForRows, rowsAt, tableFrom } from "./columns.js";
import { noteIfFunction } from "./notes.js";

export const by: Word = operator({
  name: "by",
  aliases: ["agg", "summarise", "summarize"],
  signature: "keys:any by f:F t:L -> L",
  summary:
    "A row for each group of rows with the same keys, in order of first appearance: the keys, then what f binds. In f " +
    "the group's columns are variables, and the group is `rows`. Lists give several rows. `[]` is the whole table.",
  examples: [
    [
      't:flip dict ["k" ["a" "b" "a"] "n" [1 2 4]]; "k" by (total:sum n) t',
      '[dict ["k" "a" "total" 5] dict ["k" "b" "total" 2]]',
    ],
    ['[] by (top:2 head dsc n; of:len rows) flip dict ["n" [1 2 4]]', '[dict ["top" 4 "of" 3] dict ["top" 2 "of" 3]]'],
  ],
  hint: ({ message }) =>
    message.includes("for f, not") ? 'put the results in brackets, as in "city" by (total:sum n)' : undefined,
  effects: "machine",
  run(keys, f, t, machine) {
    const columns = new Columns(t);
    const keyColumns = keyNames(keys).map((name): Column => [name, columns.get(name)]);
    if (columns.length === 0) return summaryOfNoRows(keyColumns, f, columns, machine);
    const groups = groupsBy(keyColumns, columns.length);
    const results = resultsOf(f, columns, groups, machine);
    const oneEach = groups.count === columns.length ? keyColumns : rowsAt(keyColumns, groups.firsts);
    return summary(oneEach, results, groups);
  },
});

export const per: Word = operator({
  name: "per",
  aliases: ["transform"],
  signature: "keys:any per f:F t:L -> L",
  summary: "As derive, within each group of rows with the same keys. The rows stay where they are.",
  examples: [
    ['t:flip dict ["k" ["a" "b" "a"] "n" [1 2 3]]; "share"@"k" per (share:n%%sum n) t', "[0.25000 1.00000 0.75000]"],
    ['t:flip dict ["k" ["a" "b" "a"] "n" [1 2 3]]; "before"@"k" per (before:1 lag n) t', "[0N 0N 1]"],
  ],
  effects: "machine",
  run(keys, f, t, machine) {
    const columns = new Columns(t);
    const keyColumns = keyNames(keys).map((name): Column => [name, columns.get(name)]);
    if (columns.isBare) return t;
    if (columns.length === 0) return tableFrom([...columns.all, ...columnsWithoutRows(f, columns, machine)]);
    const groups = groupsBy(keyColumns, columns.length);
    const results = resultsOf(f, columns, groups, machine);
    if (results.length === 0) return columns.table;
    return tableFrom([
      ...columns.all,
      ...results.map(([name, values]): Column => [name, inPlace(name, values, groups)]),
    ]);
  },
});

function resultsOf(f: Fn, columns: Columns, groups: Groups, machine: Machine): Result[] {
  const results = tableFunction(machine, f, columns.table).callByGroup(groups);
  for (const [name, { by, values }] of results) if (by === "group") noteIfFunction(name, values.at(0));
  return results;
}

export function groupsBy(keys: readonly Column[], length: number): Groups {
  return Groups.of(
    keys.map(([, cells]) => cells),
    length,
  );
}

/** With no keys the one group is empty. With some there is no group, and f runs only to show its columns. */
function summaryOfNoRows(keys: readonly Column[], f: Fn, columns: Columns, machine: Machine): List {
  if (keys.length > 0)
    return columns.isBare ? listOf([]) : tableFrom([...keys, ...columnsWithoutRows(f, columns, machine)]);
  const bound = tableFunction(machine, f, columns.table).bindings();
  const results = Array.from(bound, ([name, value]): Result => [name, { by: "group", values: listOf([value]) }]);
  return summary([], results, Groups.of([], 1));
}

function columnsWithoutRows(f: Fn, columns: Columns, machine: Machine): Column[] {
  try {
    return Array.from(tableFunction(machine, f, columns.table).bindings(), ([name]) => [name, listOf([])]);
  } catch (thrown) {
    // No real group is empty, so f need not be ready for that, as `0@amount` is not.
    if (thrown instanceof XsError && ["domain", "type", "length"].includes(thrown.kind)) return [];
    throw thrown;
  }
}

type Result = [name: Value, values: GroupValues];

function summary(keys: readonly Column[], results: readonly Result[], groups: Groups): List {
  const settled = results.map(
    ([name, { by, values }]): Result => [name, { by, values: by === "row" ? values : withoutStreams(values) }],
  );
  const sizes = rowsOfEach(settled, groups);
  if (!sizes) {
    const columns = [...keys, ...settled.map(([name, { values }]): Column => [name, values])];
    return columns.length > 0 ? tableFrom(columns) : repeated(Dict.from([]), groups.count);
  }
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const owners = roomForRows(total, groups.count, keys.length + settled.length);
  for (let id = 0, row = 0; id < sizes.length; row += sizes[id++])
    for (let i = 0; i < sizes[id]; i++) owners[row + i] = id;
  const columnOf = ({ by, values }: GroupValues): List =>
    by === "row" ? gather(values, groups.rows) : spread(values, sizes, owners);
  return tableFrom([...rowsAt(keys, owners), ...settled.map(([name, values]): Column => [name, columnOf(values)])]);
}

/** How many rows each group gives; `undefined` if none has bound a list. */
function rowsOfEach(results: readonly Result[], groups: Groups): Int32Array | undefined {
  const lists = results.filter(([, { by, values }]) => by === "row" || hasLists(values));
  if (lists.length === 0) return undefined;
  const lengthIn = (id: number, { by, values }: GroupValues): number | undefined => {
    const value = by === "row" ? undefined : values.at(id);
    return by === "row" ? groups.sizes[id] : value instanceof List ? value.length : undefined;
  };
  return Int32Array.from({ length: groups.count }, (_, id) => {
    let known: { name: Value; length: number } | undefined;
    for (const [name, values] of lists) {
      const length = lengthIn(id, values);
      if (length === undefined || length === known?.length) continue;
      if (known) {
        const lengths = `${quoted(known.name)} has ${known.length} and ${quoted(name)} has ${length}`;
        refuse("length", `needs lists of one length, but ${lengths}, in ${groupNamed(groups, id)}`);
      }
      known = { name, length };
    }
    return known?.length ?? 1;
  });
}

/** A result of `per` as a column. */
function inPlace(name: Value, result: GroupValues, groups: Groups): List {
  if (result.by === "row") return result.values;
  const values = withoutStreams(result.values);
  if (!hasLists(values)) return gather(values, groups.ids);
  const { sizes, rows } = groups;
  for (let id = 0; id < groups.count; id++) {
    const value = values.at(id);
    if (!(value instanceof List) || value.length === sizes[id]) continue;
    const wanted = `an item of ${quoted(name)} for each of the ${sizes[id]} rows of ${groupNamed(groups, id)}`;
    refuse("length", `needs ${wanted}, not ${value.length}`);
  }
  const places = roomForRows(rows.length, rows.length);
  for (let place = 0; place < rows.length; place++) places[rows[place]] = place;
  return gather(spread(values, sizes), places);
}

/** The groups' values end to end, each that is not a list repeated to its group's size. */
function spread(values: List, sizes: Int32Array, owners?: Indices): List {
  if (owners && !hasLists(values)) return gather(values, owners);
  const parts = Array.from(values, (value, id) => (value instanceof List ? value : repeated(value, sizes[id])));
  return concatenate(parts);
}

function hasLists(values: List): boolean {
  return someItem(values, (value) => value instanceof List);
}

function withoutStreams(values: List): List {
  if (!someItem(values, (value) => value instanceof Stream)) return values;
  const read = new ListBuilder(values.length);
  for (const value of values) read.push(resolved(value));
  return read.finish();
}

function someItem(values: List, holds: (value: Value) => boolean): boolean {
  if (numbersOf(values)) return false;
  for (let i = 0; i < values.length; i++) if (holds(values.at(i))) return true;
  return false;
}

function groupNamed(groups: Groups, id: number): string {
  return groups.count === 1 ? "the table" : `the group that starts at row ${groups.firsts[id] + 1}`;
}
