import { Dict, List, type Value } from "@xs-lang/core";
import { Spelled, type ValueIndex } from "@xs-lang/core/internal";
import {
  DECIMALS_SHIFT,
  HAS_UNREAD,
  KIND_MASK,
  NULL_ENTRY,
  READS_INTEGERS,
  SPELLED_DECIMALS,
  SPELLED_TEXT,
} from "@xs-lang/simd/internal";
import { LONGEST_RUN } from "../../bytes/block.js";
import { ENTRY_BYTES, Tape, TapedCells } from "../../bytes/tape.js";
import { record } from "../../table/record.js";
import type { CellReader } from "../columns/cell-reader.js";
import { ESCAPED } from "./records.js";
import type { Rows } from "./rows.js";
import { RowSplitter, type SplitRows } from "./split-rows.js";

/** Rows of CSV as a tape, with an entry for each cell. */
class CsvTape extends Tape {
  constructor(
    private readonly quote: string,
    ...copied: ConstructorParameters<typeof Tape>
  ) {
    super(...copied);
  }

  spelling(entry: number): Value {
    const head = this.words[4 * entry];
    if (head & SPELLED_DECIMALS) return head >> DECIMALS_SHIFT;
    if ((head & SPELLED_TEXT) === 0) return null;
    return (head & KIND_MASK) === NULL_ENTRY ? this.text(entry) : this.ascii(entry);
  }

  protected otherValue(entry: number): string {
    return this.text(entry).replaceAll(this.quote + this.quote, () => this.quote);
  }
}

/** Takes the rows that follow as bytes, for as long as they are ordinary and in one block. */
export class TapedRows {
  private readonly splitter: RowSplitter;
  private entries = 0;
  private split: SplitRows | undefined = undefined;
  private tape: CsvTape | undefined = undefined;
  private row = 0;
  /** The rows from here on were read in a way that a cell has since changed. */
  private end = 0;

  constructor(
    private readonly rows: Rows,
    private readonly readers: readonly CellReader[],
  ) {
    this.splitter = new RowSplitter(rows, LONGEST_RUN);
  }

  /** The next row with these keys. `undefined` leaves it to `Rows`. */
  next(index: ValueIndex): Dict | undefined {
    const { window } = this.rows.records;
    // Another reader of the same input may have taken the bytes over.
    if (this.row === this.end || !window.isInBytes) {
      window.leaveBytes();
      this.tape = undefined;
      this.fill();
    }
    const { tape, split, row } = this;
    if (tape === undefined || split === undefined) return undefined;
    split.pass(++this.row);
    const flags = split.block.instance.bytes[split.tags + row];
    const { length } = this.readers;
    if (flags & HAS_UNREAD) return this.withUnread(index, tape, split, row);
    const cells = new TapedCells(tape, row * length, length, index, -1);
    if ((flags & (SPELLED_TEXT | SPELLED_DECIMALS)) === 0) return new Dict(index, cells);
    return new Dict(index, new Spelled(cells, new TapedSpellings(cells, tape)));
  }

  private fill(): void {
    const { rows, readers } = this;
    const split = this.splitter.next();
    if (split === undefined) return;
    const { block, count } = split;
    const { loops } = block;
    this.entries ||= block.allocate(LONGEST_RUN * ENTRY_BYTES);
    for (const { cell, reading } of readers) loops.setReading(split.column(cell), reading);
    const { length } = readers;
    const places = [this.entries, split.tags, split.numbers] as const;
    loops.tapeRows(split.edge(0, 0), count, length, split.column(0), rows.missing.areGiven, ...places);
    const { quote = '"' } = rows.records.syntax;
    this.tape = new CsvTape(quote, block, this.entries, count * length, split.startOf(count, 0));
    this.split = split;
    this.row = 0;
    this.end = count;
  }

  /** A row with cells that only their readers can make sense of. */
  private withUnread(index: ValueIndex, tape: CsvTape, split: SplitRows, row: number): Dict {
    const values: Value[] = [];
    const spellings: Value[] = [];
    for (const reader of this.readers) {
      const entry = row * this.readers.length + reader.cell;
      const isUnread = (tape.words[4 * entry] & HAS_UNREAD) !== 0;
      values.push(isUnread ? this.read(reader, split, row) : tape.value(entry));
      spellings.push(isUnread ? reader.spelling : tape.spelling(entry));
    }
    return record(index, values, spellings.some((spelling) => spelling !== null) ? spellings : undefined);
  }

  private read(reader: CellReader, split: SplitRows, row: number): Value {
    const { cell, reading } = reader;
    split.show(row, cell);
    const value = reader.read();
    if (reader.reading !== reading) this.end = this.row;
    const { records } = this.rows;
    if (value !== null || reading < READS_INTEGERS || records.styles[cell] === ESCAPED) return value;
    if (reader.spelling === records.text(cell) && reader.spelling === reader.spelling.trim())
      split.learnMarker(row, cell, 0);
    return value;
  }
}

/** How the cells of one row were spelled. */
class TapedSpellings extends List {
  readonly length: number;
  private made: Value[] | undefined = undefined;

  constructor(
    private readonly cells: TapedCells,
    private tape: CsvTape | undefined,
  ) {
    super();
    this.length = cells.length;
    cells.companion = this;
  }

  at(index: number): Value {
    return this.tape ? this.tape.spelling(this.cells.first + index) : (this.made as Value[])[index];
  }

  leaveTape(): void {
    this.made = Array.from(this);
    this.tape = undefined;
  }
}
