// Keeping and dropping keys: of a dictionary, or of every row of a table.

import { Dict, gather, List, listOf, makeList, reserveValues, type Value } from "@xs-lang/core";
import {
  asRow,
  noteMissingColumn,
  noteMissingFromRow,
  storedColumns,
  ValueIndex,
  withColumns,
  withoutKey,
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

/** A position and a key. */
const BYTES_PER_ENTRY = 16;
/** Up to this many entries are copied sooner than gaps are kept among them. */
const FEW_ENTRIES = 16;
/** Dropping a key costs about as much as copying this many. */
const DROP_COST = 8;

/** As `dropKeys`, for a dictionary that may go on losing keys. Only the first drop of a run copies it. */
export function dropEntries(dict: Dict, keys: List): Dict {
  const isLarge = dict.size > Math.max(FEW_ENTRIES, keys.length * DROP_COST);
  if (isLarge && dict.index.hasLostKey && !dict.values.viewSpelled()) {
    let rest = dict;
    for (let i = 0; i < keys.length; i++) rest = withoutKey(rest, keys.at(i));
    return rest;
  }
  const copy = dropKeys(dict, keys);
  if (copy !== dict) copy.index.hasLostKey = true;
  return copy;
}

export function dropKeys(dict: Dict, keys: List): Dict {
  let dropped: Uint8Array | undefined;
  for (const key of keys) {
    const position = dict.positionOf(key);
    if (position < 0) continue;
    dropped ??= new Uint8Array(dict.size);
    dropped[position] = 1;
  }
  if (!dropped) return dict;
  const positions: number[] = [];
  for (let position = 0; position < dict.size; position++) if (!dropped[position]) positions.push(position);
  return entriesAt(dict, positions);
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

/** The entries from `start` up to `end`. */
export function entriesBetween(dict: Dict, start: number, end: number): Dict {
  reserveValues(end - start, BYTES_PER_ENTRY);
  return entriesAt(
    dict,
    Array.from({ length: end - start }, (_, i) => start + i),
  );
}

function entriesAt(dict: Dict, positions: readonly number[]): Dict {
  const keys = new ValueIndex(positions.map((position) => dict.keyAt(position)));
  return new Dict(keys, gather(dict.values, positions), dict.parent);
}
