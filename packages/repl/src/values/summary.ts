import { Dict, List, show, type TypeLetter, typeOf, type Value } from "@xs-lang/core";
import { characterCount } from "@xs-lang/core/internal";
import { drawSparkline } from "@xs-lang/stdlib-plot/internal";
import { printable } from "../text/width.js";
import { alignsRight, cellText, gridOf, type Itemless } from "./grid.js";

/** A glimpse of a value, made at the same small cost however large the value is. Its text is safe to print. */
export interface Summary {
  /** As xs prints it, ending in `…` if there is more. */
  readonly text: string;
  /** How a list of atoms ends, as in `99]`, to show after a cut. */
  readonly ending?: string;
  readonly type: TypeLetter;
  /** Items, entries or characters. */
  readonly length?: number;
  /** A table's column count and its first names. */
  readonly table?: { readonly columns: number; readonly names: string };
  /** The outline of a list of numbers. */
  readonly sparkline?: string;
}

/** The top left corner of a table, a matrix or a dictionary. */
export interface Sample {
  readonly kind: "table" | "matrix" | "dictionary";
  readonly columns: readonly { readonly name: string; readonly numeric: boolean; readonly cells: readonly string[] }[];
  readonly totalRows: number;
  readonly totalColumns: number;
}

const GLIMPSE = 160;
const SPARKLINE = 8;
const SAMPLE_ROWS = 10;
const SAMPLE_COLUMNS = 24;
const SAMPLE_CELL = 60;

export function summarize(value: Value, digits: number | null, maxLength = GLIMPSE): Summary {
  const summary = { text: printable(show(value, { digits, maxLength })), type: typeOf(value) };
  if (typeof value === "string") return { ...summary, length: characterCount(value) };
  if (value instanceof Dict) return { ...summary, length: value.size };
  if (!(value instanceof List)) {
    value satisfies Itemless;
    return summary;
  }
  const { length } = value;
  const grid = gridOf(value, SAMPLE_ROWS);
  if (grid?.kind === "table") {
    const names = firstOf(grid.columns, SAMPLE_COLUMNS, (i) => cellText(grid.columnName(i), digits, SAMPLE_CELL));
    return { ...summary, length, table: { columns: grid.columns, names: names.join(" ") } };
  }
  const hasEnding = grid?.kind === "list" && summary.text.startsWith("[");
  const ending = hasEnding
    ? `${printable(show(value.at(length - 1), { digits, maxLength: SAMPLE_CELL }))}]`
    : undefined;
  return { ...summary, length, ending, sparkline: drawSparkline(value, SPARKLINE) || undefined };
}

export function sampleOf(value: Value, digits: number | null): Sample | undefined {
  const grid = gridOf(value, SAMPLE_ROWS);
  if (!grid || grid.kind === "list") return undefined;
  const column = (name: Value, cellAt: (row: number) => Value | undefined): Sample["columns"][number] => {
    const cells = firstOf(grid.rows, SAMPLE_ROWS, cellAt);
    const text = (cell: Value | undefined): string => cellText(cell, digits, SAMPLE_CELL);
    const numeric = alignsRight(cells);
    return { name: text(name), numeric, cells: numeric ? withoutSpareZeros(cells.map(text)) : cells.map(text) };
  };
  const keys = grid.kind === "dictionary" ? [column("key", grid.rowName)] : [];
  const columns = firstOf(grid.columns, SAMPLE_COLUMNS, (i) => column(grid.columnName(i), (row) => grid.cell(row, i)));
  return {
    kind: grid.kind,
    columns: [...keys, ...columns],
    totalRows: grid.rows,
    totalColumns: grid.columns + keys.length,
  };
}

/** Drops the trailing zeros that all the reals of a column have, which only take room. */
function withoutSpareZeros(cells: readonly string[]): string[] {
  const zeros = cells.map((cell) => /\.\d\d*?(0*)$/.exec(cell)?.[1].length);
  const spare = Math.min(...zeros.map((count) => count ?? Infinity));
  return cells.map((cell, i) => (zeros[i] === undefined ? cell : cell.slice(0, cell.length - spare)));
}

function firstOf<Item>(count: number, most: number, itemAt: (index: number) => Item): Item[] {
  return Array.from({ length: Math.min(count, most) }, (_, index) => itemAt(index));
}
