import type { ReadOptions } from "../options.js";
import { pastingHint } from "../text/slips.js";
import { SPACE, type TextWindow } from "../text/window.js";
import { unguardFormula } from "./formulas.js";
import { findLayout } from "./layout.js";
import { DecimalMarks } from "./marks.js";
import { BARE, HAS_DOUBLED_QUOTES, Records } from "./records.js";

const APOSTROPHE = 39;

/** The rows of a table: its column names, and then records that are checked against them. */
export class Rows {
  readonly records: Records;
  readonly marks: DecimalMarks;
  readonly names: readonly string[] = [];
  /** For each column, whether the header leaves its name blank. */
  readonly unnamed: readonly boolean[] = [];
  /** A header with spaces around its names shows that those around cells are layout too. */
  private readonly isPadded: boolean = false;
  private readonly fewestCells: number = 0;
  private isFirstWaiting = false;

  constructor(
    window: TextWindow,
    usualDelimiter: string,
    private readonly options: ReadOptions,
    isLive: boolean,
  ) {
    const delimiter = findLayout(window, usualDelimiter, options, isLive);
    const records = new Records(window, delimiter);
    this.records = records;
    this.marks = new DecimalMarks(window, delimiter, options.decimal);
    if (!records.nextFilled()) return;
    const cells = Array.from({ length: records.count }, (_, cell) => cell);
    this.isFirstWaiting = options.header === false;
    const written = cells.map((cell) => (this.isFirstWaiting ? "" : this.trimmed(cell)));
    this.names = distinctNames(written.map((name) => this.unguarded(name)));
    this.unnamed = written.map((name) => name === "" && !this.isFirstWaiting);
    this.fewestCells = this.unnamed.lastIndexOf(false) + 1;
    this.isPadded = !this.isFirstWaiting && cells.some((cell) => written[cell] !== "" && this.hasPadding(cell));
  }

  /** Moves to the next row that is not blank. It then has a cell for every column. */
  next(): boolean {
    const { records } = this;
    if (this.isFirstWaiting) this.isFirstWaiting = false;
    else if (!records.nextFilled()) return false;
    if (records.count !== this.names.length) this.fitToHeader();
    return true;
  }

  /** A cell as a string, or null if it is empty. */
  text(cell: number): string | null {
    const text = this.isPadded ? this.trimmed(cell) : this.records.text(cell);
    return text === "" ? null : this.unguarded(text);
  }

  /** Whether a cell's string is exactly the text between its bounds. */
  isVerbatim(cell: number): boolean {
    const { window, starts, ends, styles } = this.records;
    if (this.isPadded || styles[cell] === HAS_DOUBLED_QUOTES || starts[cell] === ends[cell]) return false;
    return window.text.charCodeAt(starts[cell]) !== APOSTROPHE;
  }

  /** A cell without the spaces outside its quotes, and with any `'` still on. */
  trimmed(cell: number): string {
    const text = this.records.text(cell);
    return this.records.styles[cell] === BARE ? text.trim() : text;
  }

  private unguarded(text: string): string {
    return this.options.rawCells ? text : unguardFormula(text);
  }

  private hasPadding(cell: number): boolean {
    const { window, styles, starts } = this.records;
    if (styles[cell] === BARE) return this.trimmed(cell) !== this.records.text(cell);
    return window.text.charCodeAt(starts[cell] - 2) === SPACE;
  }

  /** Stray delimiters at the end of the header or of a row mean nothing. Any other difference is an error. */
  private fitToHeader(): void {
    const { count, starts, ends, styles, window } = this.records;
    const { length } = this.names;
    const model = this.options.header === false ? "the first row" : "the header";
    const problem = `this row has ${count} ${count === 1 ? "cell" : "cells"}, but ${model} has ${length}`;
    if (count < this.fewestCells) {
      const hint = "the file may be cut off, or have a note below the table; an empty cell still needs its delimiter";
      window.fail(ends[count - 1], problem, (count === 1 && pastingHint(this.records.text(0))) || hint);
    }
    for (let cell = length; cell < count; cell++) {
      if (this.records.isBlank(cell)) continue;
      const hint = "put quotes around a cell that holds the delimiter, or see --delimiter and --skip";
      window.fail(starts[cell], problem, hint);
    }
    for (let cell = count; cell < length; cell++) {
      starts[cell] = ends[count - 1];
      ends[cell] = ends[count - 1];
      styles[cell] = BARE;
    }
  }
}

/** A blank name becomes `column3`, and a repeated one `city_2`, in each case passing over names that are taken. */
function distinctNames(written: readonly string[]): string[] {
  const taken = new Set(written);
  const copies = new Map<string, number>();
  return written.map((name, column) => {
    if (name !== "" && !copies.has(name)) {
      copies.set(name, 1);
      return name;
    }
    const base = name || `column${column + 1}`;
    let copy = copies.get(base) ?? 1;
    let distinct = base;
    while (taken.has(distinct)) distinct = `${base}_${++copy}`;
    if (name !== "") copies.set(base, copy);
    taken.add(distinct);
    return distinct;
  });
}
