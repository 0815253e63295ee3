import { type ErrorKind, note, reserveText, XsError } from "@xs-lang/core";
import { characterCount, type LineReader } from "@xs-lang/core/internal";

/** A place in an input. Both count from 1, and columns count characters. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export const TAB = 9;
export const SPACE = 32;
export const QUOTE = 34;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
const BYTE_ORDER_MARK = "\ufeff";
/** A reader starts an unfinished item again after each refill, so past this size the window doubles instead. */
const LONG_ITEM = 1 << 16;

/** The part of an input that is being read. It knows its place in the whole, for errors. */
export class TextWindow {
  text = "";
  /** Where reading has got to in `text`. */
  at = 0;
  private start: Place;
  private startsAfterReturn = false;
  private marked: number | Place = 0;
  private isFresh = true;
  private hasEnded = false;
  /** What has been dropped, if that is being kept. */
  private passed: string | undefined;

  constructor(
    readonly source: LineReader,
    readonly name: string,
    skip = 0,
  ) {
    let line = 1;
    while (line <= skip && source.line() !== undefined) line++;
    this.start = { line, column: 1 };
  }

  /** Drops the text before `at`, which becomes 0, and adds more. At the end of the input it gives false and changes nothing. */
  refill(): boolean {
    const first = this.readPiece();
    if (first === undefined) return false;
    const kept = this.text.slice(this.at);
    const pieces = [kept, first];
    let length = kept.length + first.length;
    while (kept.length > LONG_ITEM && length < 2 * kept.length) {
      const piece = this.readPiece();
      if (piece === undefined) break;
      pieces.push(piece);
      length += piece.length;
    }
    reserveText(length);
    if (this.passed !== undefined) this.passed += this.text.slice(0, this.at);
    this.marked = this.markedPlace();
    this.start = this.placeOf(this.at);
    if (this.at > 0) this.startsAfterReturn = this.text.charCodeAt(this.at - 1) === CARRIAGE_RETURN;
    // Unlike `+`, joining gives a flat string, which is quicker to index.
    this.text = pieces.join("");
    this.at = 0;
    return true;
  }

  /** All the text that is left. */
  readRest(): string {
    while (this.refill());
    return this.text.slice(this.at);
  }

  /** Passes over spaces and tabs, and tells whether the line or the input ends there. */
  skipToLineEnd(): boolean {
    do {
      for (; this.at < this.text.length; this.at++) {
        const code = this.text.charCodeAt(this.at);
        if (code !== SPACE && code !== TAB) return code === LINE_FEED || code === CARRIAGE_RETURN;
      }
    } while (this.refill());
    return true;
  }

  keepPassedText(): void {
    this.passed = "";
  }

  /** The text that reading has moved past since `keepPassedText`. It stops the keeping. */
  passedText(): string {
    const { passed = "" } = this;
    this.passed = undefined;
    return passed + this.text.slice(0, this.at);
  }

  /** Whether the character at an offset is the LF of a CRLF. */
  continuesLineEnding(offset: number): boolean {
    return this.text.charCodeAt(offset) === LINE_FEED && this.followsReturn(offset);
  }

  /** Remembers where reading is now, at no cost. */
  mark(): void {
    this.marked = this.at;
  }

  markedPlace(): Place {
    return typeof this.marked === "number" ? this.placeOf(this.marked) : this.marked;
  }

  placeOf(offset: number): Place {
    const before = this.text.slice(0, offset);
    let { line } = this.start;
    let lineStart = 0;
    for (let i = before.indexOf("\n"); i >= 0; i = before.indexOf("\n", i + 1)) {
      if (!this.followsReturn(i)) line++;
      lineStart = i + 1;
    }
    for (let i = before.indexOf("\r"); i >= 0; i = before.indexOf("\r", i + 1)) {
      line++;
      lineStart = Math.max(lineStart, i + 1);
    }
    return { line, column: (lineStart === 0 ? this.start.column : 1) + characterCount(before.slice(lineStart)) };
  }

  /** Stops with an error about the text at an offset in the window, or at a place noted earlier. */
  fail(where: number | Place, problem: string, hint?: string, kind: ErrorKind = "data"): never {
    const { line, column } = typeof where === "number" ? this.placeOf(where) : where;
    throw new XsError(kind, `${this.name}, line ${line}, column ${column}: ${problem}`, { hint });
  }

  /** Gives a note about a line. */
  note(where: number | Place, remark: string, hint: string): void {
    const { line } = typeof where === "number" ? this.placeOf(where) : where;
    const message = `${this.name}, line ${line}: ${remark}`;
    note(message, { hint, kind: "data", subject: message });
  }

  private followsReturn(offset: number): boolean {
    return offset === 0 ? this.startsAfterReturn : this.text.charCodeAt(offset - 1) === CARRIAGE_RETURN;
  }

  /** Hands the text that was read ahead to another reader of the same source, such as `gets`. */
  private readonly giveBack = (): string => {
    // An item that ends its line takes the line ending with it.
    const ending = this.text.charCodeAt(this.at - 1) === LINE_FEED ? null : /^\r?\n/.exec(this.text.slice(this.at));
    this.at += ending?.[0].length ?? 0;
    const rest = this.text.slice(this.at);
    this.text = this.text.slice(0, this.at);
    this.hasEnded = false;
    return rest;
  };

  private readPiece(): string | undefined {
    if (this.hasEnded) return undefined;
    const piece = this.source.borrow(this.giveBack);
    this.hasEnded = piece === undefined;
    const isMarked = this.isFresh && piece?.startsWith(BYTE_ORDER_MARK);
    this.isFresh = false;
    return isMarked ? piece?.slice(1) : piece;
  }
}
