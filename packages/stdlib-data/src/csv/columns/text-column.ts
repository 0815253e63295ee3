import { type List, ListBuilder, makeList, pollAt, Real, type Value } from "@xs-lang/core";
import { SAW_QUOTED_SPACES } from "@xs-lang/simd/internal";
import type { DecimalMark } from "../../options.js";
import { APOSTROPHE, SPACE } from "../../text/characters.js";
import { exactReal } from "../../text/numbers.js";
import type { Place } from "../../text/window.js";
import { guardFormula } from "../formulas.js";
import { BARE, ESCAPED, type Records } from "../rows/records.js";
import type { Rows } from "../rows/rows.js";
import type { SplitRows } from "../rows/split-rows.js";
import { SpellingsBuilder } from "../spellings.js";
import { ByteCells } from "./byte-cells.js";
import { parseWritten } from "./cell-numbers.js";
import { type ColumnType, typeOfColumn } from "./column-type.js";
import { noteDoubt, noteNan, noteStray, strayCell } from "./notes.js";

/** Collects a column that is not all plain numbers. At its end it may turn out to be numbers all the same. */
export class TextColumn {
  private cells: ListBuilder | ByteCells = ListBuilder.forColumn();
  private readonly spellings = new SpellingsBuilder();
  private readonly records: Records;
  private readonly isTakenAsWritten: boolean;
  private hasGuards = false;
  /** Spaces inside quotes are part of the text. */
  private hasQuotedSpaces = false;
  private gaps = 0;
  /** The row that made it text, and where that is. */
  private readonly firstRow: number;
  private readonly place: Place;

  /** `earlier` is the cells of the rows that have gone by. */
  constructor(
    private readonly rows: Rows,
    private readonly cell: number,
    earlier: Iterable<string | null>,
  ) {
    this.records = rows.records;
    this.isTakenAsWritten = !rows.isPadded && !rows.missing.areGiven;
    for (const text of earlier) this.add(text, text ?? "");
    this.firstRow = this.cells.length;
    this.place = rows.place();
  }

  get isEmpty(): boolean {
    return this.gaps === this.cells.length;
  }

  /** Adds this column's cell of the current row. */
  take(): void {
    const { rows, cell } = this;
    const { window, starts, ends, styles } = this.records;
    const { text } = window;
    const start = starts[cell];
    const end = ends[cell];
    const first = start < end ? text.charCodeAt(start) : -1;
    const style = styles[cell];
    if (style !== BARE && start < end) this.hasQuotedSpaces ||= first <= SPACE || text.charCodeAt(end - 1) <= SPACE;
    if (start < end && first !== APOSTROPHE && style < ESCAPED && this.isTakenAsWritten)
      this.cells.pushText(text, start, end);
    else this.add(rows.text(cell), rows.spelling(cell));
  }

  /** Adds this column's cells of the split rows, from one of them on. */
  takeAll(split: SplitRows, first: number): void {
    const { loops } = split.block;
    const cells = this.cells instanceof ByteCells ? this.cells : new ByteCells(split, this.cells.finish());
    this.cells = cells;
    cells.prepare(this.cell);
    for (let row = first; row < split.count; ) {
      row += cells.takeRun(row, this.cell);
      this.gaps += loops.runGaps();
      this.hasQuotedSpaces ||= (loops.runFlags() & SAW_QUOTED_SPACES) !== 0;
      if (row === split.count || cells.hasMadeRoom()) continue;
      split.show(row++, this.cell);
      this.take();
    }
  }

  finish(): List {
    const { rows, cell, place } = this;
    const cells = this.cells.finish();
    if (rows.staysText(cell) || this.hasQuotedSpaces) return this.spellings.attachTo(cells);
    const type = this.typeOf(cells);
    if (type.is === "numbers") {
      if (type.mark && type.unproven) rows.marks.confirm(type.mark, type.unproven, place);
      else if (type.mark && type.hasReals) rows.marks.prove(type.mark);
      return this.asNumbers(cells, type.mark ?? ".", type.hasReals);
    }
    if (type.is === "doubtful") noteDoubt(rows, cell, type, place);
    const stray = type.is === "text" && !this.hasGuards ? strayCell(cells, rows) : undefined;
    if (stray) noteStray(rows, cell, stray.text, place, stray.row === this.firstRow ? "" : `, in row ${stray.row + 1}`);
    return this.spellings.attachTo(cells);
  }

  private add(text: string | null, spelling: string): void {
    const isMissing = text !== null && this.rows.missing.anywhere(spelling.trim());
    const wasGuarded = text !== null && text !== spelling;
    this.hasGuards ||= wasGuarded;
    if (text === null) this.gaps++;
    if (isMissing || (wasGuarded && guardFormula(text) !== spelling))
      this.spellings.setText(this.cells.length, spelling);
    this.cells.push(isMissing ? null : text);
  }

  private typeOf(cells: List): ColumnType {
    const { marks, missing } = this.rows;
    const { hasGuards } = this;
    function* present(): Generator<string> {
      for (let row = 0; row < cells.length; row++) {
        pollAt(row);
        const text = (cells.at(row) as string | null)?.trim();
        if (text && (hasGuards || !missing.amongNumbers(text))) yield text;
      }
    }
    const type = typeOfColumn(present, marks);
    if (!hasGuards) return type;
    // A guard says that its cell is text. Release 0.1 overlooked that beside decimals, and its files read as they did.
    const isAsReleased = type.is === "numbers" && type.mark && type.hasReals && !type.unproven;
    return isAsReleased && Array.from(present()).every((text) => /^-?[.\d]/.test(text)) ? type : { is: "text" };
  }

  private asNumbers(cells: List, mark: DecimalMark, hasReals: boolean): List {
    const { rows } = this;
    const given = this.spellings.hasTexts ? this.spellings.finish(cells.length) : undefined;
    const spellings = new SpellingsBuilder();
    let nan: string | undefined;
    const numbers = makeList(cells.length, (row): Value => {
      const spelling = given?.at(row);
      const text = cells.at(row) as string | null;
      const parsed = text === null ? null : (parseWritten(text.trim(), mark) ?? null);
      const number = hasReals && typeof parsed === "number" ? new Real(parsed) : parsed;
      const written = typeof spelling === "string" ? spelling : text;
      const usual = number instanceof Real ? exactReal(number.value) : number === null ? null : String(number);
      if (written === null || written === usual) spellings.setUsual(row);
      else spellings.setText(row, written);
      if (number instanceof Real && Number.isNaN(number.value)) nan ??= text?.trim();
      return number;
    });
    if (nan) noteNan(rows, this.cell, nan, this.place);
    return spellings.attachTo(numbers);
  }
}
