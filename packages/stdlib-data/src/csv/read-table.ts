import { Dict, type List, ListBuilder, makeList, Real, reserveValues, tableOf } from "@xs-lang/core";
import type { DecimalMark } from "../options.js";
import { type CellNumber, couldBeThousands, parseGrouped } from "./cell-numbers.js";
import type { DecimalMarks } from "./marks.js";
import { NumberColumn } from "./number-column.js";
import type { Rows } from "./rows.js";

const BYTES_PER_COLUMN = 2048;

/** All the rows as a table, with one type for each column. */
export function readTable(rows: Rows): List {
  const { names, unnamed, marks } = rows;
  reserveValues(names.length, BYTES_PER_COLUMN);
  const columns: (NumberColumn | ListBuilder)[] = names.map((_, cell) => new NumberColumn(rows, cell));
  while (rows.next()) {
    for (let cell = 0; cell < columns.length; cell++) {
      let column = columns[cell];
      if (column instanceof NumberColumn) {
        if (column.take()) continue;
        column = asText(column);
        columns[cell] = column;
      }
      takeText(rows, cell, column);
    }
  }
  const lists = columns.map((column) => finish(column, marks));
  for (const column of columns) {
    if (column instanceof NumberColumn && column.mark && column.doubtful) {
      marks.confirm(column.mark, column.doubtful.text, column.doubtful.place);
    }
  }
  // A column with neither a name nor a value is only stray delimiters.
  const isStray = columns.map((column, cell) => unnamed[cell] && column instanceof NumberColumn && column.isEmpty);
  const entries = names.map((name, cell) => [name, lists[cell]] as const).filter((_, cell) => !isStray[cell]);
  return tableOf(Dict.from(entries));
}

function takeText(rows: Rows, cell: number, column: ListBuilder): void {
  const { window, starts, ends } = rows.records;
  if (rows.isVerbatim(cell)) column.pushText(window.text, starts[cell], ends[cell]);
  else column.push(rows.text(cell));
}

function asText(numbers: NumberColumn): ListBuilder {
  const column = ListBuilder.forColumn();
  for (const text of numbers.texts()) column.push(text);
  return column;
}

function finish(column: NumberColumn | ListBuilder, marks: DecimalMarks): List {
  if (column instanceof NumberColumn && !column.isAllWords) {
    if (column.mark && column.isMarkProven) marks.prove(column.mark);
    return column.finish();
  }
  const cells = (column instanceof NumberColumn ? asText(column) : column).finish();
  const numbers = marks.allowed.map((mark) => groupedNumbers(cells, mark, marks)).find(Boolean);
  return numbers ?? cells;
}

/** A column such as 1,234.50 and 7.25. Without a decimal mark to show it, groups of digits may be anything. */
function groupedNumbers(cells: List, mark: DecimalMark, marks: DecimalMarks): List | undefined {
  const numberAt = (row: number): CellNumber | null | undefined => {
    const text = cells.at(row) as string | null;
    return text === null ? null : parseGrouped(text, mark);
  };
  const someRow = (holds: (row: number) => boolean): boolean => {
    for (let row = 0; row < cells.length; row++) if (holds(row)) return true;
    return false;
  };
  const provesMark = (row: number): boolean => {
    const text = cells.at(row);
    return typeof text === "string" && text.includes(mark) && !couldBeThousands(text);
  };
  if (someRow((row) => numberAt(row) === undefined)) return undefined;
  if (!marks.given && !someRow(provesMark)) return undefined;
  marks.prove(mark);
  const hasReals = someRow((row) => numberAt(row) instanceof Real);
  return makeList(cells.length, (row) => {
    const number = numberAt(row) ?? null;
    return hasReals && typeof number === "number" ? new Real(number) : number;
  });
}
