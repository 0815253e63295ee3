import type { Memory } from "./originals.js";

export type { ValueWriter } from "@xs-lang/core";

/** The character between a number's whole part and its fraction. */
export type DecimalMark = "." | ",";

/** As a delimiter: any run of spaces and tabs. */
export const SPACES = "spaces";
/** As a quote: cells are never quoted. */
export const NO_QUOTE = "none";

/** What the user has said about a file, by flags or in a dictionary. It is plain data. */
export interface Dialect {
  /** The one character between cells, or `SPACES`. */
  readonly delimiter?: string;
  /** The character around a quoted cell, or `NO_QUOTE`. */
  readonly quote?: string;
  /** The character that takes away the meaning of a quote, a delimiter, a line ending or itself. */
  readonly escape?: string;
  /** Lines that start with this character are not rows. */
  readonly comment?: string;
  /** Whether the first row names the columns. Without names they are `column1`, `column2`, … */
  readonly header?: boolean;
  /** Lines to pass over first. The header is then the next row, whatever it looks like. */
  readonly skip?: number;
  /** Rows may have any number of cells. */
  readonly ragged?: boolean;
  /** The `'` in front of a cell that looks like a formula is neither added nor removed. */
  readonly rawCells?: boolean;
  /** With it given, the other mark may group thousands. */
  readonly decimal?: DecimalMark;
  /** The cells that are null in every column, in place of the usual ones in columns of numbers. */
  readonly nulls?: readonly string[];
  /** The columns that stay text. `*` is all of them. */
  readonly text?: readonly string[];
  /** One level of indentation in JSON. Without any, a value takes one line. */
  readonly indent?: string;
}

/** Settles what reading would otherwise work out from the text. */
export interface ReadOptions extends Dialect, Memory {
  /** How deep JSON and YAML may nest. */
  readonly nesting?: number;
}

/** What a file that is written over keeps of its looks. */
export interface Style extends Pick<Dialect, "delimiter" | "indent"> {
  /** The lines above the data. */
  readonly preamble?: string;
  readonly lineEnding?: string;
  /** The mark for computed reals. */
  readonly writtenMark?: DecimalMark;
}

/** How results are written. */
export interface WriteOptions extends Dialect, Style, Memory {
  /** Decimals of reals in `table`. Every other format writes them exactly. */
  readonly digits?: number | null;
  /** Each result is one item of many, so a flat list is one row or one line of JSON. */
  readonly itemwise?: boolean;
  /** How deep JSON and YAML may nest. */
  readonly nesting?: number;
}
