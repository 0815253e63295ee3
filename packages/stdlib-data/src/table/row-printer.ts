// The rows of a long table are printed by a vector loop, a lot at a time. It leaves any row that it is not sure of to
// the format's own code, which so decides the order of notes and errors.

import { type List, poll, type TextWriter, type Value } from "@xs-lang/core";
import { FIELD_WORDS, type Instance, type TextLoops } from "@xs-lang/simd/internal";
import { Workspace } from "../bytes/workspace.js";
import { BYTES_PER_UNIT } from "../text/utf8.js";
import { PrintedColumn } from "./printed-column.js";

/** A shorter table is written sooner than its columns are looked at. */
export const LONG_TABLE = 32;
const LOT_CELLS = 2 ** 15;
const FEWEST_LOT_ROWS = 16;
const OUTPUT_BYTES = 2 ** 17;

/** How one format writes the rows of one table. */
export interface RowStyle {
  /** What goes before each cell, and then what ends the row. */
  readonly labels: readonly string[];
  /** What CSV has between cells. Without it, strings and null are written as in JSON. */
  readonly delimiter?: string;
  /** Whether the column's reals may now be written with a point. */
  hasPoint(column: number): boolean;
  /** What is written for a cell, unless working that out ahead of its turn could have an effect. */
  textAhead(cell: Value, spelling: Value, column: number): string | undefined;
  /** Writes a row in the ordinary way. */
  writeRow(row: number): void;
}

export class RowPrinter {
  private readonly space: Workspace;

  constructor(
    private readonly instance: Instance<TextLoops>,
    private readonly output: TextWriter,
  ) {
    this.space = new Workspace(instance);
  }

  /** Writes all the rows but the first. */
  print(lists: readonly List[], style: RowStyle): void {
    const { space } = this;
    const { length } = lists[0];
    const lotRows = Math.min(length, Math.max(FEWEST_LOT_ROWS, Math.floor(LOT_CELLS / lists.length)));
    const start = space.mark();
    try {
      const output = space.take(OUTPUT_BYTES + BYTES_PER_UNIT * style.labels[lists.length].length);
      const fields = space.take(4 * FIELD_WORDS * style.labels.length);
      for (const [i, label] of style.labels.entries()) {
        const address = space.putText(label);
        this.instance.ints.set([address, space.lastLength], (fields >> 2) + i * FIELD_WORDS);
      }
      const columns = lists.map((list, i) => new PrintedColumn(space, list, style, i, fields + 4 * FIELD_WORDS * i));
      const lotStart = space.mark();
      for (let first = 1; first < length; first += lotRows) {
        poll();
        const count = Math.min(lotRows, length - first);
        space.release(lotStart);
        for (const column of columns) column.load(first, count);
        this.printLot(style, fields, output, first, count);
      }
    } finally {
      space.release(start);
    }
  }

  private printLot(style: RowStyle, fields: number, output: number, first: number, count: number): void {
    const { instance } = this;
    const loops = instance.exports;
    const width = style.labels.length - 1;
    const delimiter = style.delimiter?.charCodeAt(0) ?? 0;
    for (let row = 0; row < count; ) {
      const next = loops.printRows(fields, width, row, count, delimiter, output, output + OUTPUT_BYTES);
      if (next === row) style.writeRow(first + row);
      else this.output.writeUtf8?.(new DataView(instance.bytes.buffer, output), loops.runBytes());
      row = Math.max(next, row + 1);
    }
  }
}
