import { alignsRight, cellText, type Grid } from "@xs-lang/repl/internal";
import { type Line, lineWidth, piece } from "../text/line.js";
import { cellLines } from "../views/sample-lines.js";
import { type Heading, headingOf } from "./heading.js";
import { ROW_LENGTH } from "./view.js";

export const GAP = 2;
export const WIDEST_CELL = 40;
const NARROWEST_CUT = 4;
const NARROWEST_FROZEN = 6;
/** The most of the width that frozen columns may take. */
const FROZEN_SHARE = 2 / 3;

export interface Column {
  readonly index: number;
  readonly width: number;
  /** The heading's rows, then the visible cells. */
  readonly cells: readonly Line[];
  readonly align: "left" | "right";
}

/** Chooses the columns of a grid that are in view, and their widths. */
export class GridColumns {
  /** The first that scrolls. */
  left = 0;
  /** How many stay in view at the left. */
  frozen = 0;
  /** Columns only ever widen, so that scrolling does not shake them. */
  private readonly widths = new Map<number, number>();
  private readonly headings = new Map<number, Heading>();

  constructor(private readonly grid: Grid) {}

  /** A table's heading has a second row, about the values. */
  get headingRows(): number {
    return this.grid.kind === "table" ? 2 : 1;
  }

  visible(rows: readonly number[], selected: number, room: number): { frozen: Column[]; scrolling: Column[] } {
    const frozen = this.frozenColumns(rows, Math.floor(room * FROZEN_SHARE));
    let left = frozen.reduce((rest, { width }) => rest - width - GAP, room);
    const widest = Math.max(1, this.grid.columns === 1 ? left - GAP : Math.min(WIDEST_CELL, left - GAP));
    const anchor = Math.max(selected, frozen.length);
    const scrolling: Column[] = [];
    // Laid out leftwards from the selected column, which must show whole, and then rightwards.
    const first = Math.max(frozen.length, Math.min(this.left, anchor));
    for (let index = anchor; index >= first && index < this.grid.columns; index--) {
      const column = this.columnAt(index, rows, widest);
      if (index < anchor && column.width + GAP > left) break;
      scrolling.unshift(column);
      left -= column.width + GAP;
    }
    this.left = scrolling[0]?.index ?? 0;
    for (let index = anchor + 1; index < this.grid.columns && left >= GAP + NARROWEST_CUT; index++) {
      const column = this.columnAt(index, rows, widest);
      scrolling.push({ ...column, width: Math.min(column.width, left - GAP) });
      left -= column.width + GAP;
    }
    return { frozen, scrolling };
  }

  /** The widest are cut until all fit. Any that still do not are left to scroll. */
  private frozenColumns(rows: readonly number[], room: number): Column[] {
    const count = Math.min(this.frozen, Math.floor(room / (NARROWEST_FROZEN + GAP)));
    const columns = Array.from({ length: Math.max(0, count) }, (_, index) => this.columnAt(index, rows, WIDEST_CELL));
    let widest = WIDEST_CELL;
    while (columns.length > 0 && columns.reduce((sum, { width }) => sum + Math.min(width, widest) + GAP, 0) > room)
      widest--;
    return columns.map((column) => ({ ...column, width: Math.min(column.width, widest) }));
  }

  private columnAt(index: number, rows: readonly number[], widest: number): Column {
    const { grid } = this;
    const values = rows.map((row) => grid.cell(row, index));
    const heading = this.headingRows > 1 ? this.headingAt(index) : undefined;
    const isNumeric = heading?.isNumeric ?? alignsRight(values);
    const texts = values.map((value) => cellText(value, null, ROW_LENGTH));
    const cells = [
      [piece(cellText(grid.columnName(index), null, WIDEST_CELL), "strong")],
      ...(heading ? [heading.line] : []),
      ...cellLines(texts, isNumeric, (i) => values[i] === null),
    ];
    const needed = Math.max(this.widths.get(index) ?? 1, ...cells.map(lineWidth));
    this.widths.set(index, needed);
    return { index, width: Math.min(needed, widest), cells, align: isNumeric ? "right" : "left" };
  }

  private headingAt(index: number): Heading {
    const heading = this.headings.get(index) ?? headingOf(this.grid, index);
    this.headings.set(index, heading);
    return heading;
  }
}
