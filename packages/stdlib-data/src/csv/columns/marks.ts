import type { DecimalMark } from "../../options.js";
import type { Place, TextWindow } from "../../text/window.js";

/** Decides what a comma or point in a number means, from the delimiter and from the file's other numbers. */
export class DecimalMarks {
  private readonly proven = new Set<DecimalMark>();
  private readonly expectsComma: boolean;
  private hasGuessed = false;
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

  /** Whether the file's other numbers show that the one mark allowed is in use, so that the other groups thousands. */
  implies(mark: DecimalMark): boolean {
    return this.allowed.length === 1 && this.proven.has(mark);
  }

  /**
   * Stops unless the mark in a number such as 1,234, which could also set thousands apart, is known to be decimal.
   * Between semicolons it takes it to be, with a note.
   */
  confirm(mark: DecimalMark, text: string, where: number | Place): void {
    if (this.given || this.proven.has(mark)) return;
    const isUsual = this.proven.size === 0 && (mark === "." || this.expectsComma);
    if (isUsual && (!this.expectsComma || this.hasGuessed)) return;
    const whole = text.replace(mark, "");
    const hint = "say which mark is the decimal one, with --decimal . or --decimal ,";
    if (!isUsual) this.window.fail(where, `${text} could be ${whole} or a number with three decimals`, hint);
    this.window.note(where, `${text} is read as a number with three decimals, though it could be ${whole}`, hint);
    this.hasGuessed = true;
  }
}
