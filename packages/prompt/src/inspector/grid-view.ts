import { makeList, poll, typeOf, type Value } from "@xs-lang/core";
import { cellText, type Grid, widthOf } from "@xs-lang/repl/internal";
import { drawBars } from "@xs-lang/stdlib-plot/internal";
import { clamp, scrollTo } from "../layout/scrolling.js";
import { faint, fit, gap, type Line, lineWidth, marked, piece, type Size } from "../text/line.js";
import { type Column, GAP, GridColumns, WIDEST_CELL } from "./grid-columns.js";
import { exactText, type Motion, rowsMoved, type Subject, searchText, type View } from "./view.js";

/** For a table whose last column counts rows, which is then drawn as bars too. */
export interface Shares {
  readonly total: number;
  readonly most: number;
}

const WIDEST_BAR = 60;

/** Rows and columns, with one cell selected. */
export class GridView implements View {
  private row = 0;
  private column = 0;
  private top = 0;
  private readonly columns: GridColumns;

  constructor(
    readonly grid: Grid,
    private readonly shares?: Shares,
  ) {
    this.columns = new GridColumns(grid);
  }

  /** The selected row, the name of the selected column, and their cell. */
  get selection(): { row: number; column: Value; cell: Value | undefined } {
    const { grid, row, column } = this;
    return { row, column: grid.columnName(column), cell: grid.rows > 0 ? (grid.cell(row, column) ?? null) : undefined };
  }

  /** Selects the column with this name, if there is one. */
  select(name: Value): boolean {
    const index = this.names.indexOf(name);
    if (index >= 0) this.column = index;
    return index >= 0;
  }

  /** Puts the cursor in the column that it had in another table. If that was dropped, it stays where it was. */
  follow(other: GridView): void {
    const oldNames = new Set(other.names);
    const isFound = this.select(other.selection.column);
    if (!isFound) {
      if (this.grid.rows !== other.grid.rows || !this.names.every((name) => oldNames.has(name))) return;
      [this.row, this.top, this.column] = [other.row, other.top, Math.min(other.column, this.grid.columns - 1)];
    }
    this.columns.left = Math.min(other.columns.left, this.column);
  }

  /** Freezes the columns up to the selected one, or thaws them if they are. Gives the names of those now frozen. */
  toggleFreeze(): Value[] {
    this.columns.frozen = this.columns.frozen === this.column + 1 ? 0 : this.column + 1;
    return this.names.slice(0, this.columns.frozen);
  }

  /** Freezes the first columns, as far as they have these names. */
  freeze(names: readonly Value[]): void {
    const thawed = this.names.findIndex((name) => !names.includes(name));
    this.columns.frozen = thawed < 0 ? this.grid.columns : thawed;
  }

  draw(size: Size): ReturnType<View["draw"]> {
    const { grid } = this;
    const { headingRows } = this.columns;
    const height = Math.max(1, size.rows - headingRows);
    this.top = scrollTo(this.row, Math.min(this.top, grid.rows - height), height);
    const rows = Array.from({ length: Math.min(height, grid.rows - this.top) }, (_, i) => this.top + i);
    const isKeyed = grid.kind === "dictionary";
    const labels = [
      ...new Array<string>(headingRows).fill(isKeyed ? "key" : ""),
      ...rows.map((row) => cellText(grid.rowName(row), null, WIDEST_CELL)),
    ];
    const margin = Math.min(Math.max(...labels.map(widthOf)), Math.floor(size.columns / 2));
    const { frozen, scrolling } = this.columns.visible(rows, this.column, size.columns - margin);

    const lines = labels.map((label, i): Line => {
      const isCurrent = rows[i - headingRows] === this.row;
      const drawCell = (column: Column): Line => {
        const cell = fit(column.cells[i], column.width, column.align);
        const isSelected = column.index === this.column && (isCurrent || (grid.rows === 0 && i === 0));
        return [
          frozen.length > 0 && column === scrolling[0] ? faint("│ ") : gap(GAP),
          ...(isSelected ? marked(cell, "selected") : cell),
        ];
      };
      const tone = isCurrent || i === 0 ? "strong" : isKeyed ? undefined : "faint";
      return [
        ...fit([piece(label, tone)], margin, isKeyed ? "left" : "right"),
        ...[...frozen, ...scrolling].flatMap(drawCell),
      ];
    });
    const bars = this.bars(rows, size.columns - lineWidth(lines[0]));
    const hidden = grid.columns - frozen.length - scrolling.length;
    return {
      lines: lines.map((line, i) => [...line, ...(bars[i - headingRows] ?? [])]),
      status: this.status(),
      extent: hidden > 0 ? `column ${this.column + 1} of ${grid.columns}` : undefined,
    };
  }

  move(motion: Motion, size: Size): void {
    const { rows, columns } = this.grid;
    const down = rowsMoved(motion, size.rows - this.columns.headingRows, rows);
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
    return value === undefined ? undefined : { name: path.map(exactText).join(" › "), value, keys: path };
  }

  numbers(): Subject | undefined {
    const { grid, column } = this;
    const name = this.hasColumns ? exactText(grid.columnName(column)) : "";
    return { name, value: makeList(grid.rows, (row) => grid.cell(row, column) ?? null) };
  }

  private get hasColumns(): boolean {
    return this.grid.kind === "table" || this.grid.kind === "matrix";
  }

  private get names(): Value[] {
    return Array.from({ length: this.grid.columns }, (_, index) => this.grid.columnName(index));
  }

  private bars(rows: readonly number[], room: number): Line[] {
    const { grid, shares } = this;
    if (!shares) return [];
    const counts = rows.map((row) => grid.cell(row, grid.columns - 1) as number);
    const percents = counts.map((count) => `${((count * 100) / shares.total).toFixed(1)}%`.padStart(8));
    const [, ...bars] = drawBars([shares.most, ...counts], clamp(room - 8 - GAP, 1, WIDEST_BAR));
    return bars.map((bar, i) => [faint(percents[i]), gap(GAP), piece(bar, "chart")]);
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
