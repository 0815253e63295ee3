import { isNumeric, toDouble, type Value } from "@xs-lang/core";
import { type Grid, typeWord } from "@xs-lang/repl/internal";
import { LEVELS } from "@xs-lang/stdlib-plot/internal";
import { faint, type Line, piece } from "../text/line.js";
import { searchText } from "./view.js";

const CELLS = 6;
const SAMPLED = 4096;
/** A column this long may be decoded piece by piece as it is read, which a heading must not wait for. */
const LONG = 100_000;
const PATIENCE_MS = 50;

export interface Heading {
  readonly line: Line;
  readonly isNumeric: boolean;
}

/** A column's type and the outline of its values: how numbers and dates are spread, or else the shares of the commonest. */
export function headingOf(grid: Grid, column: number): Heading {
  const count = Math.min(grid.rows, SAMPLED);
  const cells: Value[] = [];
  const deadline = grid.rows > LONG ? Date.now() + PATIENCE_MS : Infinity;
  while (cells.length < count && (cells.length % 64 > 0 || Date.now() < deadline)) {
    cells.push(grid.cell(sampledRow(cells.length, count, grid.rows), column) ?? null);
  }
  const values = cells.filter((cell) => cell !== null);
  const type = typeWord(values.length, (i) => values[i]);
  const hasNumbers = type === "int" || type === "real";
  if (values.length === 0 || cells.length < count)
    return { line: [faint(count === 0 ? "" : type)], isNumeric: hasNumbers };
  const isSpread = hasNumbers || type === "date";
  const counts = isSpread ? spread(values.map(positionOf).filter(Number.isFinite)) : commonest(values);
  const most = isSpread ? Math.max(...counts) : values.length;
  const bars = counts.map((some) => (some === 0 ? " " : LEVELS[Math.ceil((some / most) * LEVELS.length) - 1]));
  return { line: [faint(`${type} `), piece(bars.join("").trimEnd(), "chart")], isNumeric: hasNumbers };
}

/** One row from each stretch, at a place that no periodic data keeps time with. */
function sampledRow(index: number, count: number, rows: number): number {
  const start = Math.floor((index * rows) / count);
  return start + Math.floor(((index * Math.SQRT2) % 1) * (Math.floor(((index + 1) * rows) / count) - start));
}

function positionOf(value: Value): number {
  return isNumeric(value) ? toDouble(value) : Date.parse(value as string);
}

function spread(numbers: readonly number[]): number[] {
  const [low, high] = [Math.min(...numbers) / 2, Math.max(...numbers) / 2];
  const cells = numbers.every(Number.isInteger) ? Math.max(1, Math.min(CELLS, (high - low) * 2 + 1)) : CELLS;
  const counts = new Array<number>(cells).fill(0);
  for (const number of numbers)
    counts[Math.min(cells - 1, Math.floor(((number / 2 - low) / (high - low || 1)) * cells))]++;
  return counts;
}

function commonest(values: readonly Value[]): number[] {
  const counts = new Map<string, number>();
  for (const text of values.map(searchText)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts.values()].sort((a, b) => b - a).slice(0, CELLS);
}
