import {
  concatenate,
  gather,
  gatherOrNull,
  List,
  ListBuilder,
  listOf,
  operator,
  pollAt,
  refuse,
  reserveValues,
  slice,
  textOf,
  type Value,
  type Word,
} from "@xs-lang/core";
import {
  BYTES_PER_COLUMN,
  type Column,
  Columns,
  freeName,
  namesOf,
  quoted,
  roomForRows,
  rowsAt,
  tableFrom,
} from "./columns.js";
import { groupsBy } from "./grouping.js";

export const pivot: Word = operator({
  name: "pivot",
  aliases: ["unstack"],
  signature: "pair:L pivot t:L -> L",
  summary:
    "Given the columns [name value], makes a column for each name, in order of first appearance. The other columns " +
    "identify a row, and a gap is null.",
  examples: [
    [
      '["k" "n"] pivot flip dict ["id" [1 1 2] "k" ["a" "b" "a"] "n" [5 6 7]]',
      '[dict ["id" 1 "a" 5 "b" 6] dict ["id" 2 "a" 7 "b" 0N]]',
    ],
    ['["k" "n"] pivot flip dict ["k" ["a" "a"] "n" [5 6]]', "error: domain"],
  ],
  effects: "none",
  run(pair, t) {
    if (pair.length !== 2) refuse("length", `needs two columns, one of names and one of values, not ${pair.length}`);
    const columns = new Columns(t);
    const [name, value] = namesOf(pair);
    return pivoted(columns.except([name, value]), [name, columns.get(name)], [value, columns.get(value)]);
  },
});

export const melt: Word = operator({
  name: "melt",
  aliases: ["unpivot"],
  signature: "keys:any melt t:L -> L",
  summary: "The reverse of pivot: for each row, these columns become rows with a name and a value.",
  examples: [
    [
      '["a" "b"] melt [dict ["id" 1 "a" 5 "b" 6]]',
      '[dict ["id" 1 "name" "a" "value" 5] dict ["id" 1 "name" "b" "value" 6]]',
    ],
  ],
  effects: "none",
  run(keys, t) {
    const columns = new Columns(t);
    const names = namesOf(keys);
    const melted = names.map((name) => columns.get(name));
    const kept = columns.except(names);
    const clash = kept.find(([name]) => name === "name" || name === "value");
    if (clash) refuse("domain", `makes a column ${quoted(clash[0])}, and the table has one`, "rename that one first");
    const { length } = columns;
    const total = length * names.length;
    const rows = roomForRows(total, length, kept.length + 2);
    const which = roomForRows(total, names.length);
    const cells = roomForRows(total, total);
    for (let row = 0, place = 0; row < length; row++) {
      for (let column = 0; column < names.length; column++, place++) {
        rows[place] = row;
        which[place] = column;
        cells[place] = column * length + row;
      }
    }
    return tableFrom([
      ...rowsAt(kept, rows),
      ["name", gather(listOf(names), which)],
      ["value", gather(concatenate(melted), cells)],
    ]);
  },
});

export const explode: Word = operator({
  name: "explode",
  aliases: ["unnest"],
  signature: "key:name|Z explode t:L -> L",
  summary: "A row for each item of that column's lists. An empty list gives one null, and any other cell stays.",
  examples: [['flip "v" explode flip dict ["id" [1 2] "v" [[7 8] []]]', 'dict ["id" [1 1 2] "v" [7 8 0N]]']],
  effects: "none",
  run(key, t) {
    const columns = new Columns(t);
    const cells = columns.get(key);
    if (columns.isBare) return t;
    const rowsFor = (cell: Value): number => (cell instanceof List ? Math.max(1, cell.length) : 1);
    let total = 0;
    for (let row = 0; row < cells.length; row++) total += rowsFor(cells.at(row));
    const rows = roomForRows(total, cells.length, columns.dict.size);
    const items = new ListBuilder(total);
    for (let row = 0; row < cells.length; row++) {
      const cell = cells.at(row);
      for (let i = 0, count = rowsFor(cell); i < count; i++) {
        pollAt(items.length);
        rows[items.length] = row;
        items.push(cell instanceof List ? (cell.length === 0 ? null : cell.at(i)) : cell);
      }
    }
    const others = rowsAt(columns.except([key]), rows);
    return tableFrom(others.toSpliced(columns.dict.positionOf(key), 0, [key, items.finish()]));
  },
});

function pivoted(identifying: readonly Column[], names: Column, [valueName, values]: Column): List {
  const { length } = values;
  const rows = groupsBy(identifying, length);
  const columns = groupsBy([names], length);
  reserveValues(columns.count, BYTES_PER_COLUMN);
  const sources = roomForRows(rows.count * columns.count, length).fill(length);
  const [rowIds, columnIds] = [rows.ids, columns.ids];
  for (let row = 0; row < length; row++) {
    const cell = columnIds[row] * rows.count + rowIds[row];
    const earlier = sources[cell];
    if (earlier !== length) {
      const both = `${quoted(values.at(earlier))} in row ${earlier + 1} and ${quoted(values.at(row))} in row ${row + 1}`;
      const problem = `has two values of ${quoted(valueName)} for one cell under ${quoted(names[1].at(row))}: ${both}`;
      refuse("domain", problem, "make one of them first, with by");
    }
    sources[cell] = row;
  }
  const cells = gatherOrNull(values, sources);
  const taken = new Set(identifying.map(([name]) => name));
  const made = Array.from(columns.firsts, (first, id): Column => {
    // As text, since a number on the left of `@` would be taken for a row.
    const name = textOf(names[1].at(first) ?? "null");
    return [freeName(name, taken), slice(cells, id * rows.count, (id + 1) * rows.count)];
  });
  return tableFrom([...rowsAt(identifying, rows.firsts), ...made]);
}
