// The one place where bytes become text. A byte-order mark settles the encoding; failing that the caller's choice
// does; failing that the bytes are looked at. ASCII commits to nothing, so the first other byte decides between
// UTF-8 and Windows-1252, and a file that turns out to hold both, or neither, is an error instead of a guess.

import { isAscii, isUtf8 } from "node:buffer";
import { XsError } from "@xs-lang/core";
import { describeBinary } from "./binary.js";
import {
  completeUtf8,
  decodeUtf8,
  decodeWindows1252,
  type Encoding,
  findForeign,
  findMark,
  guessUtf16,
  mayBecomeMark,
  surveyUtf8,
} from "./encodings.js";
import { type LegacyDecoder, legacyDecoder } from "./legacy.js";

const NO_BYTES: Buffer = Buffer.alloc(0);
const LONE_SURROGATE = /\p{Surrogate}/u;
const NOT_ASCII = /\P{ASCII}/u;
const UNKNOWN = "has text that looks like neither UTF-8 nor Windows-1252";
const CUT_OFF = "ends in the middle of a character";

/** Decodes one input, given whole or in pieces that may end anywhere. */
export class Decoder {
  private encoding: string | undefined;
  private hasMark = false;
  private isGuess = false;
  private atStart = true;
  /** The beginning of a character whose rest has not come yet. */
  private held = NO_BYTES;
  private legacy: LegacyDecoder | undefined;
  /** The text given last, and where it starts. It is counted only once more follows, which spares a whole file. */
  private last = "";
  private line = 1;
  private column = 1;
  /** The text between the start of the piece that failed and its fault. */
  private beforeFault = "";

  /** `name` is for messages, and `chosen` is an encoding's standard name. */
  constructor(
    private readonly name: string,
    private readonly chosen?: string,
  ) {}

  /** What the bytes so far are in. */
  get found(): Encoding {
    return { name: this.encoding ?? "utf-8", hasMark: this.hasMark };
  }

  /** The text of the next bytes, possibly none yet. The bytes may be overwritten afterwards. */
  decode(piece: Buffer, isLast: boolean): string {
    this.advance(this.last);
    this.last = this.beforeFault = "";
    let bytes = this.held.length > 0 ? Buffer.concat([this.held, piece]) : piece;
    this.held = NO_BYTES;
    if (this.atStart) {
      if (!isLast && mayBecomeMark(bytes)) return this.hold(bytes);
      bytes = bytes.subarray(this.begin(bytes));
    }
    this.last = this.convert(bytes, isLast);
    return this.last;
  }

  /** After `decode` has failed, the start of that piece's text, as far as it is beyond doubt. */
  get soundText(): string {
    const isDoubted = this.isGuess && this.encoding === "windows-1252";
    return isDoubted ? this.beforeFault.split(NOT_ASCII, 1)[0] : this.beforeFault;
  }

  /** The bytes of an unfinished character, for which `pass` needs room. */
  get heldLength(): number {
    return this.held.length;
  }

  /**
   * In place of `decode`, lets bytes through that are known to be UTF-8. They start with room for those that are held.
   * Gives how many are whole characters, or 0 if the new ones have to be decoded after all.
   */
  pass(bytes: Buffer, measure: (length: number) => readonly [lineFeeds: number, units: number]): number {
    if (this.atStart || bytes.length === this.held.length) return 0;
    this.held.copy(bytes);
    const length = completeUtf8(bytes);
    const isValid = this.encoding === "utf-8" ? isUtf8(bytes.subarray(0, length)) : !this.encoding && isAscii(bytes);
    if (!isValid || length === 0) return 0;
    this.advance(this.last);
    this.last = "";
    this.held = length === bytes.length ? NO_BYTES : Buffer.from(bytes.subarray(length));
    const [lineFeeds, units] = measure(length);
    this.line += lineFeeds;
    this.column = (lineFeeds > 0 ? 1 : this.column) + units;
    return length;
  }

  /** Prepares for bytes from another position. `start` is how the input begins, which tells its encoding. */
  moveTo(position: number, start: Buffer): number {
    const markLength = this.atStart ? this.begin(start) : (findMark(start)?.length ?? 0);
    this.held = NO_BYTES;
    this.legacy = undefined;
    this.last = "";
    this.line = this.column = position <= markLength ? 1 : Number.NaN;
    return Math.max(position, markLength);
  }

  /** Settles what the first bytes can, and gives the length of their mark. */
  private begin(bytes: Buffer): number {
    const mark = findMark(bytes);
    if (mark?.encoding.startsWith("utf-32")) this.fail("is in UTF-32", "", "save it as UTF-8");
    const binary = mark || this.chosen ? undefined : describeBinary(bytes);
    if (binary) throw new XsError("data", `${this.name} is ${binary.kind}, not text`, { hint: binary.hint });
    this.encoding = mark?.encoding ?? this.chosen ?? guessUtf16(bytes);
    this.hasMark = mark !== undefined;
    this.atStart = false;
    return mark?.length ?? 0;
  }

  private convert(bytes: Buffer, isLast: boolean): string {
    switch (this.encoding) {
      case undefined:
        return isAscii(bytes) ? bytes.toString("latin1") : this.decide(bytes, isLast);
      case "utf-8":
        return this.fromUtf8(bytes, isLast);
      case "windows-1252":
        return this.fromWindows1252(bytes);
      case "utf-16le":
      case "utf-16be":
        return this.fromUtf16(bytes, isLast);
      default:
        return this.fromLegacy(bytes, isLast);
    }
  }

  private decide(bytes: Buffer, isLast: boolean): string {
    const complete = bytes.subarray(0, completeUtf8(bytes));
    const tail = bytes.subarray(complete.length);
    if (isAscii(complete)) {
      if (!isLast) return complete.toString("latin1") + this.hold(tail);
      // A last byte such as é is a letter. Ã, or two bytes of a longer character, is UTF-8 that was cut off.
      this.encoding = tail.length === 1 && tail[0] > 0xc3 ? "windows-1252" : "utf-8";
    } else {
      this.encoding = isUtf8(complete) || surveyUtf8(complete).firstUtf8 >= 0 ? "utf-8" : "windows-1252";
    }
    this.isGuess = true;
    return this.convert(bytes, isLast);
  }

  private fromUtf8(bytes: Buffer, isLast: boolean): string {
    const complete = bytes.subarray(0, completeUtf8(bytes));
    if (!isUtf8(complete)) {
      const at = surveyUtf8(complete).firstInvalid;
      const problem = `has the byte 0x${complete[at].toString(16).toUpperCase()}, which is not UTF-8,`;
      this.fail(problem, complete.toString("utf8", 0, at));
    }
    const text = decodeUtf8(complete);
    if (complete.length === bytes.length) return text;
    return isLast ? this.fail(CUT_OFF, text) : text + this.hold(bytes.subarray(complete.length));
  }

  private fromWindows1252(bytes: Buffer): string {
    if (this.isGuess && !isAscii(bytes)) {
      const foreign = findForeign(bytes);
      const hint = "name its encoding with --encoding, such as windows-1251, shift_jis, gbk, euc-kr or windows-1252";
      if (foreign >= 0) this.fail(UNKNOWN, bytes.toString("latin1", 0, foreign), hint);
      const { firstUtf8 } = surveyUtf8(bytes);
      if (firstUtf8 >= 0) this.fail("changes from Windows-1252 to UTF-8", bytes.toString("latin1", 0, firstUtf8));
    }
    return decodeWindows1252(bytes);
  }

  private fromUtf16(bytes: Buffer, isLast: boolean): string {
    const units = bytes.subarray(0, bytes.length & ~1);
    let text = (this.encoding === "utf-16be" ? Buffer.from(units).swap16() : units).toString("utf16le");
    if ((text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800) text = text.slice(0, -1);
    const at = text.search(LONE_SURROGATE);
    if (at >= 0) this.fail("has half a character, which is not UTF-16,", text.slice(0, at));
    if (text.length * 2 === bytes.length) return text;
    return isLast ? this.fail(CUT_OFF, text) : text + this.hold(bytes.subarray(text.length * 2));
  }

  private fromLegacy(bytes: Buffer, isLast: boolean): string {
    this.legacy ??= legacyDecoder(this.encoding as string);
    const text = this.legacy(bytes, isLast);
    const at = text.indexOf("\ufffd");
    return at < 0 ? text : this.fail(`has bytes that are not ${this.encoding}`, text.slice(0, at));
  }

  private hold(bytes: Buffer): "" {
    this.held = Buffer.from(bytes);
    return "";
  }

  private advance(text: string): void {
    let lineStart = 0;
    for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", lineStart)) {
      lineStart = feed + 1;
      this.line++;
    }
    this.column = (lineStart > 0 ? 1 : this.column) + text.length - lineStart;
  }

  /** `before` is the text of this piece up to the fault. */
  private fail(problem: string, before: string, hint = "if it is whole, name its encoding with --encoding"): never {
    this.advance(before);
    this.beforeFault = before;
    if (Number.isNaN(this.line)) {
      const seekHint = "seek counts bytes, and must land on the start of a character";
      throw new XsError("data", `${this.name} ${problem} after the seek`, { hint: seekHint });
    }
    throw new XsError("data", `${this.name} ${problem} at line ${this.line}, column ${this.column}`, { hint });
  }
}
