import { Dict, type Fn, type Handle, type List, Real, Sym, type TextWriter, type Value, XsError } from "@xs-lang/core";
import { jsonText } from "../json/write.js";
import type { ValueWriter, WriteOptions } from "../options.js";
import { Columns, RowFeeder, type RowSink } from "../table/row-sink.js";
import { exactReal } from "../text/numbers.js";
import { cannotWrite, isSequence } from "../text/output.js";
import { looksNumeric } from "./cell-numbers.js";
import { guardFormula } from "./formulas.js";
import { SEP_LINE } from "./layout.js";

/** One test that most strings pass, sparing them the others. */
const NEEDS_CARE = /["\r\n,;|\t]|^[\s'=+\-@]|\s$/;
const NEEDS_QUOTES = /["\r\n]|^\s|\s$/;
/** In a header or a lone cell, these would mislead a reader that has to work out the layout. */
const MISLEADING = /[,;|\t]|^$/;

/** Writes results as rows below one header. */
export function csvWriter(output: TextWriter, delimiter: string, options: WriteOptions): ValueWriter {
  const sink = new CsvSink(output, delimiter, options);
  const feeder = new RowFeeder(sink, "CSV", options.itemwise);
  return { write: (value) => feeder.feed(value) };
}

class CsvSink implements RowSink {
  private readonly columns = new Columns();
  /** How many columns the header has, once it is out. */
  private width: number | undefined;
  private readonly isDelimiterUsual: boolean;

  constructor(
    private readonly output: TextWriter,
    private readonly delimiter: string,
    private readonly options: WriteOptions,
  ) {
    this.isDelimiterUsual = MISLEADING.test(delimiter);
  }

  expect(names: readonly string[]): void {
    this.columns.place(names);
    if (this.width === undefined || this.columns.names.length === this.width) return;
    const problem = `the column "${this.columns.names[this.width]}" turned up after the CSV header was written`;
    throw new XsError("domain", problem, { hint: "give every row the same keys, or write the rows as one list" });
  }

  row(cells: List | readonly Value[], names?: readonly string[]): void {
    if (names) this.expect(names);
    if (this.width === undefined) this.writeHeader();
    const texts = this.columns.arrange(cells, names, this.spell);
    if (texts.length === 1 && !texts[0].startsWith('"') && MISLEADING.test(texts[0])) texts[0] = `"${texts[0]}"`;
    if (texts.length > 0) this.output.write(`${texts.join(this.delimiter)}\n`);
  }

  private writeHeader(): void {
    const { names } = this.columns;
    if (names.length === 0) return;
    this.width = names.length;
    if (this.options.header === false) return;
    const misleads = (name: string): boolean => MISLEADING.test(name) || looksNumeric(name);
    const header = `${names.map((name) => this.spellText(name, misleads(name))).join(this.delimiter)}\n`;
    this.output.write(SEP_LINE.test(header) ? `sep=${this.delimiter}\n${header}` : header);
  }

  private readonly spell = (cell: Value): string => {
    if (typeof cell === "string") return this.spellText(cell);
    if (cell === null) return "";
    if (typeof cell !== "object" || cell instanceof Real) {
      const text = cell instanceof Real ? exactReal(cell.value) : String(cell);
      return this.isDelimiterUsual || !text.includes(this.delimiter) ? text : `"${text}"`;
    }
    if (cell instanceof Sym) return this.spellText(cell.name);
    if (cell instanceof Dict || isSequence(cell)) return this.spellText(jsonText(cell, this.options));
    return cannotWrite(cell satisfies Fn | Handle, "CSV");
  };

  private spellText(raw: string, mustQuote = false): string {
    if (!mustQuote && this.isDelimiterUsual && !NEEDS_CARE.test(raw)) return raw;
    const text = this.options.rawCells ? raw : guardFormula(raw);
    return mustQuote || text.includes(this.delimiter) || NEEDS_QUOTES.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  }
}
