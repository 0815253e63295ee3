import { type ErrorKind, note, reserveText, XsError } from "@xs-lang/core";
import { characterCount, type LineReader } from "@xs-lang/core/internal";
import { Block } from "../bytes/block.js";
import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "./characters.js";

/** A place in an input. Both count from 1, and columns count characters. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

const BYTE_ORDER_MARK = "\ufeff";
/** A reader starts an unfinished item again after each refill, so past this size the window doubles instead. */
const LONG_ITEM = 1 << 16;

/** The most items that are read as text between two tries at bytes, while those keep coming to little. */
const LONGEST_PAUSE = 1024;
/** Fewer bytes than this are read as text in the time that it takes to turn to bytes and back. */
const PAYING_RUN = 400;
/** The most bytes in one. */
export const LINE_ENDING = 2;

/**
 * The part of an input that is being read. It knows its place in the whole, for errors. A large input passes through
 * a `Block`, where vector loops take whole items as bytes. Only what they leave becomes text.
 */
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
  private block: Block | undefined;
  private wantsBytes = false;
  private unitsRead = 0;
  /** Where in the block reading turned to bytes, or -1 while it is of text. */
  private bytesStart = -1;
  private pause = 0;
  private pauseLeft = 0;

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
    this.dropPassed();
    // Unlike `+`, joining gives a flat string, which is quicker to index.
    this.text = pieces.join("");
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

  /**
   * Turns to bytes at this position, if the input has some waiting. Call `leaveBytes` before any more text is read.
   * `lineStart` says how many bytes on the next item's line starts, if that item is sure to end its line.
   */
  enterBytes(lineStart?: number): Block | undefined {
    if (!this.wantsBytes) this.startWithBytes();
    const { block, at } = this;
    if (block === undefined || this.pauseLeft-- > 0) return undefined;
    if (lineStart !== undefined && at === this.text.length && block.hasOnlyOpenLine(lineStart)) this.refillBlock(block);
    if (this.followsReturn(at) || !block.takeBack(this.text, at)) return undefined;
    this.dropPassed();
    this.text = "";
    this.bytesStart = block.at;
    return block;
  }

  get isInBytes(): boolean {
    return this.bytesStart >= 0;
  }

  /** Makes the bytes from where they were entered up to `end` the window's text, so that offsets there have places. */
  showBytes(end: number): void {
    this.text = (this.block as Block).text(this.bytesStart, end);
  }

  /** Goes on in text from the block's position. What was taken there must have no CR without an LF, and end in ASCII. */
  leaveBytes(): void {
    const { block, bytesStart } = this;
    if (block === undefined || bytesStart < 0) return;
    this.bytesStart = -1;
    const hasMoved = block.at > bytesStart;
    const hasPaid = block.at - bytesStart >= PAYING_RUN || (hasMoved && block.hasOnlyOpenLine(LINE_ENDING));
    this.pause = hasPaid ? 0 : Math.min(2 * this.pause + 1, LONGEST_PAUSE);
    this.pauseLeft = this.pause >> 2;
    // The last character stays, since it shows whether an item has ended its line.
    const last = hasMoved ? block.at - 1 : block.at;
    const [lineFeeds, characters] = block.measure(bytesStart, last, "countCharacters");
    this.start = { line: this.start.line + lineFeeds, column: (lineFeeds > 0 ? 1 : this.start.column) + characters };
    this.text = hasMoved ? String.fromCharCode(block.instance.bytes[last]) : "";
    this.at = this.text.length;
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

  /** The rest of the first piece goes back into bytes, since reading it as text would be that code's slow first run. */
  private startWithBytes(): void {
    const { source, text, at } = this;
    this.wantsBytes = true;
    const bytes = this.hasEnded ? undefined : source.borrowBytes(this.giveBack);
    this.block = bytes && Block.start(bytes, source, this.unitsRead);
    if (this.block?.putBack(text.slice(at))) this.text = text.slice(0, at);
  }

  private refillBlock(block: Block): void {
    if (!this.hasEnded && this.source.borrowBytes(this.giveBack)) this.hasEnded = !block.refill();
  }

  /** Prepares for a text that starts where reading is now. */
  private dropPassed(): void {
    if (this.passed !== undefined) this.passed += this.text.slice(0, this.at);
    this.marked = this.markedPlace();
    this.start = this.placeOf(this.at);
    this.startsAfterReturn = this.followsReturn(this.at);
    this.at = 0;
  }

  private followsReturn(offset: number): boolean {
    return offset === 0 ? this.startsAfterReturn : this.text.charCodeAt(offset - 1) === CARRIAGE_RETURN;
  }

  /** Hands the text that was read ahead to another reader of the same source, such as `gets`. */
  private readonly giveBack = (): string => {
    this.leaveBytes();
    this.text += this.block?.takeRest() ?? "";
    // An item that ends its line takes the line ending with it.
    const ending = this.text.charCodeAt(this.at - 1) === LINE_FEED ? null : /^\r?\n/.exec(this.text.slice(this.at));
    this.at += ending?.[0].length ?? 0;
    const rest = this.text.slice(this.at);
    this.text = this.text.slice(0, this.at);
    this.hasEnded = false;
    return rest;
  };

  private readPiece(): string | undefined {
    if (this.block?.hasBytes) return this.block.takeText();
    if (this.hasEnded) return undefined;
    const piece = this.borrowPiece();
    this.hasEnded = piece === undefined;
    this.unitsRead += piece?.length ?? 0;
    const isMarked = this.isFresh && piece?.startsWith(BYTE_ORDER_MARK);
    this.isFresh = false;
    return isMarked ? piece?.slice(1) : piece;
  }

  private borrowPiece(): string | undefined {
    const { source, giveBack } = this;
    const bytes = this.wantsBytes ? source.borrowBytes(giveBack) : undefined;
    if (bytes) this.block ??= Block.start(bytes, source, this.unitsRead);
    if (bytes && this.block) return this.block.refill() ? this.block.takeText() : undefined;
    return source.borrow(giveBack);
  }
}
