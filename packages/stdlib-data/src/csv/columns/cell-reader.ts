import { listOf, Real, type Value } from "@xs-lang/core";
import { DecimalScanner } from "@xs-lang/core/internal";
import { READS_DECIMALS, READS_INTEGERS, READS_NOTHING, READS_TEXT, READS_WHOLE_REALS } from "@xs-lang/simd/internal";
import type { DecimalMark } from "../../options.js";
import { POINT, ZERO } from "../../text/characters.js";
import { glimpse } from "../../text/glimpse.js";
import { guardFormula } from "../formulas.js";
import type { Rows } from "../rows/rows.js";
import { couldBeThousands, parseWritten } from "./cell-numbers.js";
import { type ColumnType, typeOfColumn } from "./column-type.js";
import { noteDoubt, noteNan, noteStray, strayCell, strayHint } from "./notes.js";

/** A real that is only too long for the scanner. */
const DECIMAL = /^-?(?:0|[1-9]\d{0,20})\.\d{1,30}$/;

/** Reads one column a cell at a time. The sampled rows settle its type, or else the first cell that has a value. */
export class CellReader {
  /** How the last cell was spelled, unless it would be written so anyway. */
  spelling: Value = null;
  private type: ColumnType | undefined;
  private mark: DecimalMark | undefined;
  private hasReals = false;
  private isMarkProven = false;
  /** A word such as NA that was passed on as text before the type was known. */
  private earlyWord: string | undefined;
  private hasNoted = false;
  private readonly sample: readonly string[];
  private readonly scanner = new DecimalScanner();

  constructor(
    private readonly rows: Rows,
    readonly cell: number,
  ) {
    this.sample = rows.sample.map(({ cells }) => cells[cell] ?? "");
    if (rows.staysText(cell)) this.type = { is: "text" };
  }

  /** How a vector loop may read the cells, until `read` learns more. */
  get reading(): number {
    const { type } = this;
    if (type === undefined) return READS_NOTHING;
    if (type.is !== "numbers") return this.hasNoted || this.rows.staysText(this.cell) ? READS_TEXT : READS_NOTHING;
    if (!this.hasReals) return READS_INTEGERS;
    return this.isMarkProven && this.mark === "." ? READS_DECIMALS : READS_WHOLE_REALS;
  }

  settleBySample(): void {
    const { rows, cell } = this;
    const present = this.sample.filter((text) => text !== "" && !rows.missing.amongNumbers(text));
    if (!rows.staysText(cell) && present.some((text) => /\d/.test(text) || !parseWritten(text, ".")))
      this.settle(present);
  }

  /** This column's cell of the current row. */
  read(): Value {
    const { rows, cell } = this;
    this.spelling = null;
    if (this.type?.is === "numbers" && !rows.missing.areGiven) {
      const plain = this.plainNumber();
      if (plain !== undefined) return plain;
    }
    if (this.type === undefined) this.settleByCell();
    if (rows.missing.areGiven && rows.missing.anywhere(rows.trimmed(cell))) return this.spelled(null);
    return this.type?.is === "numbers" ? this.number() : this.text();
  }

  private settle(cells: readonly string[]): void {
    const type = typeOfColumn(() => cells, this.rows.marks);
    this.type = type;
    if (type.is === "numbers") this.learn(type);
  }

  private learn({ mark, hasReals, unproven }: ColumnType & { is: "numbers" }): void {
    this.mark ??= mark;
    this.hasReals ||= hasReals;
    this.isMarkProven ||= mark !== undefined && hasReals && unproven === undefined;
    if (mark && this.isMarkProven) this.rows.marks.prove(mark);
  }

  private settleByCell(): void {
    const { rows, cell, earlyWord } = this;
    const text = rows.trimmed(cell);
    if (text === "" || rows.missing.anywhere(text)) return;
    if (rows.missing.amongNumbers(text) || (!/\d/.test(text) && parseWritten(text, "."))) {
      this.earlyWord ??= text;
      return;
    }
    this.settle([text]);
    if (earlyWord === undefined || this.type?.is !== "numbers") return;
    const remark = `the column ${glimpse(rows.names[cell])} has numbers from here on, but ${glimpse(earlyWord)} was read as text above`;
    rows.note(
      "text",
      rows.records.start,
      remark,
      `if it means that there is no value, use --null ${glimpse(earlyWord)}`,
    );
  }

  private plainNumber(): Value | undefined {
    const { window, starts, ends } = this.rows.records;
    const { scanner, cell } = this;
    const mark = this.isMarkProven && this.mark === "." ? POINT : -1;
    if (scanner.scan(window.text, starts[cell], ends[cell], mark) !== ends[cell] || scanner.hasLeadingZero)
      return undefined;
    const { value, decimals } = scanner;
    if (value === 0 && 1 / value < 0) return undefined;
    if (!this.hasReals) return value;
    const isUsual = decimals === 1 || (decimals > 1 && decimals < 7 && window.text.charCodeAt(ends[cell] - 1) !== ZERO);
    if (!isUsual) this.spelling = decimals;
    return new Real(value);
  }

  private number(): Value {
    const { rows, cell } = this;
    const text = rows.trimmed(cell);
    if (this.isMarkProven && this.mark === "." && DECIMAL.test(text)) return this.spelled(new Real(Number(text)));
    if (text === "" || rows.missing.amongNumbers(text)) return this.spelled(null);
    if (this.mark === undefined) {
      const type = typeOfColumn(() => [text, "0"], rows.marks);
      if (type.is !== "numbers") return this.misfit(text);
      this.learn(type);
    }
    const mark = this.mark ?? ".";
    const number = parseWritten(text, mark);
    if (number === undefined) return this.misfit(text);
    if (!this.isMarkProven && text.includes(mark)) {
      if (couldBeThousands(text)) rows.marks.confirm(mark, text, rows.records.starts[cell]);
      else this.learn({ is: "numbers", mark, hasReals: true, unproven: undefined });
    }
    if (number instanceof Real && Number.isNaN(number.value)) noteNan(rows, cell, text, rows.records.start);
    return this.spelled(this.hasReals && typeof number === "number" ? new Real(number) : number);
  }

  private misfit(text: string): Value {
    const { rows, cell } = this;
    const remark = `${glimpse(text)} is read as text, though the first rows of the column ${glimpse(rows.names[cell])} are numbers`;
    if (!this.hasNoted) rows.note("text", rows.records.start, remark, strayHint(text));
    this.hasNoted = true;
    return this.text();
  }

  private text(): Value {
    const { rows, cell, type } = this;
    if (!this.hasNoted && type && type.is !== "numbers" && !rows.staysText(cell)) this.noteText(type);
    const spelling = rows.spelling(cell);
    const text = spelling === "" ? null : rows.unguarded(spelling);
    return text === null || spelling === text || spelling === guardFormula(text) ? text : this.spelled(text);
  }

  private noteText(type: ColumnType): void {
    const { rows, cell } = this;
    this.hasNoted = true;
    if (type.is === "doubtful") noteDoubt(rows, cell, type, rows.records.start);
    const stray = type.is === "text" ? strayCell(listOf([...this.sample]), rows) : undefined;
    if (stray && stray.text[0] !== "'")
      noteStray(rows, cell, stray.text, rows.records.start, `, in row ${stray.row + 1}`);
  }

  private spelled(value: Value): Value {
    this.spelling = this.rows.spelling(this.cell) || null;
    return value;
  }
}
