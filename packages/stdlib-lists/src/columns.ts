// Keeping and dropping keys: of a dictionary, or of every row of a table.

import { Dict, gather, List, listOf, makeList, type Value } from "@xs-lang/core";
import {
  asRow,
  noteMissingColumn,
  noteMissingFromRow,
  storedColumns,
  ValueIndex,
  withColumns,
} from "@xs-lang/core/internal";

/** One key, or a list of them, as a list. */
export function keyList(keys: Value): List {
  return keys instanceof List ? keys : listOf([keys]);
}

/** Gives a note for any of these keys that a table, or the table of a row, does not have. */
export function noteMissingKeys(xs: Dict | List, keys: List): void {
  for (const key of keys) {
    if (xs instanceof List) noteMissingColumn(xs, key);
    else if (xs.positionOf(key) < 0) noteMissingFromRow(xs, key);
  }
}

/** The entries for those of `keys` that are there, in the order of `keys`. */
export function keepKeys(dict: Dict, keys: List): Dict {
  const positions = new Set<number>();
  for (const key of keys) positions.add(dict.positionOf(key));
  positions.delete(-1);
  return entriesAt(dict, [...positions]);
}

export function dropKeys(dict: Dict, keys: List): Dict {
  const dropped = new Uint8Array(dict.size);
  for (const key of keys) {
    const position = dict.positionOf(key);
    if (position >= 0) dropped[position] = 1;
  }
  const positions: number[] = [];
  for (let position = 0; position < dict.size; position++) if (!dropped[position]) positions.push(position);
  return positions.length === dict.size ? dict : entriesAt(dict, positions);
}

/** Applies `keepKeys` or `dropKeys` to a row. A null row has no keys to lose. */
export function narrowRow(item: Value, narrow: (row: Dict) => Dict): Value {
  const row = asRow(item);
  return row && narrow(row);
}

/** Applies `keepKeys` or `dropKeys` to every row, or to the columns at once where they are stored that way. */
export function narrowRows(rows: List, narrow: (row: Dict) => Dict): List {
  const stored = storedColumns(rows);
  if (!stored) return makeList(rows.length, (i) => narrowRow(rows.at(i), narrow));
  const columns = narrow(stored);
  return columns.size > 0 ? withColumns(rows, columns) : makeList(rows.length, () => columns);
}

export function entriesAt(dict: Dict, positions: readonly number[]): Dict {
  const keys = new ValueIndex(positions.map((position) => dict.keyAt(position)));
  return new Dict(keys, gather(dict.values, positions), dict.parent);
}
