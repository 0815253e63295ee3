import type { Value } from "@xs-lang/core";

/** The character between a number's whole part and its fraction. */
export type DecimalMark = "." | ",";

/** Settles what reading would otherwise work out from the text. */
export interface ReadOptions {
  /** The one character between cells. */
  readonly delimiter?: string;
  /** Whether the first row names the columns. Without names they are `column1`, `column2`, … */
  readonly header?: boolean;
  /** Lines to pass over first. The header is then the next row, whatever it looks like. */
  readonly skip?: number;
  /** Leaves the `'` in front of a cell that looks like a formula. */
  readonly rawCells?: boolean;
  /** With it given, the other mark may group thousands. */
  readonly decimal?: DecimalMark;
  /** How deep JSON and YAML may nest. */
  readonly nesting?: number;
}

/** How results are written. */
export interface WriteOptions {
  readonly delimiter?: string;
  /** False leaves out the row of column names. */
  readonly header?: boolean;
  /** Puts no `'` in front of a string that looks like a formula. */
  readonly rawCells?: boolean;
  /** Decimals of reals in `table`. Every other format writes them exactly. */
  readonly digits?: number | null;
  /** Each result is one item of many, so a flat list is one row or one line of JSON. */
  readonly itemwise?: boolean;
  /** How deep JSON and YAML may nest. */
  readonly nesting?: number;
}

/** Writes one result after another as a single output. */
export interface ValueWriter {
  write(value: Value): void;
  /** Writes whatever was held back. Call it once, after the last result. */
  end?(): void;
}
