import type { Value } from "@xs-lang/core";
import { RowKeys, ValueIndex } from "@xs-lang/core/internal";
import { record } from "../table/record.js";
import type { NextItem } from "../text/input.js";
import { CellReader } from "./columns/cell-reader.js";
import type { Rows } from "./rows/rows.js";
import { TapedRows } from "./rows/taped-rows.js";

/** One row at a time as a dictionary. */
export function rowItems(rows: Rows): NextItem {
  const { unnamed, records } = rows;
  const keys = new RowKeys();
  const everyReader = rows.names.map((_, cell) => new CellReader(rows, cell));
  // A second round can use what the other columns have shown about decimal marks.
  for (const reader of [...everyReader, ...everyReader]) reader.settleBySample();
  // Blank names at the edges are stray delimiters, until a value turns up below one.
  const strays = everyReader.filter(({ cell }) => unnamed[cell]);
  let readers = everyReader.filter(({ cell }) => !unnamed[cell]);
  let index = new ValueIndex(readers.map(({ cell }) => rows.names[cell]));
  const taped = new TapedRows(rows, everyReader);
  // The first row may have been read already, and is where the notes on columns are placed.
  let isFirst = true;
  return () => {
    const tapedRow = !isFirst && readers.length === everyReader.length ? taped.next(index) : undefined;
    if (tapedRow) return tapedRow;
    isFirst = false;
    if (!rows.next()) return void keys.end();
    const { names } = rows;
    const hasStrayValue = readers !== everyReader && strays.some(({ cell }) => !records.isBlank(cell));
    if (hasStrayValue || names.length > everyReader.length) {
      while (everyReader.length < names.length) everyReader.push(new CellReader(rows, everyReader.length));
      readers = everyReader;
      index = new ValueIndex([...names]);
    }
    const values: Value[] = [];
    let spellings: Value[] | undefined;
    for (let i = 0; i < readers.length; i++) {
      const reader = readers[i];
      values.push(reader.read());
      if (reader.spelling === null) continue;
      spellings ??= readers.map(() => null);
      spellings[i] = reader.spelling;
    }
    const row = record(index, values, spellings);
    keys.add(row);
    if (!rows.options.ragged && (strays.length === 0 || readers === everyReader)) keys.end();
    return row;
  };
}
