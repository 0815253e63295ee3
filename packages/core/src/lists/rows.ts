// Any list of dictionaries is a table, whether or not it is stored as a `Table`. These functions give the same for
// both. A null may stand for a row: it has no keys.

import { refuse } from "../errors.js";
import { Dict } from "../values/dict.js";
import { show } from "../values/show.js";
import { describeType, type Value } from "../values/value.js";
import { ValueIndex } from "../values/value-index.js";
import { listOf, makeList } from "./builder.js";
import { cycle } from "./cycle.js";
import { List } from "./list.js";
import { Table } from "./table.js";

const SHOWN_KEY_LENGTH = 40;

/** Whether a list is stored by column. An empty one is not: it has no columns, whatever it was cut from. */
export function isByColumn(rows: List): rows is Table {
  return rows instanceof Table && rows.length > 0;
}

/** Every key that a row has, in the order they first appear. */
export function columnNames(rows: List): List {
  if (isByColumn(rows)) return rows.columns.keys();
  const names = new ValueIndex();
  for (let i = 0; i < rows.length; i++) {
    const row = asRow(rows.at(i));
    if (row) for (let position = 0; position < row.size; position++) names.add(row.keyAt(position));
  }
  return listOf(names.items);
}

/** Each row's value for a key, or null where it has none. */
export function columnOf(rows: List, key: Value): List {
  const stored = isByColumn(rows) ? rows.columns.get(key) : undefined;
  return (stored as List | undefined) ?? makeList(rows.length, (i) => cellOf(rows.at(i), key));
}

/** One row's value for a key, or null if it has none. */
export function cellOf(row: Value, key: Value): Value {
  if (row instanceof Dict) return row.get(key) ?? null;
  if (row === null) return null;
  const shown = show(key, { maxLength: SHOWN_KEY_LENGTH });
  return refuse("type", `needs dictionaries to find the key ${shown} in, not ${describeType(row)}`);
}

/** The rows with a key set in each: to the items of a list that has one for every row, or else to the one value. */
export function withColumn(rows: List, key: Value, column: Value): List {
  const cells = column instanceof List ? column : cycle(listOf([column]), 0, rows.length);
  if (cells.length !== rows.length) {
    refuse("length", `needs a column with an item for each of the ${rows.length} rows, not ${cells.length}`);
  }
  if (isByColumn(rows)) return new Table(rows.columns.with(key, cells));
  return makeList(rows.length, (i) => (asRow(rows.at(i)) ?? Dict.from([])).with(key, cells.at(i)));
}

/** An item of a table as a row; a `type` error if it cannot be one. */
export function asRow(item: Value): Dict | null {
  if (item instanceof Dict || item === null) return item;
  return refuse("type", `needs a table, whose rows are dictionaries, but a row is ${describeType(item)}`);
}
