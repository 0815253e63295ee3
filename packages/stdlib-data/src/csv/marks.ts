import type { DecimalMark } from "../options.js";
import type { Place, TextWindow } from "../text/window.js";

/** Decides what a comma or point in a number means, from the delimiter and from the file's other numbers. */
export class DecimalMarks {
  private readonly proven = new Set<DecimalMark>();
  private readonly expectsComma: boolean;
  /** The marks that numbers may have. Between cells that commas separate, a comma in a cell is text. */
  readonly allowed: readonly DecimalMark[];

  constructor(
    private readonly window: TextWindow,
    delimiter: string,
    readonly given: DecimalMark | undefined,
  ) {
    this.expectsComma = delimiter === ";";
    this.allowed = given ? [given] : delimiter === "," ? ["."] : [".", ","];
  }

  /** Notes a number, such as 2,5, whose mark can only be a decimal one. */
  prove(mark: DecimalMark): void {
    this.proven.add(mark);
  }

  /** Stops unless the mark in a number such as 1,234, which could also set thousands apart, is known to be decimal. */
  confirm(mark: DecimalMark, text: string, where: number | Place): void {
    if (this.given || this.proven.has(mark)) return;
    if (this.proven.size === 0 && (mark === "." || this.expectsComma)) return;
    const problem = `${text} could be ${text.replace(mark, "")} or a number with three decimals`;
    this.window.fail(where, problem, "say which mark is the decimal one, with --decimal . or --decimal ,");
  }
}
