import { type List, listOfNumbers, makeList, type NumberArray, Real } from "@xs-lang/core";
import { DecimalScanner, NumberBuilder, Spelled } from "@xs-lang/core/internal";
import {
  SAW_LONG_REAL,
  SAW_PROOF_OF_MARK,
  SAW_SPELLINGS,
  SAW_UNCONVERTED,
  SAW_UNUSUAL_DECIMALS,
  SAW_WIDE_INTEGER,
} from "@xs-lang/simd/internal";
import { narrowed } from "../../bytes/loops.js";
import type { DecimalMark } from "../../options.js";
import { COMMA, POINT, ZERO } from "../../text/characters.js";
import { LEAST_PLAIN } from "../../text/numbers.js";
import type { Place } from "../../text/window.js";
import type { Records } from "../rows/records.js";
import type { Rows } from "../rows/rows.js";
import type { SplitRows } from "../rows/split-rows.js";
import { isShortest, SpellingsBuilder, spelledText } from "../spellings.js";
import { couldBeThousands, parseNumber, parseWord } from "./cell-numbers.js";

/**
 * Collects a column for as long as all its filled cells are plain numbers or missing. It keeps their spellings, both for
 * the writer and because one cell of text further down makes the whole column text, where 1.50 must still be "1.50".
 */
export class NumberColumn {
  /** The mark of its reals, and whether one of them proves that mark to be decimal. */
  mark: DecimalMark | undefined = undefined;
  isMarkProven = false;
  /** The first number that reads either way, and the first nan. */
  doubtful: { text: string; place: Place } | undefined = undefined;
  nan: { text: string; place: Place } | undefined = undefined;
  private readonly numbers = new NumberBuilder();
  private readonly spellings = new SpellingsBuilder();
  private readonly scanner = new DecimalScanner();
  /** Rows with `-0`, which is 0 among integers but keeps its sign among reals. */
  private readonly negativeZeros: number[] = [];
  private readonly records: Records;
  private readonly hasGivenMarkers: boolean;
  private markCode = -1;
  private hasReals = false;
  private hasHugeIntegers = false;
  /** Whether a plain number would not be written as it was, should the column be reals. */
  private hasUnusualDecimals = false;
  private gaps = 0;
  private words = 0;
  private hasWideIntegers = false;
  /** The spelling code of the last cell, if that was a word for a missing number. */
  private markerCode = 0;

  /** `gaps` is the number of rows that have gone by without this column. */
  constructor(
    private readonly rows: Rows,
    private readonly cell: number,
    gaps = 0,
  ) {
    this.records = rows.records;
    this.hasGivenMarkers = rows.missing.areGiven;
    while (this.gaps < gaps) this.addGap();
  }

  get length(): number {
    return this.numbers.length;
  }

  get isEmpty(): boolean {
    return this.gaps === this.length;
  }

  /** `nan`, `inf` and `NA` are numbers only beside others. */
  get isAllWords(): boolean {
    return this.words > 0 && this.words + this.gaps === this.length;
  }

  /** Adds this column's cell of the current row, unless it is not a number. */
  take(): boolean {
    if (this.hasGivenMarkers && this.rows.missing.anywhere(this.rows.trimmed(this.cell))) return this.takeSpelled();
    return this.takePlain() || this.takeSpelled();
  }

  /** Adds this column's cells of the split rows. Gives the first row in which it is not a number, or their count. */
  takeAll(split: SplitRows): number {
    for (let row = this.takeRun(split, 0); row < split.count; row = this.takeRun(split, row + 1)) {
      split.show(row, this.cell);
      this.markerCode = 0;
      if (!this.take()) return row;
      if (this.markerCode > 0) split.learnMarker(row, this.cell, this.markerCode);
    }
    return split.count;
  }

  /** Each cell so far as it was written. The column cannot be used afterwards. */
  *texts(): Generator<string | null> {
    if (this.length === 0) return;
    const numbers = this.numbers.finish();
    const spellings = this.spellings.finish(this.length, this.mark);
    for (let row = 0; row < this.length; row++) {
      const number = numbers.at(row);
      const usual = number instanceof Real ? number.value : number;
      yield spelledText(number, spellings.at(row)) ?? (usual === null ? null : String(usual));
    }
  }

  finish(): List {
    const view = this.numbers.view();
    if (this.hasReals) for (const row of this.negativeZeros) view.data[row] = -0;
    const rounded = listOfNumbers(view);
    const isUnusual = this.hasReals && (this.hasUnusualDecimals || this.mark === ",");
    if (!isUnusual && !this.spellings.hasTexts) return rounded;
    const spellings = this.spellings.finish(this.length, this.mark);
    return new Spelled(this.hasHugeIntegers ? withHugeIntegers(rounded, spellings) : rounded, spellings);
  }

  /** What `takePlain`, `takeShortest` and a known marker would make of the cells from a row on. Gives the row after. */
  private takeRun(split: SplitRows, row: number): number {
    const { loops, instance } = split.block;
    const { numbers: address, tags, spellings, lengths } = split;
    const isWide = this.hasReals || this.hasWideIntegers;
    const edge = split.edge(row, this.cell);
    const column = split.column(this.cell);
    const left = split.count - row;
    const texts = this.isMarkProven ? split.texts : 0;
    const count = isWide
      ? loops.takeNumbers(edge, split.stride, left, column, address, tags, spellings, this.markCode, texts, lengths)
      : loops.takeIntegers(edge, split.stride, left, column, address, tags, spellings);
    const flags = loops.runFlags();
    this.hasWideIntegers ||= (flags & SAW_WIDE_INTEGER) !== 0;
    if (count === 0) return row;
    const [gaps, markers] = [loops.runGaps(), loops.runMarkers()];
    this.gaps += gaps + (this.hasGivenMarkers ? markers : 0);
    this.words += this.hasGivenMarkers ? 0 : markers;
    this.hasUnusualDecimals ||= (flags & SAW_UNUSUAL_DECIMALS) !== 0;
    this.isMarkProven ||= (flags & SAW_PROOF_OF_MARK) !== 0;
    const expected = split.expected(this.length + count);
    if (flags & SAW_SPELLINGS) {
      const codes = instance.bytes.subarray(spellings, spellings + count);
      this.spellings.setCodes(this.length, codes, (flags & SAW_LONG_REAL) !== 0, expected);
    }
    const data = isWide ? new Float64Array(instance.bytes.buffer, address, count) : narrowed(instance, address, count);
    if (loops.runBytes() > 0) this.takeTexts(split, data, (flags & SAW_UNCONVERTED) !== 0, expected);
    const nulls = gaps + markers > 0 ? instance.bytes.subarray(tags, tags + count) : undefined;
    this.numbers.pushAll({ type: this.hasReals ? "real" : "int", data, tags: nulls }, expected);
    return row + count;
  }

  /** Keeps the texts that the loop has set aside for some of a run's numbers, and converts those that it could not. */
  private takeTexts(split: SplitRows, numbers: NumberArray, hasUnconverted: boolean, expected: number): void {
    const { loops, instance, reader } = split.block;
    const bytes = instance.bytes.subarray(split.texts, split.texts + loops.runBytes());
    const lengths = instance.bytes.subarray(split.lengths, split.lengths + numbers.length);
    this.spellings.setNumerals(this.length, bytes, lengths, reader, expected);
    if (!hasUnconverted) return;
    const text = reader.textsIn(bytes).toString("latin1", 0, bytes.length);
    for (let row = 0, at = 0; row < numbers.length; at += lengths[row++]) {
      if (Number.isNaN(numbers[row])) numbers[row] = Number(text.slice(at, at + lengths[row]));
    }
  }

  /** The usual cell, which its count of decimals can spell again. No string is made for it. */
  private takePlain(): boolean {
    const { window, starts, ends } = this.records;
    const { scanner } = this;
    const start = starts[this.cell];
    const end = ends[this.cell];
    if (start === end) return this.addGap();
    if (scanner.scan(window.text, start, end, this.markCode) !== end || scanner.hasLeadingZero) return false;
    const { value, decimals } = scanner;
    if (value === 0 && 1 / value < 0) return false;
    if (decimals === 0) {
      this.hasUnusualDecimals = true;
      return this.add(value);
    }
    if (decimals !== 3 || scanner.wholeDigits > 3 || Math.abs(value) < 1) this.isMarkProven = true;
    if (decimals > 1)
      this.hasUnusualDecimals ||= window.text.charCodeAt(end - 1) === ZERO || Math.abs(value) < LEAST_PLAIN;
    this.spellings.setDecimals(this.length, decimals);
    return this.add(value);
  }

  private takeSpelled(): boolean {
    const { rows, cell, spellings, length } = this;
    const text = rows.trimmed(cell);
    const spelling = rows.spelling(cell);
    if (spelling === "") return this.addGap();
    if (text === "" || rows.missing.amongNumbers(text)) {
      const code = spellings.setText(length, spelling);
      if (text === spelling && text === this.records.text(cell)) this.markerCode = code;
      if (text === "" || rows.missing.areGiven) this.gaps++;
      else this.words++;
      return this.numbers.pushNull();
    }
    const { mark } = this;
    if (mark === "." && text === spelling && this.takeShortest(text)) return true;
    const double = this.parse(text);
    if (double === undefined) return false;
    // The first real has only now shown which mark to look for.
    if (mark !== this.mark && (this.takePlain() || (text === spelling && this.takeShortest(text)))) return true;
    spellings.setText(length, spelling);
    if (Object.is(double, -0)) this.negativeZeros.push(length);
    return this.add(double);
  }

  /** A real as programs write it, which is as xs would, needs no spelling however long it is. */
  private takeShortest(text: string): boolean {
    if (!isShortest(text)) return false;
    this.noteMark(".", text);
    this.spellings.setUsual(this.length);
    return this.add(Number(text));
  }

  private parse(text: string): number | undefined {
    const mark = text.includes(",") ? "," : text.includes(".") ? "." : undefined;
    if (mark && (!this.rows.marks.allowed.includes(mark) || mark !== (this.mark ?? mark))) return undefined;
    const number = parseNumber(text, mark ?? ".") ?? this.parseWord(text);
    if (number === undefined) return undefined;
    if (mark) this.noteMark(mark, text);
    this.hasHugeIntegers ||= typeof number === "bigint";
    if (number instanceof Real) this.noteReal();
    return number instanceof Real ? number.value : Number(text);
  }

  private parseWord(text: string): Real | undefined {
    const word = parseWord(text);
    if (word) this.words++;
    if (word && Number.isNaN(word.value)) this.nan ??= { text, place: this.rows.place() };
    return word;
  }

  private noteMark(mark: DecimalMark, text: string): void {
    const { window, starts } = this.rows.records;
    this.mark = mark;
    this.markCode = mark === "," ? COMMA : POINT;
    if (this.isMarkProven || !couldBeThousands(text)) this.isMarkProven = true;
    else if (this.rows.marks.allowed.length > 1) this.doubtful ??= { text, place: window.placeOf(starts[this.cell]) };
  }

  private noteReal(): void {
    if (!this.hasReals) this.numbers.makeReal();
    this.hasReals = true;
  }

  private add(double: number): true {
    if (this.hasReals) this.numbers.pushReal(double);
    else this.numbers.pushInteger(double + 0);
    return true;
  }

  private addGap(): true {
    this.gaps++;
    return this.numbers.pushNull();
  }
}

/** An integer that no double holds stays exact, even among reals. */
function withHugeIntegers(rounded: List, spellings: List): List {
  return makeList(rounded.length, (row) => {
    const spelling = spellings.at(row);
    const number = rounded.at(row);
    const exact = typeof spelling === "string" && number !== null ? parseNumber(spelling.trim(), ".") : undefined;
    return typeof exact === "bigint" ? exact : number;
  });
}
