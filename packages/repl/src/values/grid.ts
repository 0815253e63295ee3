import {
  Dict,
  type Fn,
  type Handle,
  isNumeric,
  List,
  type Numeric,
  poll,
  type Stream,
  type Sym,
  show,
  type Value,
} from "@xs-lang/core";
import { storedColumns, ValueIndex } from "@xs-lang/core/internal";
import { printable } from "../text/width.js";
import { showSignificant } from "./reals.js";

/** The values that have no items to count or to open. Looking at a stream never reads it. */
export type Itemless = Numeric | null | Sym | Fn | Stream | Handle;

/** A list or a dictionary seen as rows and columns. Cells are fetched only when asked for. */
export interface Grid {
  readonly kind: "table" | "matrix" | "list" | "dictionary";
  readonly rows: number;
  readonly columns: number;
  /** A key, or else an index. */
  rowName(row: number): Value;
  columnName(column: number): Value;
  /** `undefined` where a row is short or lacks the key. */
  cell(row: number, column: number): Value | undefined;
}

/** The grid of a value that has items. Only the first `scan` rows are read to find the columns. */
export function gridOf(value: Value, scan = Infinity): Grid | undefined {
  const columns = value instanceof List && storedColumns(value);
  if (columns) return tableGrid(columns);
  if (value instanceof List) return value.length > 0 ? listGrid(value, scan) : undefined;
  if (!(value instanceof Dict)) {
    value satisfies Itemless | string;
    return undefined;
  }
  if (value.size === 0) return undefined;
  return { ...singleColumn(value.values), kind: "dictionary", rowName: (row) => value.keyAt(row) };
}

/** A value in a cell: a string bare, and a real with its significant digits. */
export function cellText(value: Value | undefined, digits: number | null, maxLength: number): string {
  if (value === undefined) return "";
  if (typeof value !== "string") return printable(showSignificant(value, digits, maxLength));
  return printable(value.length > maxLength ? show(value, { maxLength }).slice(1) : value);
}

/** Numbers line up on the right, with any gaps among them. */
export function alignsRight(cells: readonly (Value | undefined)[]): boolean {
  return cells.every((cell) => cell === undefined || cell === null || isNumeric(cell));
}

export function firstOf<Item>(count: number, most: number, itemAt: (index: number) => Item): Item[] {
  return Array.from({ length: Math.min(count, most) }, (_, index) => itemAt(index));
}

function tableGrid(columns: Dict): Grid {
  const columnLists = [...columns.values] as List[];
  return {
    kind: "table",
    rows: columnLists[0].length,
    columns: columns.size,
    rowName: (row) => row,
    columnName: (column) => columns.keyAt(column),
    cell: (row, column) => columnLists[column].at(row),
  };
}

function listGrid(list: List, scan: number): Grid {
  const plain = singleColumn(list);
  const keys = new ValueIndex();
  const ofDicts = list.at(0) instanceof Dict;
  let columns = 0;
  for (let row = 0; row < Math.min(list.length, scan); row++) {
    if (row % 4096 === 0) poll();
    const item = list.at(row);
    if (ofDicts && item instanceof Dict) {
      for (let i = 0; i < Math.min(item.size, scan * scan); i++) keys.add(item.keyAt(i));
      columns = keys.items.length;
    } else if (!ofDicts && item instanceof List) {
      columns = Math.max(columns, item.length);
    } else {
      return plain;
    }
  }
  if (columns === 0) return plain;
  const cell = (row: number, column: number): Value | undefined => {
    const item = list.at(row);
    if (item instanceof Dict) return item.get(keys.items[column] ?? null);
    return item instanceof List && column < item.length ? item.at(column) : undefined;
  };
  const columnName = (column: number): Value => (ofDicts ? keys.items[column] : column);
  return { ...plain, kind: ofDicts ? "table" : "matrix", columns, columnName, cell };
}

function singleColumn(list: List): Grid {
  return {
    kind: "list",
    rows: list.length,
    columns: 1,
    rowName: (row) => row,
    columnName: () => "value",
    cell: (row) => list.at(row),
  };
}
