// Any list of dictionaries is a table, whether or not it is stored as a `Table`. These functions give the same for
// both. A null may stand for a row: it has no keys.

import { refuse } from "../errors.js";
import { listOf, MAX_COLUMNS, makeList } from "../lists/builder.js";
import { wrapIndex } from "../lists/position.js";
import { settled } from "../storage/deferred.js";
import { List, SHORT_LIST } from "../storage/list.js";
import { Spelled } from "../storage/spelled.js";
import { Table } from "../storage/table.js";
import { checkItems } from "../supervisor.js";
import { Dict } from "../values/dict.js";
import { quote } from "../values/quote.js";
import { describeType, type Value } from "../values/value.js";
import { ValueIndex } from "../values/value-index.js";

/** A list's columns, if it is stored that way. */
export function storedColumns(rows: List): Dict | undefined {
  if (!(rows instanceof Table)) return undefined;
  rows.rowEdits = 0;
  return rows.columns;
}

/** A table as a dictionary of its columns, with null where a row lacks a key. A row of another type is a `type` error. */
export function columnsOf(rows: List): Dict {
  const stored = storedColumns(rows);
  if (stored) return stored;
  const names = [...columnNames(rows)];
  checkItems(names.length * rows.length);
  return new Dict(new ValueIndex(names), listOf(names.map((name) => columnOf(rows, name))));
}

/** The table of these columns, which must be lists of one length. With no rows it still has them. */
export function tableOf(columns: Dict): List {
  // Built anew, so that neither the rows nor the columns inherit a parent.
  return columns.size === 0 ? listOf([]) : new Table(new Dict(columns.index, columns.values));
}

/**
 * What the words on lists leave of a table when they leave no rows. It keeps its columns, for a header or a table
 * function, but `keys` and `flip` take it as `[]`: programs have relied on that since the first release.
 */
class Emptied extends Table {}

/** Whether `keys` and `flip` see a list's stored columns. */
export function showsColumns(rows: List): boolean {
  return rows instanceof Table && !(rows instanceof Emptied);
}

/** A table with other columns in place of its stored ones. */
export function withColumns(rows: List, columns: Dict): List {
  return rows instanceof Emptied && columns.size > 0 ? new Emptied(columns) : tableOf(columns);
}

/** A list with these columns and no rows. */
export function emptiedTable(names: List): List {
  return names.length === 0 ? names : new Emptied(Dict.from(Array.from(names, (name) => [name, listOf([])])));
}

/** None of a list's items. A table keeps its columns. */
export function withoutRows(list: List): List {
  if (list.length === 0) return list;
  if (list instanceof Table) return emptiedTable(list.columns.keys());
  if (!(list.at(0) instanceof Dict)) return listOf([]);
  // Only the first rows are asked, so that taking none of many costs nothing.
  const sample = makeList(Math.min(list.length, SHORT_LIST), (i) => list.at(i));
  for (const row of sample) if (!(row instanceof Dict) || row.size > MAX_COLUMNS) return listOf([]);
  return emptiedTable(columnNames(sample));
}

/** Every key that a row has, in the order they first appear. */
export function columnNames(rows: List): List {
  if (showsColumns(rows)) return columnsOf(rows).keys();
  const names = new ValueIndex();
  for (let i = 0; i < rows.length; i++) {
    const row = asRow(rows.at(i));
    if (row) for (let position = 0; position < row.size; position++) names.add(row.keyAt(position));
  }
  return listOf(names.items);
}

/** Each row's value for a key, or null where it has none. */
export function columnOf(rows: List, key: Value): List {
  const stored = storedColumns(rows)?.get(key);
  if (stored) return settled(stored as List);
  let isSpelled = false;
  const cells = makeList(rows.length, (i) => {
    const row = rows.at(i);
    isSpelled ||= spellingOf(row, key) !== null;
    return cellOf(row, key);
  });
  return isSpelled
    ? new Spelled(
        cells,
        makeList(rows.length, (i) => spellingOf(rows.at(i), key)),
      )
    : cells;
}

function spellingOf(row: Value, key: Value): Value {
  const spellings = row instanceof Dict ? row.values.viewSpelled()?.spellings : undefined;
  const position = spellings ? (row as Dict).positionOf(key) : -1;
  return position < 0 ? null : (spellings as List).at(position);
}

/** The column to sort or group rows by. It is `columnOf`, but an integer also indexes rows that are lists. */
export function keyColumn(rows: List, key: Value): List {
  if (typeof key !== "number" || rows instanceof Table) return columnOf(rows, key);
  return makeList(rows.length, (i) => {
    const row = rows.at(i);
    return row instanceof List ? row.at(wrapIndex(key, row.length)) : cellOf(row, key);
  });
}

/** One row's value for a key, or null if it has none. */
export function cellOf(row: Value, key: Value): Value {
  if (row instanceof Dict) return row.get(key) ?? null;
  if (row === null) return null;
  return refuse("type", `needs dictionaries to find the key ${quote(key)} in, not ${describeType(row)}`);
}

/** An item of a table as a row; a `type` error if it cannot be one. */
export function asRow(item: Value): Dict | null {
  if (item instanceof Dict || item === null) return item;
  return refuse("type", `needs a table, whose rows are dictionaries, but a row is ${describeType(item)}`);
}
