import { type List, makeList, Real, reserveValues } from "@xs-lang/core";
import {
  allocateBytes,
  allocateNumbers,
  INT_TAG,
  IntList,
  MixedList,
  NULL_TAG,
  REAL_TAG,
  RealList,
} from "@xs-lang/core/internal";
import type { DecimalMark } from "../options.js";
import { COMMA, EXACT_DIGITS, isDigit, MINUS, POINT, POWERS_OF_TEN, ZERO } from "../text/numbers.js";
import type { Place } from "../text/window.js";
import { couldBeThousands, parseNumber } from "./cell-numbers.js";
import type { Rows } from "./rows.js";

// One cell of text further down makes the whole column text, and 1.50 must then still be "1.50". So each cell has a
// byte that says how it was spelled: the number of its decimals, or one of these.
const EMPTY = 16;
/** Its text is the next of `spellings`. */
const SPELLED = 17;
/** Only spaces, which are the next of `spellings`. */
const BLANK = 18;

const FIRST_CAPACITY = 16;
const RESERVE_MASK = 0xfff;
const NOT_FINITE = /^(?:(nan)|(-?)inf(?:inity)?)$/i;

/** Collects a column for as long as all its filled cells are numbers. */
export class NumberColumn {
  count = 0;
  /** The mark of its reals, and whether one of them proves that mark to be decimal. */
  mark: DecimalMark | undefined = undefined;
  isMarkProven = false;
  /** The first number that reads either way. */
  doubtful: { text: string; place: Place } | undefined = undefined;
  private numbers = allocateNumbers(FIRST_CAPACITY);
  private forms = allocateBytes(FIRST_CAPACITY);
  private readonly spellings: string[] = [];
  private markCode = -1;
  private hasReals = false;
  private hasHugeIntegers = false;
  private gaps = 0;
  private words = 0;

  constructor(
    private readonly rows: Rows,
    private readonly cell: number,
  ) {}

  get isEmpty(): boolean {
    return this.gaps === this.count;
  }

  /** `nan` and `inf` are numbers only beside others. */
  get isAllWords(): boolean {
    return this.words > 0 && this.words + this.gaps === this.count;
  }

  /** Adds this column's cell of the current row, unless it is not a number. */
  take(): boolean {
    if (this.count === this.numbers.length) this.grow();
    return this.takePlain() || this.takeSpelled();
  }

  /** Each cell so far as it was written. */
  *texts(): Generator<string | null> {
    let spelled = 0;
    for (let row = 0; row < this.count; row++) {
      const form = this.forms[row];
      if (form < EMPTY) yield this.numbers[row].toFixed(form).replace(".", this.mark ?? ".");
      else yield form === EMPTY ? null : this.spellings[spelled++];
    }
  }

  finish(): List {
    const { count, forms } = this;
    const numbers =
      count * 1.125 < this.numbers.length ? this.numbers.slice(0, count) : this.numbers.subarray(0, count);
    if (this.hasHugeIntegers) return this.withHugeIntegers();
    if (!this.hasReals && this.spellings.length > 0) for (let row = 0; row < count; row++) numbers[row] += 0;
    if (this.gaps === 0) return this.hasReals ? new RealList(numbers) : new IntList(numbers);
    const filledTag = this.hasReals ? REAL_TAG : INT_TAG;
    const tags = forms.subarray(0, count).map((form) => (form === EMPTY || form === BLANK ? NULL_TAG : filledTag));
    return new MixedList(numbers, tags);
  }

  /** The usual cell, which `toFixed` can spell again. No string is made for it. */
  private takePlain(): boolean {
    const { window, starts, ends } = this.rows.records;
    const { text } = window;
    const start = starts[this.cell];
    const end = ends[this.cell];
    if (start === end) return this.addGap(EMPTY);
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    if (end - first > EXACT_DIGITS) return false;
    let digits = 0;
    let wholeEnd = end;
    for (let at = first; at < end; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) digits = digits * 10 + (code - ZERO);
      else if (code === this.markCode && wholeEnd === end) wholeEnd = at;
      else return false;
    }
    if (wholeEnd === first || wholeEnd === end - 1 || (first > start && digits === 0)) return false;
    if (wholeEnd - first > 1 && text.charCodeAt(first) === ZERO) return false;
    const signed = first > start ? -digits : digits;
    if (wholeEnd === end) return this.add(signed, 0);
    const decimals = end - wholeEnd - 1;
    if (decimals !== 3 || wholeEnd - first > 3 || digits < 1000) this.isMarkProven = true;
    return this.add(signed / POWERS_OF_TEN[decimals], decimals);
  }

  private takeSpelled(): boolean {
    const { rows, cell } = this;
    const text = rows.trimmed(cell);
    const double = text === "" ? 0 : this.parse(text);
    if (double === undefined) return false;
    const spelling = rows.text(cell);
    if (spelling === null) return this.addGap(EMPTY);
    if ((this.spellings.push(spelling) & RESERVE_MASK) === 0) reserveValues(this.spellings.length, 12);
    return text === "" ? this.addGap(BLANK) : this.add(double, SPELLED);
  }

  private parse(text: string): number | undefined {
    const mark = text.includes(",") ? "," : text.includes(".") ? "." : undefined;
    if (mark && (!this.rows.marks.allowed.includes(mark) || mark !== (this.mark ?? mark))) return undefined;
    const number = parseNumber(text, mark ?? ".");
    if (number === undefined) return this.parseWord(text);
    if (mark) this.noteMark(mark, text);
    this.hasHugeIntegers ||= typeof number === "bigint";
    this.hasReals ||= number instanceof Real;
    return number instanceof Real ? number.value : Number(text);
  }

  private parseWord(text: string): number | undefined {
    const word = NOT_FINITE.exec(text);
    if (word === null) return undefined;
    this.words++;
    this.hasReals = true;
    return word[1] ? Number.NaN : word[2] ? -Infinity : Infinity;
  }

  private noteMark(mark: DecimalMark, text: string): void {
    const { window, starts } = this.rows.records;
    this.mark = mark;
    this.markCode = mark === "," ? COMMA : POINT;
    if (!couldBeThousands(text)) this.isMarkProven = true;
    else if (this.rows.marks.allowed.length > 1) this.doubtful ??= { text, place: window.placeOf(starts[this.cell]) };
  }

  private add(double: number, form: number): true {
    this.numbers[this.count] = double;
    this.forms[this.count++] = form;
    return true;
  }

  private addGap(form: number): true {
    this.gaps++;
    return this.add(0, form);
  }

  private grow(): void {
    const { numbers, forms } = this;
    this.numbers = allocateNumbers(this.count * 2);
    this.numbers.set(numbers);
    this.forms = allocateBytes(this.count * 2);
    this.forms.set(forms);
  }

  /** An integer that no double holds stays exact, even among reals. */
  private withHugeIntegers(): List {
    let spelled = 0;
    return makeList(this.count, (row) => {
      const form = this.forms[row];
      const exact = form > EMPTY ? parseNumber(this.spellings[spelled++].trim(), ".") : undefined;
      if (typeof exact === "bigint") return exact;
      if (form === EMPTY || form === BLANK) return null;
      return this.hasReals ? new Real(this.numbers[row]) : this.numbers[row] + 0;
    });
  }
}
