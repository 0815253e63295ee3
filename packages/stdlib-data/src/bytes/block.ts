import type { TextReader } from "@xs-lang/core";
import type { Utf8Reader } from "@xs-lang/core/internal";
import type { Instance, TextLoops } from "@xs-lang/simd/internal";
import { CARRIAGE_RETURN, LINE_FEED } from "../text/characters.js";
import { BYTES_PER_UNIT, encodeUtf8, isContinuation, utf8Length } from "../text/utf8.js";
import { allocateIn, startLoops } from "./loops.js";

/** A loop is given at most this many bytes at once, so an offset among them fits 16 bits. */
export const LONGEST_RUN = 0xffff;

/** The start of a line, up to this long, is carried over from one piece to the next. */
export const LONGEST_CARRIED = 1 << 14;

/** An input of unknown length is taken to be this many times as long as what has come. */
const GUESSED_GROWTH = 4;
/** Text is handed out in pieces that double between these sizes, since most of it is soon taken back. */
const SMALLEST_PIECE = 128;
const LARGEST_PIECE = 16 * 1024;

/** The piece of an input that is being read, as UTF-8 in the memory of the vector loops. Positions are addresses there. */
export class Block {
  readonly loops: TextLoops;
  at: number;
  end: number;
  private readonly first: number;
  /** How much text has been handed out of the bytes just before `at`. */
  private unitsOut = 0;
  private pieceSize = SMALLEST_PIECE;

  private constructor(
    readonly instance: Instance<TextLoops>,
    readonly reader: Utf8Reader,
    private readonly source: TextReader,
    /** How much of the input came before this piece. */
    private passed: number,
  ) {
    this.loops = instance.exports;
    this.first = this.at = this.end = this.allocate(LONGEST_CARRIED + reader.longestPiece) + LONGEST_CARRIED;
  }

  /** A block for the rest of an input, unless that is too short or the loops cannot be started. */
  static start(reader: Utf8Reader, source: TextReader, passed: number): Block | undefined {
    const instance = startLoops(source.bytesLeft?.() ?? GUESSED_GROWTH * passed);
    return instance && new Block(instance, reader, source, passed);
  }

  get hasBytes(): boolean {
    return this.at < this.end;
  }

  /** Whether what is left, after `skipped` bytes, is short and has no line ending, so that any reader needs more. */
  hasOnlyOpenLine(skipped: number): boolean {
    const { loops, end } = this;
    const start = Math.min(this.at + skipped, end);
    if (end - this.at > LONGEST_CARRIED || this.unitsOut > 0) return false;
    return loops.countByte(start, end, LINE_FEED) + loops.countByte(start, end, CARRIAGE_RETURN) === 0;
  }

  /** How many times as long the input is as what has been read of it, if that is known. */
  get growth(): number | undefined {
    const left = this.source.bytesLeft?.();
    return left === undefined ? undefined : 1 + left / (this.passed + this.end - this.first);
  }

  allocate(size: number): number {
    return allocateIn(this.instance, size);
  }

  /** Puts the next piece after the few bytes that are left. Gives false at the end of the input. */
  refill(): boolean {
    const { first, reader, at, end } = this;
    this.instance.bytes.copyWithin(first - (end - at), at, end);
    this.passed += end - first;
    this.at = first - (end - at);
    this.end = first;
    this.unitsOut = 0;
    const room = this.instance.bytes.subarray(first, first + reader.longestPiece);
    this.end += reader.read(room, (length) => this.measure(first, first + length, "countUnits"));
    return this.end > first;
  }

  /** Makes a text that has been read the block's first bytes, if it fits. */
  putBack(text: string): boolean {
    if (BYTES_PER_UNIT * text.length > this.reader.longestPiece) return false;
    this.end = encodeUtf8(text, this.instance.bytes, this.first);
    this.passed = Math.max(0, this.passed - text.length);
    return true;
  }

  text(start: number, end: number): string {
    return this.reader.textsIn(this.instance.bytes).toString("utf8", start, end);
  }

  /** Moves past some bytes, and gives them as text. */
  takeText(): string {
    const { at } = this;
    const { bytes } = this.instance;
    this.at = Math.min(this.end, at + this.pieceSize);
    while (this.hasBytes && isContinuation(bytes[this.at])) this.at++;
    this.pieceSize = Math.min(2 * this.pieceSize, LARGEST_PIECE);
    const text = this.text(at, this.at);
    this.unitsOut += text.length;
    return text;
  }

  takeRest(): string {
    const { at } = this;
    this.at = this.end;
    this.unitsOut = 0;
    return this.text(at, this.end);
  }

  /** Moves back to where a text has not been used from, if that is in this block and bytes follow it. */
  takeBack(text: string, used: number): boolean {
    if (text.length - used > this.unitsOut || (used === text.length && !this.hasBytes)) return false;
    this.at -= utf8Length(text, used);
    this.unitsOut = 0;
    this.pieceSize = SMALLEST_PIECE;
    return true;
  }

  /** The line feeds in some bytes, and the length of what follows the last. */
  measure(start: number, end: number, count: "countUnits" | "countCharacters"): [lineFeeds: number, length: number] {
    const { loops } = this;
    const lineStart = loops.pastLast(start, end, LINE_FEED);
    return [loops.countByte(start, lineStart, LINE_FEED), loops[count](lineStart, end)];
  }
}
