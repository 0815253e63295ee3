// The cells below one name. Each keeps the type that the sheet gave it.

import { type List, ListBuilder, makeList, Real, textOf, type Value } from "@xs-lang/core";
import { isUsualMarker } from "@xs-lang/stdlib-data/internal";
import type { Cell } from "./sheet.js";

/** Past this share of text, a column is not one of numbers with a few slips. */
const FEW = 0.1;
/** With a leading zero it is a code. */
const NUMERAL = /^-?(0|[1-9]\d*)([.,]\d+)?$/;

export class SheetColumn {
  /** How many cells it has of each kind. A marker is a text such as `NA`. */
  private readonly counts = { number: 0, boolean: 0, text: 0, date: 0, error: 0, marker: 0 };
  private readonly builder = ListBuilder.forColumn();
  /** The rows of the errors and markers, which are null unless the column is text. */
  private readonly doubtful: number[] = [];
  private hasFraction = false;
  private numerals = 0;
  private hasNumeralFraction = false;
  private firstText: { readonly text: string; readonly row: number } | undefined;

  /** `nulls` replaces the usual markers, and holds in a column of any kind. */
  constructor(
    private readonly staysText: boolean,
    private readonly nulls: readonly string[] | undefined,
  ) {}

  get hasDates(): boolean {
    return this.counts.date > 0 && !this.staysText;
  }

  /** Whether each of its texts spells a number. */
  get hasOnlyNumerals(): boolean {
    return this.numerals === this.counts.text;
  }

  /** The first text in what is otherwise numbers. Whole numbers that are all stored as text may well be codes. */
  get slip(): SheetColumn["firstText"] {
    const { number, text } = this.counts;
    const isFew = text <= Math.max(1, number * FEW) && number > text;
    const areNumerals = this.hasOnlyNumerals && (number > 0 || this.hasNumeralFraction);
    return !this.staysText && (isFew || areNumerals) ? this.firstText : undefined;
  }

  /** `index` is the row in the table, and `row` its number in the sheet. */
  add({ kind, value }: Cell, index: number, row: number): void {
    const { builder, counts, nulls } = this;
    if (nulls?.includes(cellText(value).trim())) return;
    while (builder.length < index) builder.push(null);
    if (builder.length > index) return;
    builder.push(this.staysText ? cellText(value) : value);
    const trimmed = kind === "text" ? (value as string).trim() : undefined;
    const isMarker = trimmed === "" || (trimmed !== undefined && !nulls && isUsualMarker(trimmed));
    counts[isMarker ? "marker" : kind]++;
    if (isMarker || (kind === "error" && !nulls)) this.doubtful.push(index);
    else if (kind === "text") this.addText(value as string, row);
    this.hasFraction ||= value instanceof Real;
  }

  finish(length: number): List {
    const { builder, counts, doubtful, hasFraction } = this;
    while (builder.length < length) builder.push(null);
    const cells = builder.finish();
    const isText = this.staysText || counts.text > 0 || counts.number + counts.date + counts.boolean === 0;
    if (isText || (doubtful.length === 0 && !hasFraction)) return cells;
    let next = 0;
    return makeList(length, (i) => {
      const cell = cells.at(i);
      if (i !== doubtful[next]) return hasFraction && typeof cell === "number" ? new Real(cell) : cell;
      next++;
      return null;
    });
  }

  private addText(text: string, row: number): void {
    this.firstText ??= { text, row };
    const numeral = NUMERAL.exec(text.trim());
    if (numeral) this.numerals++;
    if (numeral?.[2]) this.hasNumeralFraction = true;
  }
}

export function cellText(value: Value): string {
  if (value instanceof Real) return String(value.value);
  return typeof value === "boolean" ? String(value) : textOf(value);
}
