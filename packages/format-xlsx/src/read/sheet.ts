// The rows of a sheet, as its XML streams past.

import { integer, type List, Real, type Value } from "@xs-lang/core";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { columnLetters, columnOf, MOST_COLUMNS, unescaped } from "../cells.js";
import { type DateLook, dateSpeller } from "./dates.js";
import type { Workbook } from "./workbook.js";
import { type Attributes, RichText, type Visitor } from "./xml.js";

export interface Cell {
  readonly column: number;
  readonly kind: "number" | "boolean" | "text" | "date" | "error";
  readonly value: Value;
}

export interface SheetRow {
  /** From 1, as a spreadsheet shows it. */
  readonly number: number;
  /** Those that hold something, from left to right. */
  readonly cells: readonly Cell[];
}

/** Gives `take` each row that holds something. */
export class SheetReader implements Visitor {
  /** How many rows stay in view when the sheet scrolls. */
  frozenRows = 0;
  /** The first formula that no spreadsheet has worked out. */
  uncomputed: string | undefined;
  private readonly rich = new RichText();
  private readonly strings: List;
  private readonly looks: readonly (DateLook | undefined)[];
  private readonly spellDate: ReturnType<typeof dateSpeller>;
  private isInData = false;
  private row = 0;
  private column = -1;
  private cells: Cell[] = [];
  private attributes: Attributes = {};
  private hasFormula = false;
  /** A cell with nothing at all, not even a style, is how xs marks a row of nulls. */
  private isMarked = false;

  constructor(
    workbook: Workbook,
    readonly advance: (bytes: number) => void,
    private readonly take: (row: SheetRow) => void,
  ) {
    this.strings = workbook.strings(advance);
    this.looks = workbook.dateLooks();
    this.spellDate = dateSpeller(workbook.countsFrom1904);
  }

  open(name: string, attributes: Attributes): void {
    if (!this.isInData) {
      if (name === "pane" && attributes.state === "frozen") this.frozenRows = Number(attributes.ySplit ?? 0);
      this.isInData = name === "sheetData";
    } else if (name === "c") {
      const column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      if (!(column >= 0 && column < MOST_COLUMNS)) damaged(`there is no cell ${attributes.r ?? "so far to the right"}`);
      this.column = column;
      this.attributes = attributes;
      this.hasFormula = false;
    } else if (name === "row") {
      this.row = attributes.r ? Number(attributes.r) : this.row + 1;
      this.column = -1;
      this.isMarked = false;
    } else {
      this.hasFormula ||= name === "f";
      // Some programs give an inline string a value as well.
      if (name !== "v" || this.attributes.t !== "inlineStr") this.rich.open(name);
    }
  }

  text(text: string): void {
    this.rich.text(text);
  }

  close(name: string): void {
    if (!this.isInData) return;
    if (name === "c") {
      const cell = this.cellOf(this.rich.take());
      if (cell && this.cells.push(cell) > MOST_COLUMNS)
        damaged(`row ${this.row} has more cells than a sheet has columns`);
    } else if (name === "row") {
      const { row: number, cells } = this;
      this.cells = [];
      if (cells.length > 0 || (this.isMarked && this.column === 0)) this.take({ number, cells });
    } else {
      this.rich.close(name);
      this.isInData = name !== "sheetData";
    }
  }

  private get place(): string {
    return columnLetters(this.column) + this.row;
  }

  private cellOf(text: string): Cell | undefined {
    const { column } = this;
    const { t: type, s: style } = this.attributes;
    if (text === "" && type !== "inlineStr") {
      if (this.hasFormula && type !== "str") this.uncomputed ??= this.place;
      this.isMarked = !this.hasFormula && type === undefined && style === undefined;
      return undefined;
    }
    switch (type) {
      case "s": {
        const index = Number(text);
        const isKnown = Number.isInteger(index) && index >= 0 && index < this.strings.length;
        return {
          column,
          kind: "text",
          value: isKnown ? this.strings.at(index) : damaged(`${this.place} lacks its text`),
        };
      }
      case "str":
      case "inlineStr":
        return { column, kind: "text", value: unescaped(text) };
      case "b":
        return { column, kind: "boolean", value: /^\s*(1|true)\s*$/i.test(text) };
      case "e":
        return { column, kind: "error", value: text };
      case "d":
        return { column, kind: "date", value: text };
      default:
        return this.numberCell(text, this.looks[Number(style ?? 0)]);
    }
  }

  private numberCell(text: string, look: DateLook | undefined): Cell {
    const { column } = this;
    const number = Number(text);
    if (Number.isNaN(number)) return { column, kind: "text", value: text };
    const date = look && this.spellDate(number, look);
    if (date) return { column, kind: "date", value: date };
    if (Number.isSafeInteger(number)) return { column, kind: "number", value: number + 0 };
    return { column, kind: "number", value: /^-?\d{1,20}$/.test(text) ? integer(BigInt(text)) : new Real(number) };
  }
}
