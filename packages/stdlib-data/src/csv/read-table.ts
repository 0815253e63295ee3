import { Dict, type List, reserveValues, tableOf } from "@xs-lang/core";
import { checkItems, RowKeys } from "@xs-lang/core/internal";
import { noteNan } from "./columns/notes.js";
import { NumberColumn } from "./columns/number-column.js";
import { TextColumn } from "./columns/text-column.js";
import type { Rows } from "./rows/rows.js";
import { LONGEST_SPLIT, RowSplitter, type SplitRows } from "./rows/split-rows.js";

type Column = NumberColumn | TextColumn;

const BYTES_PER_COLUMN = 2048;

/** All the rows as a table, with one type for each column. */
export function readTable(rows: Rows): List {
  const columns = readColumns(rows).map((column, cell) =>
    column instanceof NumberColumn && column.isAllWords ? new TextColumn(rows, cell, column.texts()) : column,
  );
  // The plain numbers come first, since they may show what a mark means in the other columns.
  const { marks } = rows;
  for (const column of columns) {
    if (column instanceof NumberColumn && column.mark && column.isMarkProven) marks.prove(column.mark);
  }
  const lists = columns.map((column) => column.finish());
  for (const [cell, column] of columns.entries()) {
    if (!(column instanceof NumberColumn)) continue;
    if (column.mark && column.doubtful) marks.confirm(column.mark, column.doubtful.text, column.doubtful.place);
    if (column.nan) noteNan(rows, cell, column.nan.text, column.nan.place);
  }
  // A column with neither a name nor a value is only stray delimiters.
  const isStray = columns.map((column, cell) => rows.unnamed[cell] && column.isEmpty);
  const table = Dict.from(
    rows.names.map((name, cell) => [name, lists[cell]] as const).filter((_, cell) => !isStray[cell]),
  );
  const keys = new RowKeys();
  keys.add(table);
  keys.end();
  return tableOf(table);
}

function readColumns(rows: Rows): Column[] {
  const columns: Column[] = [];
  const addColumns = (gaps: number): void => {
    reserveValues(rows.names.length - columns.length, BYTES_PER_COLUMN);
    for (let cell = columns.length; cell < rows.names.length; cell++) {
      const numbers = new NumberColumn(rows, cell, gaps);
      columns.push(rows.staysText(cell) ? new TextColumn(rows, cell, numbers.texts()) : numbers);
    }
  };
  addColumns(0);
  const splitter = new RowSplitter(rows, LONGEST_SPLIT);
  const named = rows.unnamed.filter((isUnnamed) => !isUnnamed).length;
  for (let count = 0; rows.next(); count++) {
    checkItems(count * named);
    if (columns.length < rows.names.length) addColumns(count);
    for (let cell = 0; cell < columns.length; cell++) {
      let column = columns[cell];
      if (column instanceof NumberColumn) {
        if (column.take()) continue;
        column = new TextColumn(rows, cell, column.texts());
        columns[cell] = column;
      }
      column.take();
    }
    for (let split = splitter.next(); split; split = splitter.next()) {
      count += takeSplit(columns, rows, split);
      checkItems(count * named);
    }
  }
  return columns;
}

/** Adds all the split rows, a column at a time, and gives their number. */
function takeSplit(columns: Column[], rows: Rows, split: SplitRows): number {
  for (let cell = 0; cell < columns.length; cell++) {
    let column = columns[cell];
    let row = 0;
    if (column instanceof NumberColumn) {
      row = column.takeAll(split);
      if (row === split.count) continue;
      column = new TextColumn(rows, cell, column.texts());
      columns[cell] = column;
    }
    column.takeAll(split, row);
  }
  split.pass(split.count);
  rows.records.window.leaveBytes();
  return split.count;
}
