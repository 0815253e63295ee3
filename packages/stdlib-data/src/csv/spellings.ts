// A cell's spelling is its text, or for a plain number only how many decimals it had and with which mark.

import { type List, listOf, listOfCodes, makeList, Real, reserveValues, type Value } from "@xs-lang/core";
import { Deferred, NumberBuilder, Spelled, type Utf8Reader } from "@xs-lang/core/internal";
import { USUAL_SPELLING as USUAL } from "@xs-lang/simd/internal";
import { PackedBytes } from "../bytes/packed-bytes.js";
import type { DecimalMark } from "../options.js";
import { exactReal } from "../text/numbers.js";

/** Below this, a spelling is a count of decimals after a point. From here on it is this much more than one after a comma. */
const WITH_COMMA = 16;
/** Past this many different texts, they are taken not to repeat. */
const MOST_SHARED = 4096;

export function isWithPoint(spelling: number): boolean {
  return spelling < WITH_COMMA;
}

/** Whether a text is a real with a point, just as xs would write it. */
export function isShortest(text: string): boolean {
  return text.includes(".") && String(Number(text)) === text;
}

/** The text that a cell was read from, if it is remembered. */
export function spelledText(cell: Value, spelling: Value): string | undefined {
  if (typeof spelling === "string") return spelling;
  if (typeof spelling !== "number" || !(cell instanceof Real)) return undefined;
  const decimals = spelling % WITH_COMMA;
  const shortest = exactReal(cell.value);
  const length = shortest.indexOf(".") + (decimals && decimals + 1);
  const text = shortest.includes("e") ? cell.value.toFixed(decimals) : shortest.slice(0, length).padEnd(length, "0");
  return isWithPoint(spelling) ? text : text.replace(".", ",");
}

/**
 * Collects a column's spellings, a byte or so for each cell. Codes below `USUAL` are counts of decimals, and those above
 * it texts. Rows that it is not told of are plain integers, or usual.
 */
export class SpellingsBuilder {
  private readonly codes = new NumberBuilder();
  private readonly texts: string[] = [];
  private readonly shared = new Map<string, number>();
  private hasUsual = false;
  /** The texts that came as bytes, by row. They go before the codes. */
  private numerals: PackedBytes | undefined = undefined;

  get hasTexts(): boolean {
    return this.texts.length > 0 || this.numerals !== undefined;
  }

  setDecimals(row: number, decimals: number): void {
    const { codes } = this;
    while (codes.length < row) codes.pushInteger(0);
    codes.pushInteger(decimals);
  }

  setUsual(row: number): void {
    this.hasUsual = true;
    this.setDecimals(row, USUAL);
  }

  /** The codes of the rows from this one on. */
  setCodes(row: number, data: Uint8Array, hasUsual: boolean, expected: number): void {
    const { codes } = this;
    this.hasUsual ||= hasUsual;
    while (codes.length < row) codes.pushInteger(0);
    codes.pushAll({ type: "int", data }, expected);
  }

  /** The texts of the rows from this one on, end to end. A row whose length is 0 has none. */
  setNumerals(row: number, bytes: Uint8Array, lengths: Uint8Array, reader: Utf8Reader, expected: number): void {
    this.numerals ??= new PackedBytes(reader);
    this.numerals.padTo(row, expected);
    this.numerals.pushAll(bytes, lengths, expected);
  }

  /** Gives the text's code. */
  setText(row: number, text: string): number {
    const { shared, texts } = this;
    const isSharing = shared.size < MOST_SHARED;
    let code = isSharing ? shared.get(text) : undefined;
    if (code === undefined) {
      code = USUAL + texts.push(text);
      if (isSharing) shared.set(text, code);
      else if (code % MOST_SHARED === 0) reserveValues(texts.length, 12);
    }
    this.setDecimals(row, code);
    return code;
  }

  /** The spellings of `length` rows. Call it once. */
  finish(length: number, mark: DecimalMark = "."): List {
    while (this.codes.length < length) this.codes.pushInteger(0);
    if (mark === "." && !this.hasTexts && !this.hasUsual) return this.codes.finish();
    const decimals = Array.from({ length: USUAL }, (_, count): Value => count + (mark === "," ? WITH_COMMA : 0));
    const codes = this.codes.view().data as Uint8Array | Int16Array | Int32Array;
    const coded = listOfCodes({ codes, values: listOf(decimals.concat(null, this.texts)) });
    this.numerals?.padTo(length, length);
    return this.numerals ? new WithNumerals(coded, this.numerals.finish()) : coded;
  }

  /** A column with these spellings, if any of them is a text. */
  attachTo(column: List): List {
    return this.hasTexts ? new Spelled(column, this.finish(column.length)) : column;
  }
}

/** Spellings of which some are still bytes. Only writing CSV makes strings of them. */
class WithNumerals extends Deferred {
  constructor(
    private readonly coded: List,
    private readonly numerals: List,
  ) {
    super(coded.length);
  }

  protected make(): List {
    return makeList(this.length, (row) => {
      const text = this.numerals.at(row) as string | null;
      return text === null || isShortest(text) ? this.coded.at(row) : text;
    });
  }
}
