import { Dict, type Fn, type Handle, isNumeric, isSequence, note, Real, Sym, type Value } from "@xs-lang/core";
import { jsonText } from "../../json/write.js";
import type { WriteOptions } from "../../options.js";
import { glimpse } from "../../text/glimpse.js";
import { exactReal } from "../../text/numbers.js";
import { cannotWrite } from "../../text/output.js";
import { guardFormula } from "../formulas.js";
import { isWithPoint, spelledText } from "../spellings.js";
import { ColumnMarks } from "./column-marks.js";
import { Quoting } from "./quoting.js";

/** One test that most strings pass, sparing them the others. */
const NEEDS_CARE = /["\r\n,;|\t]|^[\s'=+\-@]|\s$/;
const PLAIN_WORD = /^[\w#/.?\\]+$/;

/** What is written for each cell of one output. */
export class CellTexts {
  readonly quoting: Quoting;
  readonly marks: ColumnMarks;
  /** The delimiter is a common one, and quotes are as they usually are. */
  readonly isUsual: boolean;
  private hasGuarded = false;

  constructor(
    delimiter: string,
    private readonly options: WriteOptions,
  ) {
    this.quoting = new Quoting(delimiter, options);
    this.marks = new ColumnMarks(delimiter, options);
    this.isUsual = /^[,;|\t]$/.test(delimiter) && options.quote === undefined && options.escape === undefined;
  }

  of(cell: Value, spelling: Value, column: number): string {
    const asRead = spelling === null ? undefined : this.asRead(cell, spelling, column);
    if (asRead !== undefined) return asRead;
    if (typeof cell === "string") return this.ofText(cell);
    if (cell === null) return "";
    if (cell instanceof Real) return this.bare(this.marks.computed(column, exactReal(cell.value)));
    if (typeof cell !== "object") return this.isUsual ? String(cell) : this.bare(String(cell));
    if (cell instanceof Sym) return this.ofText(cell.name);
    if (cell instanceof Dict || isSequence(cell)) return this.ofText(jsonText(cell, this.options));
    return cannotWrite(cell satisfies Fn | Handle, "CSV");
  }

  /** The same, unless that could earn a note, fail, settle the column's mark, or bear on how its row is written. */
  ahead(cell: Value, spelling: Value, column: number): string | undefined {
    if (cell === null) return typeof spelling !== "string" ? "" : PLAIN_WORD.test(spelling) ? spelling : undefined;
    if (!isNumeric(cell)) return undefined;
    const isSettled = this.marks.hasMark(column) || !(cell instanceof Real || typeof spelling === "string");
    const text = isSettled ? this.of(cell, spelling, column) : undefined;
    return text?.includes('"') ? undefined : text;
  }

  ofText(raw: string, wantsQuotes = false): string {
    if (!wantsQuotes && this.isUsual && !NEEDS_CARE.test(raw)) return raw;
    const text = this.options.rawCells ? raw : guardFormula(raw);
    if (text !== raw && !this.hasGuarded) this.noteGuard(raw);
    return this.quoting.protect(text, wantsQuotes);
  }

  private asRead(cell: Value, spelling: Value, column: number): string | undefined {
    const text = spelledText(cell, spelling);
    if (text === undefined) return undefined;
    if (typeof spelling === "number" && isWithPoint(spelling) && this.marks.hasPoint(column)) return this.bare(text);
    if (typeof cell === "string") return this.options.rawCells ? undefined : this.quoting.protect(text);
    // What --null names may be anything, a formula included.
    if (cell === null) return text.trim() === "" ? this.bare(text) : this.ofText(text.trim());
    return this.marks.admits(column, text, cell) ? this.bare(text) : undefined;
  }

  /** Spaces around a number are layout, but inside quotes they would make it text. */
  private bare(text: string): string {
    if (this.isUsual && !text.includes(this.quoting.separator) && !text.includes("\t")) return text;
    return text.trim() === "" ? "" : this.quoting.protect(text.trim());
  }

  private noteGuard(text: string): void {
    note(`a ' was put before ${glimpse(text)}, and before any other text that a spreadsheet would run`, {
      hint: "xs takes it off again, but other programs will not; --raw-cells leaves it out",
      kind: "data",
    });
    this.hasGuarded = true;
  }
}
