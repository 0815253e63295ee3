// The notes about what a column's cells were taken for.

import { type List, pollAt } from "@xs-lang/core";
import { glimpse } from "../../text/glimpse.js";
import type { Place } from "../../text/window.js";
import type { Rows } from "../rows/rows.js";
import { parseWritten } from "./cell-numbers.js";

/** A column has to start as mostly numbers, or the rest of a long one is not looked at. */
const FIRST_LOOK = 100;
const FEW_WORDS = 3;
const FEW_SHARE = 0.05;
/** A leading zero or plus makes a column text on purpose. */
const CODE = /^[0+][\d ]+$/;

/** The first cell that is not a number, if the column is text only for the sake of a few such. */
export function strayCell(cells: List, { missing }: Rows): { text: string; row: number } | undefined {
  const words = new Set<string>();
  let first: { text: string; row: number } | undefined;
  let numbers = 0;
  let others = 0;
  for (let row = 0; row < cells.length; row++) {
    pollAt(row);
    if (numbers + others === FIRST_LOOK && numbers < others) return undefined;
    const text = (cells.at(row) as string | null)?.trim();
    if (!text || missing.amongNumbers(text)) continue;
    if (CODE.test(text) && text !== "0") return undefined;
    if (/^[-+.\dNnIi]/.test(text) && (parseWritten(text, ".") ?? parseWritten(text, ",")) !== undefined) {
      numbers++;
    } else {
      others++;
      first ??= { text, row };
      if (words.size <= FEW_WORDS) words.add(text);
      else if (others > cells.length * FEW_SHARE) return undefined;
    }
  }
  const areFew = words.size <= FEW_WORDS ? others * 2 <= numbers : others <= numbers * FEW_SHARE;
  return areFew ? first : undefined;
}

export function strayHint(text: string): string {
  return `if it means that there is no value, use --null ${glimpse(text)}; --text says that the column is text`;
}

export function noteStray(rows: Rows, cell: number, text: string, where: Place | number, aside = ""): void {
  const hint = strayHint(text);
  rows.note("text", where, `the column ${glimpse(rows.names[cell])} is text because of ${glimpse(text)}${aside}`, hint);
}

export function noteDoubt(
  rows: Rows,
  cell: number,
  doubt: { cell: string; hint: string },
  where: Place | number,
): void {
  const remark = `the column ${glimpse(rows.names[cell])} is read as text, though ${glimpse(doubt.cell)} could be a number`;
  rows.note("text", where, remark, doubt.hint);
}

export function noteNan(rows: Rows, cell: number, text: string, where: Place | number): void {
  const remark = `${text} in the column ${glimpse(rows.names[cell])} is read as the real nan, which makes any sum nan`;
  rows.note("nan", where, remark, `if it means that there is no value, use --null ${text}`);
}
