import { makeList, poll, typeOf } from "@xs-lang/core";
import { alignsRight, cellText, type Grid, widthOf } from "@xs-lang/repl/internal";
import { alignPoints } from "@xs-lang/stdlib-plot/internal";
import { clamp, faint, fit, gap, type Line, marked, type Piece, piece, type Size, scrollTo } from "../text/line.js";
import { exactText, type Motion, ROW_LENGTH, rowsMoved, type Subject, searchText, type View } from "./view.js";

const GAP = 2;
const WIDEST_CELL = 40;
const NARROWEST_CUT = 4;

interface Column {
  readonly index: number;
  readonly width: number;
  /** The heading, then the visible cells. */
  readonly cells: readonly Piece[];
  readonly align: "left" | "right";
}

/** Rows and columns, with one cell selected. */
export class GridView implements View {
  private row = 0;
  private column = 0;
  private top = 0;
  private left = 0;
  /** Columns only ever widen, so that scrolling does not shake them. */
  private readonly widths = new Map<number, number>();

  constructor(private readonly grid: Grid) {}

  draw(size: Size): ReturnType<View["draw"]> {
    const { grid } = this;
    const height = Math.max(1, size.rows - 1);
    this.top = scrollTo(this.row, Math.min(this.top, grid.rows - height), height);
    const rows = Array.from({ length: Math.min(height, grid.rows - this.top) }, (_, i) => this.top + i);
    const isKeyed = grid.kind === "dictionary";
    const labels = [isKeyed ? "key" : "", ...rows.map((row) => cellText(grid.rowName(row), null, WIDEST_CELL))];
    const margin = Math.min(Math.max(...labels.map(widthOf)), Math.floor(size.columns / 2));
    const columns = this.visibleColumns(rows, size.columns - margin);

    const lines = labels.map((label, i): Line => {
      const isCurrent = rows[i - 1] === this.row;
      const cells = columns.flatMap(({ index, width, cells, align }) => {
        const cell = fit([cells[i]], width, align);
        return [gap(GAP), ...(isCurrent && index === this.column ? marked(cell, "selected") : cell)];
      });
      const tone = isCurrent || i === 0 ? "strong" : isKeyed ? undefined : "faint";
      return [...fit([piece(label, tone)], margin, isKeyed ? "left" : "right"), ...cells];
    });
    return { lines, status: this.status() };
  }

  move(motion: Motion, size: Size): void {
    const { rows, columns } = this.grid;
    const down = rowsMoved(motion, size.rows - 1, rows);
    if (motion.startsWith("page")) this.top += down;
    this.row = clamp(this.row + down, 0, rows - 1);
    this.column = clamp(this.column + Number(motion === "right") - Number(motion === "left"), 0, columns - 1);
  }

  find(matches: (text: string) => boolean, direction: 1 | -1): boolean {
    const { grid } = this;
    const count = grid.rows * grid.columns;
    let at = this.row * grid.columns + this.column;
    for (let tried = 0; tried < count; tried++) {
      if (tried % 4096 === 0) poll();
      at = (at + direction + count) % count;
      const row = Math.floor(at / grid.columns);
      const column = at - row * grid.columns;
      const keyMatches = grid.kind === "dictionary" && matches(searchText(grid.rowName(row)));
      if (!keyMatches && !matches(searchText(grid.cell(row, column)))) continue;
      [this.row, this.column] = [row, column];
      return true;
    }
    return false;
  }

  open(): Subject | undefined {
    const { grid, row, column } = this;
    const value = grid.rows > 0 ? grid.cell(row, column) : undefined;
    const path = [grid.rowName(row), ...(this.hasColumns ? [grid.columnName(column)] : [])];
    return value === undefined ? undefined : { name: path.map(exactText).join(" › "), value };
  }

  numbers(): Subject | undefined {
    const { grid, column } = this;
    const name = this.hasColumns ? exactText(grid.columnName(column)) : "";
    return { name, value: makeList(grid.rows, (row) => grid.cell(row, column) ?? null) };
  }

  private get hasColumns(): boolean {
    return this.grid.kind === "table" || this.grid.kind === "matrix";
  }

  private visibleColumns(rows: readonly number[], room: number): Column[] {
    const widest = Math.max(1, this.grid.columns === 1 ? room - GAP : Math.min(WIDEST_CELL, room - GAP));
    const columns: Column[] = [];
    let left = room;
    // Laid out leftwards from the selected column, which must show whole, and then rightwards.
    for (let index = this.column; index >= Math.min(this.left, this.column); index--) {
      const column = this.columnAt(index, rows, widest);
      if (index < this.column && column.width + GAP > left) break;
      columns.unshift(column);
      left -= column.width + GAP;
    }
    this.left = columns[0].index;
    for (let index = this.column + 1; index < this.grid.columns && left >= GAP + NARROWEST_CUT; index++) {
      const column = this.columnAt(index, rows, widest);
      columns.push({ ...column, width: Math.min(column.width, left - GAP) });
      left -= column.width + GAP;
    }
    return columns;
  }

  private columnAt(index: number, rows: readonly number[], widest: number): Column {
    const values = rows.map((row) => this.grid.cell(row, index));
    const isNumeric = alignsRight(values);
    const texts = values.map((value) => cellText(value, null, ROW_LENGTH));
    const cells = [
      piece(cellText(this.grid.columnName(index), null, WIDEST_CELL), "strong"),
      ...(isNumeric ? alignPoints(texts) : texts).map((text, i) =>
        piece(text, values[i] === null ? "faint" : undefined),
      ),
    ];
    const needed = Math.max(this.widths.get(index) ?? 1, ...cells.map(({ text }) => widthOf(text)));
    this.widths.set(index, needed);
    return { index, width: Math.min(needed, widest), cells, align: isNumeric ? "right" : "left" };
  }

  private status(): Line {
    const { grid, row, column } = this;
    if (grid.rows === 0) return [faint("no rows")];
    const across = this.hasColumns ? `, column ${exactText(grid.columnName(column))}` : "";
    const where = faint(`row ${row}${across}  `);
    const value = grid.cell(row, column);
    return value === undefined ? [where] : [where, piece(exactText(value)), faint(`  ${typeOf(value)}`)];
  }
}
