import { type List, listOfNumbers, makeList, Real, reserveValues } from "@xs-lang/core";
import { DecimalScanner, NumberBuilder } from "@xs-lang/core/internal";
import type { DecimalMark } from "../options.js";
import { COMMA, POINT } from "../text/numbers.js";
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

const RESERVE_MASK = 0xfff;
const NOT_FINITE = /^(?:(nan)|(-?)inf(?:inity)?)$/i;

/** Collects a column for as long as all its filled cells are numbers. */
export class NumberColumn {
  /** The mark of its reals, and whether one of them proves that mark to be decimal. */
  mark: DecimalMark | undefined = undefined;
  isMarkProven = false;
  /** The first number that reads either way. */
  doubtful: { text: string; place: Place } | undefined = undefined;
  private readonly numbers = new NumberBuilder();
  /** It ends at the last that is not 0, so a column of plain integers has none. */
  private readonly forms = new NumberBuilder();
  private readonly scanner = new DecimalScanner();
  /** Rows with `-0`, which is 0 among integers but keeps its sign among reals. */
  private readonly negativeZeros: number[] = [];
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
    return this.gaps === this.numbers.length;
  }

  /** `nan` and `inf` are numbers only beside others. */
  get isAllWords(): boolean {
    return this.words > 0 && this.words + this.gaps === this.numbers.length;
  }

  /** Adds this column's cell of the current row, unless it is not a number. */
  take(): boolean {
    return this.takePlain() || this.takeSpelled();
  }

  /** Each cell so far as it was written. */
  *texts(): Generator<string | null> {
    const { data } = this.numbers.view();
    const forms = this.forms.view().data;
    let spelled = 0;
    for (let row = 0; row < data.length; row++) {
      const form = forms[row] ?? 0;
      if (form < EMPTY) yield data[row].toFixed(form).replace(".", this.mark ?? ".");
      else yield form === EMPTY ? null : this.spellings[spelled++];
    }
  }

  finish(): List {
    const numbers = this.numbers.view();
    if (this.hasReals) for (const row of this.negativeZeros) numbers.data[row] = -0;
    const list = listOfNumbers(numbers);
    return this.hasHugeIntegers ? this.withHugeIntegers(list) : list;
  }

  /** The usual cell, which `toFixed` can spell again. No string is made for it. */
  private takePlain(): boolean {
    const { window, starts, ends } = this.rows.records;
    const { scanner } = this;
    const start = starts[this.cell];
    const end = ends[this.cell];
    if (start === end) return this.addGap(EMPTY);
    if (scanner.scan(window.text, start, end, this.markCode) !== end || scanner.hasLeadingZero) return false;
    const { value, decimals } = scanner;
    if (value === 0 && 1 / value < 0) return false;
    if (decimals > 0 && (decimals !== 3 || scanner.wholeDigits > 3 || Math.abs(value) < 1)) this.isMarkProven = true;
    return this.add(value, decimals);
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
    if (number instanceof Real) this.noteReal();
    return number instanceof Real ? number.value : Number(text);
  }

  private parseWord(text: string): number | undefined {
    const word = NOT_FINITE.exec(text);
    if (word === null) return undefined;
    this.words++;
    this.noteReal();
    return word[1] ? Number.NaN : word[2] ? -Infinity : Infinity;
  }

  private noteMark(mark: DecimalMark, text: string): void {
    const { window, starts } = this.rows.records;
    this.mark = mark;
    this.markCode = mark === "," ? COMMA : POINT;
    if (!couldBeThousands(text)) this.isMarkProven = true;
    else if (this.rows.marks.allowed.length > 1) this.doubtful ??= { text, place: window.placeOf(starts[this.cell]) };
  }

  private noteReal(): void {
    if (!this.hasReals) this.numbers.makeReal();
    this.hasReals = true;
  }

  private add(double: number, form: number): true {
    if (form !== 0) this.addForm(form);
    if (form === SPELLED && Object.is(double, -0)) this.negativeZeros.push(this.numbers.length);
    if (this.hasReals) this.numbers.pushReal(double);
    else this.numbers.pushInteger(double + 0);
    return true;
  }

  private addGap(form: number): true {
    this.gaps++;
    this.addForm(form);
    return this.numbers.pushNull();
  }

  private addForm(form: number): void {
    const { forms, numbers } = this;
    while (forms.length < numbers.length) forms.pushInteger(0);
    forms.pushInteger(form);
  }

  /** An integer that no double holds stays exact, even among reals. */
  private withHugeIntegers(rounded: List): List {
    const forms = this.forms.view().data;
    let spelled = 0;
    return makeList(rounded.length, (row) => {
      const exact = forms[row] > EMPTY ? parseNumber(this.spellings[spelled++].trim(), ".") : undefined;
      return typeof exact === "bigint" ? exact : rounded.at(row);
    });
  }
}
