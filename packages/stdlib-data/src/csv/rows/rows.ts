import { nearestName } from "@xs-lang/core";
import type { ReadOptions } from "../../options.js";
import { SPACE } from "../../text/characters.js";
import { pastingHint } from "../../text/slips.js";
import type { Place, TextWindow } from "../../text/window.js";
import { DecimalMarks } from "../columns/marks.js";
import { MissingMarkers } from "../columns/missing.js";
import { unguardFormula } from "../formulas.js";
import { findLayout } from "../layout/find.js";
import { distinctNames } from "../layout/names.js";
import type { Row } from "../layout/sample.js";
import { recordsIn } from "./loose-records.js";
import { BARE, type Records } from "./records.js";

/** How many notes of each sort one reading gives. A wide file would otherwise bury its results in them. */
const MOST_NOTES = { text: 5, nan: 1, gap: 1 };

/** The rows of a table: its column names, and then records that are checked against them. */
export class Rows {
  readonly records: Records;
  readonly marks: DecimalMarks;
  readonly missing: MissingMarkers;
  /** The first rows below the header. */
  readonly sample: readonly Row[];
  /** Where rows may be ragged, a long one adds names. */
  names: readonly string[] = [];
  /** For each column, whether the header leaves its name blank. */
  readonly unnamed: readonly boolean[] = [];
  /** A header with spaces around its names shows that those around cells are layout too. */
  readonly isPadded: boolean = false;
  private readonly fewestCells: number = 0;
  private readonly notesLeft = { ...MOST_NOTES };
  private isFirstWaiting = false;
  private knownPlace: Place | undefined = undefined;

  constructor(
    window: TextWindow,
    usualDelimiter: string,
    readonly options: ReadOptions,
    isLive: boolean,
  ) {
    const { syntax, hasRowNames, sample } = findLayout(window, usualDelimiter, options, isLive);
    const records = recordsIn(window, syntax);
    this.records = records;
    this.marks = new DecimalMarks(window, syntax.delimiter, options.decimal);
    this.missing = new MissingMarkers(options.nulls);
    this.sample = options.header === false ? sample : sample.slice(1);
    if (!records.next() || !this.reachFilled()) return;
    const cells = Array.from({ length: records.count }, (_, cell) => cell);
    this.isFirstWaiting = options.header === false;
    const header = cells.map((cell) => (this.isFirstWaiting ? "" : this.trimmed(cell)));
    const written = (hasRowNames ? ["", ...header] : header).map((name) => this.unguarded(name));
    this.names = distinctNames(written);
    this.unnamed = written.map((name) => name === "" && !this.isFirstWaiting);
    this.fewestCells = options.ragged ? 0 : this.unnamed.lastIndexOf(false) + 1;
    this.isPadded = !this.isFirstWaiting && cells.some((cell) => header[cell] !== "" && this.hasPadding(cell));
    records.width = written.length;
    if (!this.isFirstWaiting && written.some((name, cell) => name !== this.names[cell])) {
      options.remember?.({ format: "csv", names: this.names, written });
    }
    if (hasRowNames) {
      const remark = `the header is one cell short of the rows, so their first cells are taken for names, as "${this.names[0]}"`;
      window.note(records.start, remark, "if it is the last column that has no name, use --ragged");
    }
    if (options.ragged) for (const { cells } of this.sample) this.widenTo(cells.findLastIndex(Boolean) + 1);
    this.checkTextColumns();
  }

  /** Moves to the next row that is not blank. It then has a cell for every column. */
  next(): boolean {
    const { records } = this;
    this.knownPlace = undefined;
    if (this.isFirstWaiting) this.isFirstWaiting = false;
    else if (!records.next() || !(records.isFilled() || this.reachFilled())) return false;
    if (records.count !== this.names.length) this.fitToHeader();
    return true;
  }

  /** Makes the current row the one at an offset in the window, whose cells are noted by the caller. */
  moveTo(start: number): void {
    this.records.start = start;
    this.knownPlace = undefined;
  }

  /** Where the current row starts. */
  place(): Place {
    this.knownPlace ??= this.records.window.placeOf(this.records.start);
    return this.knownPlace;
  }

  /** A cell as a string, or null if it is empty. */
  text(cell: number): string | null {
    const text = this.spelling(cell);
    return text === "" ? null : this.unguarded(text);
  }

  /** A cell with any `'` still on. */
  spelling(cell: number): string {
    return this.isPadded ? this.trimmed(cell) : this.records.text(cell);
  }

  /** A cell without the spaces outside its quotes, and with any `'` still on. */
  trimmed(cell: number): string {
    const text = this.records.text(cell);
    return this.records.styles[cell] === BARE ? text.trim() : text;
  }

  /** Whether the user has said that a column is text. */
  staysText(cell: number): boolean {
    return this.options.text?.some((name) => name === "*" || name === this.names[cell]) ?? false;
  }

  note(sort: keyof typeof MOST_NOTES, where: number | Place, remark: string, hint: string): void {
    if (this.notesLeft[sort]-- > 0) this.records.window.note(where, remark, hint);
  }

  /** Empty rows below the table are a spreadsheet's padding. Among its rows they may be rows with no values. */
  private reachFilled(): boolean {
    const { records, names } = this;
    let gap: Place | undefined;
    do {
      if (records.isFilled()) {
        const hint = 'a row with no values is read if its first cell is ""';
        if (gap) this.note("gap", gap, "this row is empty, and was passed over, as any others like it are", hint);
        return true;
      }
      if (this.notesLeft.gap > 0 && records.count === names.length && !this.isLineEndingOrSpacing()) {
        gap ??= records.window.placeOf(records.start);
      }
    } while (records.next());
    return false;
  }

  /** In a table of one column a blank line may be a row, unless there is one after every line. */
  private isLineEndingOrSpacing(): boolean {
    const { window, start, count } = this.records;
    return count === 1 && (window.continuesLineEnding(start) || this.sample.every((row) => row.followsBlank));
  }

  private checkTextColumns(): void {
    const unknown = this.options.text?.find((name) => name !== "*" && !this.names.includes(name));
    if (unknown === undefined) return;
    const nearest = nearestName(unknown, this.names);
    const hint = nearest === undefined ? "it takes names as the header has them" : `did you mean "${nearest}"?`;
    this.note("text", this.records.start, `there is no column "${unknown}" for --text to keep`, hint);
  }

  unguarded(text: string): string {
    return this.options.rawCells ? text : unguardFormula(text);
  }

  private hasPadding(cell: number): boolean {
    const { window, styles, starts } = this.records;
    if (styles[cell] === BARE) return this.trimmed(cell) !== this.records.text(cell);
    return window.text.charCodeAt(starts[cell] - 2) === SPACE;
  }

  /** Stray delimiters at the end of the header or of a row mean nothing. Any other difference has to be allowed. */
  private fitToHeader(): void {
    const { records } = this;
    const { count, starts, ends, styles, window } = records;
    const { length } = this.names;
    if (count < this.fewestCells) {
      const hint = "the file may be cut off, or have a note below the table; --ragged fills short rows with null";
      window.fail(
        ends[count - 1],
        this.misfit(),
        (count === 1 && pastingHint(records.text(0))) || this.commentHint() || hint,
      );
    }
    let filled = count;
    while (filled > length && records.isBlank(filled - 1)) filled--;
    if (filled > length && !this.options.ragged) {
      const hint = "put quotes around a cell that holds the delimiter, or see --delimiter, --skip and --ragged";
      window.fail(starts[length], this.misfit(), this.commentHint() ?? hint);
    }
    this.widenTo(filled);
    for (let cell = count; cell < length; cell++) {
      starts[cell] = ends[count - 1];
      ends[cell] = ends[count - 1];
      styles[cell] = BARE;
    }
  }

  private widenTo(count: number): void {
    const added = count - this.names.length;
    if (added > 0) this.names = distinctNames([...this.names, ...new Array<string>(added).fill("")]);
  }

  private misfit(): string {
    const { count } = this.records;
    const model = this.options.header === false ? "the first row" : "the header";
    return `this row has ${count} ${count === 1 ? "cell" : "cells"}, but ${model} has ${this.names.length}`;
  }

  private commentHint(): string | undefined {
    return this.records.text(0).startsWith("#")
      ? "if lines that start with # are comments, use --comment '#'"
      : undefined;
  }
}
