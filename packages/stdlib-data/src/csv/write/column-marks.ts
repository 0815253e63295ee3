import { Real, type Value } from "@xs-lang/core";
import type { DecimalMark, WriteOptions } from "../../options.js";
import { couldBeThousands, groupSeparator, parseWritten } from "../columns/cell-numbers.js";

const COMMA_OR_GROUPS = /,|\d[ '’\u00a0\u202f]\d/;

/**
 * Decides whether a number may be written as it was spelled. It may if it would be read the same in the output, where
 * each column has one decimal mark.
 */
export class ColumnMarks {
  /** What each column's cells so far have shown. */
  private readonly marks: (DecimalMark | undefined)[] = [];
  private readonly allowed: readonly DecimalMark[];

  constructor(
    private readonly delimiter: string,
    private readonly options: WriteOptions,
  ) {
    const { writtenMark } = options;
    this.allowed = writtenMark ? [writtenMark] : delimiter === "," ? ["."] : [".", ","];
  }

  /** Takes in a cell that will be written, so that the cells above it can rely on what it shows. */
  foresee(column: number, spelling: string, number: Value): void {
    if (!couldBeThousands(spelling.trim())) this.admits(column, spelling, number);
  }

  /** Whether a number with a point and no more needs no check. */
  hasPoint(column: number): boolean {
    return this.marks[column] === ".";
  }

  hasMark(column: number): boolean {
    return this.marks[column] !== undefined;
  }

  admits(column: number, spelling: string, number: Value): boolean {
    const known = this.marks[column];
    if (
      known === "." &&
      number instanceof Real &&
      !COMMA_OR_GROUPS.test(spelling) &&
      Number(spelling) === number.value
    ) {
      return true;
    }
    const text = spelling.trim();
    if (!/[.,]/.test(text)) return true;
    const mark = (known ? [known] : this.allowed).find((candidate) => isSame(parseWritten(text, candidate), number));
    if (mark === undefined) return false;
    if (!known && couldBeThousands(text) && !this.options.decimal && !this.isReadAlone(text, mark)) return false;
    this.marks[column] = mark;
    return true;
  }

  /** A computed real, which has a point unless its column, or the file that it goes into, has commas. */
  computed(column: number, text: string): string {
    this.marks[column] ??= this.options.writtenMark ?? ".";
    return this.marks[column] === "," ? text.replace(".", ",") : text;
  }

  /** Whether a number such as 1,234 would be read with this mark, with nothing else to go by. */
  private isReadAlone(text: string, mark: DecimalMark): boolean {
    if (groupSeparator(text, mark) !== undefined) return this.delimiter === ",";
    return mark === "." || this.delimiter === ";";
  }
}

function isSame(parsed: Value | undefined, number: Value): boolean {
  return (parsed instanceof Real ? parsed.value : parsed) === (number instanceof Real ? number.value : number);
}
