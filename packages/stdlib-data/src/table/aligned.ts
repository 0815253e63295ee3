import {
  Dict,
  escapeControls,
  type Fn,
  type Handle,
  isNumeric,
  type List,
  listOf,
  type Numeric,
  reserveValues,
  Stream,
  Sym,
  type TextWriter,
  type Value,
} from "@xs-lang/core";
import { displayWidth, showResult } from "@xs-lang/core/internal";
import type { ValueWriter, WriteOptions } from "../options.js";
import { Columns, isColumns, RowFeeder, type RowSink } from "./row-sink.js";
import { widthLibrary } from "./width-library.js";

/** Rows that arrive one by one may never end, so they are aligned and written this many at a time. */
const PAGE_ROWS = 1000;
const RESERVE_MASK = 0xfff;
const BYTES_PER_CELL = 48;

/** How a table is drawn. */
export interface Look {
  /** Makes a cell's text safe to show. */
  escape(text: string): string;
  /** Puts padded cells together. */
  line(cells: readonly string[]): string;
  /** What goes below a column's name. */
  rule(width: number, isNumbers: boolean): string;
  readonly leastWidth: number;
  /** It is a table only below a header that is as wide as its rows. */
  readonly needsHeader: boolean;
}

const PLAIN: Look = {
  escape: escapeControls,
  line: (cells) => cells.join("  ").trimEnd(),
  rule: (width) => "-".repeat(width),
  leastWidth: 0,
  needsHeader: false,
};

/** Writes aligned columns, for people to read. */
export function tableWriter(output: TextWriter, options: WriteOptions, look: Look = PLAIN): ValueWriter {
  if (options.itemwise) {
    const sink = new AlignedSink(output, options, look, PAGE_ROWS);
    const feeder = new RowFeeder(sink, "a table", true);
    return { write: (value) => feeder.feed(value), end: () => sink.flush() };
  }
  let isFirst = true;
  return {
    write(value) {
      if (!isFirst) output.write("\n");
      isFirst = false;
      const sink = new AlignedSink(output, options, look, value instanceof Stream ? PAGE_ROWS : Infinity);
      // A lone dictionary reads best with a line for each key.
      const rows = value instanceof Dict && !isColumns(value) ? listOf(Array.from(value, listOf)) : value;
      new RowFeeder(sink, "a table").feed(rows);
      sink.flush();
    },
  };
}

class AlignedSink implements RowSink {
  private readonly columns = new Columns();
  private readonly widths: number[] = [];
  /** Columns of numbers are aligned on the right. */
  private readonly hasText: boolean[] = [];
  private rows: string[][] = [];
  private namesShown = 0;

  constructor(
    private readonly output: TextWriter,
    private readonly options: WriteOptions,
    private readonly look: Look,
    private readonly pageRows: number,
  ) {}

  expect(names: readonly string[]): void {
    this.columns.place(names);
  }

  row(cells: List | readonly Value[], names?: readonly string[]): void {
    const positions = names && this.columns.place(names);
    for (let i = 0; i < cells.length; i++) {
      const cell = cells.at(i) as Value;
      this.hasText[positions ? positions[i] : i] ||= cell !== null && !isNumeric(cell);
    }
    const count = this.rows.push(this.columns.arrange(cells, names, (cell) => this.cellText(cell)));
    if ((count & RESERVE_MASK) === 0) reserveValues(RESERVE_MASK * cells.length, BYTES_PER_CELL);
    if (count >= this.pageRows) this.flush();
  }

  flush(): void {
    const { rows, widths, look } = this;
    const names = this.options.header === false ? [] : this.columns.names.map(look.escape);
    for (const row of [names, ...rows]) {
      for (let i = 0; i < row.length; i++) {
        widths[i] = Math.max(widths[i] ?? look.leastWidth, displayWidth(row[i], exactWidth));
      }
    }
    if (look.needsHeader) for (const row of [names, ...rows]) while (row.length < widths.length) row.push("");
    if (names.length > this.namesShown) {
      if (look.needsHeader && this.namesShown > 0) this.output.write("\n");
      this.writeLine(names);
      this.writeLine(names.map((_, i) => look.rule(widths[i], this.hasText[i] === false)));
      this.namesShown = names.length;
    }
    for (const row of rows) this.writeLine(row);
    this.rows = [];
  }

  private cellText(cell: Value): string {
    if (cell === null) return "";
    if (cell instanceof Sym) return this.look.escape(cell.name);
    cell satisfies string | Numeric | List | Dict | Fn | Stream | Handle;
    return this.look.escape(typeof cell === "string" ? cell : showResult(cell, this.options.digits));
  }

  private writeLine(texts: readonly string[]): void {
    const padded = texts.map((text, i) => {
      const padding = " ".repeat(this.widths[i] - displayWidth(text, exactWidth));
      return this.hasText[i] ? text + padding : padding + text;
    });
    this.output.write(`${this.look.line(padded)}\n`);
  }
}

function exactWidth(text: string): number {
  return widthLibrary().default(text);
}
