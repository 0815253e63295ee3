import { Dict, Fn, Handle, type List, Sym, type TextWriter, textOf, type Value, XsError } from "@xs-lang/core";
import { jsonText } from "../json/write.js";
import type { ValueWriter, WriteOptions } from "../options.js";
import { Columns, type Grid, GridFeeder } from "../table/grid.js";
import { cannotWrite, isSequence } from "../text/output.js";
import { looksNumeric } from "./cell-numbers.js";
import { guardFormula } from "./formulas.js";
import { SEP_LINE } from "./layout.js";

const NEEDS_QUOTES = /["\r\n]|^\s|\s$/;
/** In a header or a lone cell, these would mislead a reader that has to work out the layout. */
const MISLEADING = /[,;|\t]|^$/;

/** Writes results as rows below one header. */
export function csvWriter(output: TextWriter, delimiter: string, options: WriteOptions): ValueWriter {
  const grid = new CsvGrid(output, delimiter, options);
  const feeder = new GridFeeder(grid, "CSV", options.itemwise);
  return { write: (value) => feeder.feed(value), end: () => grid.start() };
}

class CsvGrid implements Grid {
  private readonly columns = new Columns();
  /** How many columns the header has, once it is out. */
  private width: number | undefined;

  constructor(
    private readonly output: TextWriter,
    private readonly delimiter: string,
    private readonly options: WriteOptions,
  ) {}

  expect(names: readonly string[]): void {
    this.columns.place(names);
    if (this.width === undefined || this.columns.names.length === this.width) return;
    const problem = `the column "${this.columns.names[this.width]}" turned up after the CSV header was written`;
    throw new XsError("domain", problem, { hint: "give every row the same keys, or write the rows as one list" });
  }

  row(cells: List | readonly Value[], names?: readonly string[]): void {
    if (names) this.expect(names);
    if (this.width === undefined) this.start();
    const texts = this.columns.arrange(cells, names, this.spell);
    if (texts.length === 1 && !texts[0].startsWith('"') && MISLEADING.test(texts[0])) texts[0] = `"${texts[0]}"`;
    if (texts.length > 0) this.output.write(`${texts.join(this.delimiter)}\n`);
  }

  /** Writes the header, if there are names and it is not out yet. */
  start(): void {
    const { names } = this.columns;
    if (this.width !== undefined || names.length === 0) return;
    this.width = names.length;
    if (this.options.header === false) return;
    const misleads = (name: string): boolean => MISLEADING.test(name) || looksNumeric(name);
    const header = `${names.map((name) => this.spellText(name, misleads(name))).join(this.delimiter)}\n`;
    this.output.write(SEP_LINE.test(header) ? `sep=${this.delimiter}\n${header}` : header);
  }

  private readonly spell = (cell: Value): string => {
    if (typeof cell === "string") return this.spellText(cell);
    if (cell === null) return "";
    if (cell instanceof Sym) return this.spellText(cell.name);
    if (cell instanceof Dict || isSequence(cell)) return this.spellText(jsonText(cell, this.options));
    if (cell instanceof Fn || cell instanceof Handle) cannotWrite(cell, "CSV");
    const text = typeof cell === "boolean" ? String(cell) : textOf(cell);
    return text.includes(this.delimiter) ? `"${text}"` : text;
  };

  private spellText(raw: string, mustQuote = false): string {
    const text = this.options.rawCells ? raw : guardFormula(raw);
    return mustQuote || text.includes(this.delimiter) || NEEDS_QUOTES.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  }
}
