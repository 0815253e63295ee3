import { Real, type Value } from "@xs-lang/core";
import { unlessDamaged } from "./damage.js";
import { alignsRight, cellText, firstOf, gridOf } from "./grid.js";

/** The top left corner of a table, a matrix or a dictionary. */
export interface Sample {
  readonly kind: "table" | "matrix" | "dictionary";
  readonly columns: readonly { readonly name: string; readonly numeric: boolean; readonly cells: readonly string[] }[];
  readonly totalRows: number;
  readonly totalColumns: number;
  /** @internal For each column, which of its cells are null. */
  readonly nulls?: readonly (readonly boolean[])[];
}

/** How much of a value a sample takes. */
export interface Extent {
  readonly rows: number;
  readonly columns: number;
}

export const USUAL_EXTENT: Extent = { rows: 10, columns: 24 };
export const CELL_LENGTH = 60;

export function sampleOf(value: Value, digits: number | null, extent = USUAL_EXTENT): Sample | undefined {
  return unlessDamaged(
    () => readSample(value, digits, extent),
    () => undefined,
  );
}

function readSample(value: Value, digits: number | null, extent: Extent): Sample | undefined {
  const grid = gridOf(value, extent.rows);
  if (!grid || grid.kind === "list") return undefined;
  const read = (name: Value, cellAt: (row: number) => Value | undefined): [Value, (Value | undefined)[]] => [
    name,
    firstOf(grid.rows, extent.rows, cellAt),
  ];
  const keys = grid.kind === "dictionary" ? [read("key", grid.rowName)] : [];
  const columns = [
    ...keys,
    ...firstOf(grid.columns, extent.columns, (i) => read(grid.columnName(i), (row) => grid.cell(row, i))),
  ];
  return {
    kind: grid.kind,
    columns: columns.map(([name, cells]) => {
      const texts = cells.map((cell) => cellText(cell, digits, CELL_LENGTH));
      const numeric = alignsRight(cells);
      return {
        name: cellText(name, digits, CELL_LENGTH),
        numeric,
        cells: numeric ? withEqualDecimals(texts, cells) : texts,
      };
    }),
    totalRows: grid.rows,
    totalColumns: grid.columns + keys.length,
    nulls: columns.map(([, cells]) => cells.map((cell) => cell === null)),
  };
}

/** Prices read best as 1.50 beside 22.25. Zeros after a rounded number would be false, so then there are none. */
function withEqualDecimals(texts: readonly string[], cells: readonly (Value | undefined)[]): readonly string[] {
  if (cells.some((cell, i) => cell instanceof Real && Math.abs(Number(texts[i]) - cell.value) > 0)) return texts;
  const decimals = texts.map((text) => /\.(\d+)$/.exec(text)?.[1].length);
  const most = Math.max(...decimals.map((count) => count ?? 0));
  return texts.map((text, i) => text + "0".repeat(most - (decimals[i] ?? most)));
}
