// Asking for a key that no row of a table has gives nulls, and is nearly always a slip.

import { note, placeForNote, wantsNote } from "../notes.js";
import type { List } from "../storage/list.js";
import { Row } from "../storage/table.js";
import { pollAt } from "../supervisor.js";
import { asKey, Dict } from "../values/dict.js";
import { quote } from "../values/quote.js";
import type { Stream } from "../values/stream.js";
import type { Value } from "../values/value.js";
import { columnHint } from "./column-hint.js";
import { columnNames, storedColumns } from "./rows.js";

type Place = ReturnType<typeof placeForNote>;

/** With more keys than this, dictionaries are data in their own right rather than rows. */
const MOST_KEYS = 4096;
const MOST_WAITING = 16;

/** The keys of all the rows that one reading of an input has made, for a row that is asked on its own. */
export class RowKeys {
  private readonly keys = new Set<Value>();
  /** Keys that were asked for and may yet turn up. It is `undefined` once all the rows have been read. */
  private waiting: Map<Value, Place> | undefined = new Map();

  add({ index, size }: Dict): void {
    if (index.rowKeys === this) return;
    index.rowKeys = this;
    for (let i = 0; i < size && this.keys.size < MOST_KEYS; i++) this.keys.add(index.items[i]);
  }

  /** No more keys will come. */
  end(): void {
    const { waiting = [] } = this;
    this.waiting = undefined;
    for (const [key, place] of waiting) if (this.lacks(key)) noteMissing(key, this.keys, place);
  }

  ask(key: Value): void {
    const { waiting } = this;
    if (!this.lacks(key)) return;
    if (waiting === undefined) {
      if (wantsNote()) noteMissing(key, this.keys);
    } else if (waiting.size < MOST_WAITING && !waiting.has(key)) {
      waiting.set(key, placeForNote());
    }
  }

  private lacks(key: Value): boolean {
    return typeof key === "string" && this.keys.size < MOST_KEYS && !this.keys.has(key);
  }
}

/** Call when a dictionary has turned out to lack a key. If it is a row of a table, the others may lack it too. */
export function noteMissingFromRow(row: Dict, key: Value): void {
  const { index } = row;
  if (index.rowKeys) {
    // A key that the program has put in some of the rows is in the index that they share.
    if (index.items.length === row.size || index.find(asKey(key)) < 0) index.rowKeys.ask(asKey(key));
  } else if (row.values instanceof Row && wantsNote()) {
    noteMissing(key, row.keys());
  }
}

export function noteMissingColumn(rows: List, key: Value): void {
  const columns = storedColumns(rows);
  if (columns ? rows.length === 0 || columns.positionOf(key) >= 0 : !allRowsLack(rows, key)) return;
  if (wantsNote()) noteMissing(key, columnNames(rows));
}

/** `change` of each row of a stream, with a note at its end if none had one of these keys. */
export function mapWatchingKeys(rows: Stream, keys: Iterable<Value>, change: (row: Value) => Value): Stream {
  const place = placeForNote();
  return rows.through((source) => {
    let unseen = Array.from(keys);
    const names = new Set<Value>();
    let recent: Dict | undefined;
    return () => {
      const row = source.next();
      if (row === undefined) {
        if (recent && unseen.length > 0) noteMissing(unseen[0], names, place);
        return undefined;
      }
      if (unseen.length > 0 && row instanceof Dict && (row.index !== recent?.index || row.size > recent.size)) {
        recent = row;
        unseen = unseen.filter((key) => row.positionOf(key) < 0);
        for (let i = 0; i < row.size && names.size < MOST_KEYS; i++) names.add(row.keyAt(i));
      }
      return change(row);
    };
  });
}

function allRowsLack(rows: List, key: Value): boolean {
  let hasRows = false;
  for (let i = 0; i < rows.length; i++) {
    pollAt(i);
    const row = rows.at(i);
    if (row === null) continue;
    if (!(row instanceof Dict) || row.positionOf(key) >= 0) return false;
    hasRows = true;
  }
  return hasRows;
}

function noteMissing(key: Value, keys: Iterable<Value>, span?: Place): void {
  const hint = columnHint(key, Array.from(keys));
  note(`no row has the key ${quote(asKey(key))}`, { hint, kind: "name", span });
}
