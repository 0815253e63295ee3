import { List, pollAt, type TextWriter, type Value, XsError } from "@xs-lang/core";
import { ByteSwitch } from "../../bytes/output.js";
import { TapedCells } from "../../bytes/tape.js";
import type { ValueWriter, WriteOptions } from "../../options.js";
import { LONG_TABLE, RowPrinter } from "../../table/row-printer.js";
import { Columns, RowFeeder, type RowSink } from "../../table/row-sink.js";
import { looksNumeric } from "../columns/cell-numbers.js";
import { SEP_LINE } from "../layout/find.js";
import { distinctNames } from "../layout/names.js";
import { looksLikePlainLines } from "../rows/tab-lines.js";
import { spelledText } from "../spellings.js";
import { CellTexts } from "./cell-texts.js";
import { TapedLines } from "./taped-lines.js";

/** In a header or a lone cell, these would mislead a reader that has to work out the layout. */
const MISLEADING = /[,;|\t]|^$/;
/** A guess at the bytes for each cell. */
const CELL_BYTES = 8;

/** Writes results as rows below one header. */
export function csvWriter(output: TextWriter, delimiter: string, options: WriteOptions): ValueWriter {
  const sink = new CsvSink(output, delimiter, options);
  const feeder = new RowFeeder(sink, "CSV", options.itemwise);
  return { write: (value) => feeder.feed(value), end: () => sink.end() };
}

class CsvSink implements RowSink {
  private readonly columns = new Columns();
  private readonly cells: CellTexts;
  private readonly lineEnding: string;
  private readonly byteSwitch: ByteSwitch;
  private printer: RowPrinter | undefined;
  private tapedLines: TapedLines | undefined;
  /** How many columns the header has, once it is out. */
  private width: number | undefined;
  /** Those of the row that is being written. */
  private spellings: List | readonly Value[] | undefined;

  constructor(
    private readonly output: TextWriter,
    private readonly delimiter: string,
    private readonly options: WriteOptions,
  ) {
    this.cells = new CellTexts(delimiter, options);
    this.byteSwitch = new ByteSwitch(output);
    this.lineEnding = options.lineEnding ?? "\n";
  }

  expect(names: readonly string[]): void {
    this.columns.place(names);
    if (this.width !== undefined && this.columns.names.length > this.width) {
      const problem = `the column "${this.columns.names[this.width]}" turned up after the CSV header was written`;
      const hint = "L of reads a stream into a list, whose header has every key; under -l, give each row the same keys";
      throw new XsError("domain", problem, { hint });
    }
  }

  foresee(cells: List, names: readonly string[], column?: number): void {
    const spellings = cells.viewSpelled()?.spellings;
    if (!spellings) return;
    const { marks } = this.cells;
    const positions = this.columns.place(names);
    for (let i = 0; i < cells.length; i++) {
      pollAt(i);
      const position = positions[column ?? i];
      if (marks.hasMark(position) && column !== undefined) return;
      const cell = cells.at(i);
      const text = cell === null || typeof cell === "string" ? undefined : spelledText(cell, spellings.at(i));
      if (text !== undefined) marks.foresee(position, text, cell);
    }
  }

  row(cells: List | readonly Value[], names?: readonly string[], spellings?: readonly Value[]): void {
    if (names) this.expect(names);
    if (this.width === undefined) this.writeHeader();
    if (names && cells instanceof List && this.copyRow(cells, names)) return;
    this.spellings = cells instanceof List ? cells.viewSpelled()?.spellings : spellings;
    const texts = this.columns.arrange(cells, names, this.spell);
    if (texts.length > 0) this.writeLine(texts);
  }

  laterRows(columns: readonly List[], names: readonly string[], writeRow: (row: number) => void): boolean {
    const { cells, delimiter } = this;
    const length = columns[0]?.length ?? 0;
    if (length < LONG_TABLE || !this.suitsBytes(names)) return false;
    const loops = this.printer ? undefined : this.byteSwitch.after(length * columns.length * CELL_BYTES);
    this.printer ??= loops && new RowPrinter(loops, this.output);
    this.printer?.print(columns, {
      labels: [...columns.map((_, i) => (i === 0 ? "" : delimiter)), this.lineEnding],
      delimiter,
      hasPoint: (column) => cells.marks.hasPoint(column),
      textAhead: (cell, spelling, column) => cells.ahead(cell, spelling, column),
      writeRow,
    });
    return this.printer !== undefined;
  }

  /** A table with no rows still has its header. */
  end(): void {
    if (this.width === undefined) this.writeHeader();
  }

  /** Whether rows with these names are the output's own columns, in a dialect that can be written as bytes. */
  private suitsBytes(names: readonly string[]): boolean {
    if (names.length < 2 || !this.cells.isUsual || this.options.comment !== undefined) return false;
    return names.length === this.width && this.columns.areInOrder(names);
  }

  private copyRow(cells: List, names: readonly string[]): boolean {
    const taped = cells.viewSpelled()?.values ?? cells;
    if (!(taped instanceof TapedCells) || this.output.writeUtf8 === undefined || !this.suitsBytes(names)) return false;
    this.tapedLines ??= new TapedLines(this.output, this.cells, this.lineEnding);
    return this.tapedLines.write(taped, cells.viewSpelled()?.spellings);
  }

  private readonly spell = (cell: Value, index: number, column: number): string =>
    this.cells.of(cell, this.spellings?.at(index) ?? null, column);

  private writeLine(texts: string[]): void {
    const { quoting } = this.cells;
    const { quote } = quoting;
    const [first] = texts;
    if (quoting.isSpaced) for (const i of texts.keys()) texts[i] ||= quoting.protect("");
    if (first.trim() === "" && texts.every((text) => text.trim() === "")) {
      // A reader passes over a row with nothing in it.
      texts[0] = quoting.protect("", true);
    } else if (quote && !first.startsWith(quote)) {
      const misleads =
        (first !== "" && first[0] === this.options.comment) || (texts.length === 1 && MISLEADING.test(first));
      if (misleads) texts[0] = quote + first + quote;
    }
    const line = texts.join(quoting.separator);
    // One tab more, which means nothing at the end of a row, shows that these lines are not rows of their own.
    const isAmbiguous = this.delimiter === "\t" && line.includes('"') && looksLikePlainLines(line, texts.length);
    this.output.write(`${line}${isAmbiguous ? "\t" : ""}${this.lineEnding}`);
  }

  private writeHeader(): void {
    const { names } = this.columns;
    if (names.length === 0) return;
    this.width = names.length;
    if (this.options.header === false) return;
    const { comment = "#" } = this.options;
    const texts = this.asInTheInput(names).map((name, i) => {
      const isRemark = i === 0 && name.startsWith(comment) && (name !== "#" || this.options.comment !== undefined);
      if (name !== names[i] && name === "" && !this.cells.quoting.isSpaced) return "";
      return this.cells.ofText(name, MISLEADING.test(name) || looksNumeric(name) || isRemark);
    });
    const header = texts.join(this.cells.quoting.separator) + this.lineEnding;
    this.output.write(SEP_LINE.test(header) ? `sep=${this.delimiter}${this.lineEnding}${header}` : header);
  }

  /** Blank and repeated names are written as they were, if they would be read as they are now. */
  private asInTheInput(names: readonly string[]): readonly string[] {
    for (const original of this.options.originals?.() ?? []) {
      if (original.format !== "csv") continue;
      const spellings = new Map(original.names.map((name, i) => [name, original.written[i]]));
      const written = names.map((name) => spellings.get(name) ?? name);
      const isSameHeader = names.some((name, i) => name === written[i] && spellings.has(name));
      if (isSameHeader && distinctNames(written).every((name, i) => name === names[i])) return written;
    }
    return names;
  }
}
