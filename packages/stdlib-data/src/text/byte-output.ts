// Large outputs are put together as UTF-8, since joining millions of short strings and then encoding them is slow.

import { reserveNumbers, type TextWriter } from "@xs-lang/core";
import type { Instance, TextLoops } from "@xs-lang/simd/internal";
import { startLoops } from "./loops.js";
import { BYTES_PER_UNIT, encodeUtf8 } from "./utf8.js";

const CAPACITY = 1 << 17;
/** A longer text is handed to the output as it is. */
export const LONGEST_PUT = 4096;
const LONGEST_NUMBER = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Tells a writer when it has enough to write for bytes to be quicker. */
export class ByteSwitch {
  private size = 0;
  private nextTry = 0;

  constructor(private readonly output: TextWriter) {}

  /** Counts about this many more bytes of output, and gives the vector loops if it is time. */
  after(size: number): Instance<TextLoops> | undefined {
    const { output } = this;
    this.size += size;
    if (output.writeUtf8 === undefined || this.size < this.nextTry) return undefined;
    this.nextTry = 2 * this.size;
    return startLoops(this.size);
  }
}

/** Texts that are written many times, encoded once. Each is padded to a multiple of eight bytes. */
export class Pieces {
  words = new Float64Array(8);
  /** For each piece its first word and its bytes. */
  readonly places: Int32Array;
  private used = 0;

  constructor(count: number) {
    reserveNumbers(1, 8 * count);
    this.places = new Int32Array(2 * count);
  }

  /** The text may be at most `LONGEST_PUT` long. */
  set(piece: number, text: string): void {
    const needed = this.used + Math.ceil((BYTES_PER_UNIT * text.length) / 8);
    if (needed > this.words.length) {
      reserveNumbers(1, 16 * needed);
      const larger = new Float64Array(2 * needed);
      larger.set(this.words);
      this.words = larger;
    }
    const length = encodeUtf8(text, new Uint8Array(this.words.buffer), 8 * this.used) - 8 * this.used;
    this.places[2 * piece] = this.used;
    this.places[2 * piece + 1] = length;
    this.used += Math.ceil(length / 8);
  }
}

/**
 * Bytes on their way to an output. They are copied as doubles, eight at a time, which is safe because no stretch of UTF-8
 * is a nan.
 */
export class ByteOutput {
  readonly bytes = new Uint8Array(CAPACITY + 8);
  length = 0;
  private readonly view = new DataView(this.bytes.buffer);
  /** The four digits of each number below 10,000. */
  private readonly digits = new Int32Array(10_000);

  constructor(private readonly output: TextWriter) {
    const pairs = Int32Array.from({ length: 100 }, (_, i) => 0x3030 | Math.floor(i / 10) | ((i % 10) << 8));
    for (let i = 0; i < this.digits.length; i++) this.digits[i] = pairs[(i / 100) | 0] | (pairs[i % 100] << 16);
  }

  flush(): void {
    const { length } = this;
    this.length = 0;
    if (length > 0) this.output.writeUtf8?.(this.view, length);
  }

  /** Where this many more bytes can go. */
  room(size: number): number {
    if (this.length + size > CAPACITY) this.flush();
    return this.length;
  }

  putByte(byte: number): void {
    const at = this.room(1);
    this.bytes[at] = byte;
    this.length = at + 1;
  }

  putText(text: string): void {
    if (text.length <= LONGEST_PUT) {
      this.length = encodeUtf8(text, this.bytes, this.room(BYTES_PER_UNIT * text.length));
    } else {
      this.flush();
      this.output.write(text);
    }
  }

  putPiece({ words, places }: Pieces, piece: number): void {
    const { view } = this;
    const length = places[2 * piece + 1];
    const at = this.room(length);
    for (let word = places[2 * piece], done = 0; done < length; done += 8)
      view.setFloat64(at + done, words[word++], true);
    this.length = at + length;
  }

  /** Up to 65,535 bytes of UTF-8, after which the source has eight more. */
  putBytes(source: DataView, start: number, end: number): void {
    const { view } = this;
    const at = this.room(end - start);
    for (let from = start, to = at; from < end; from += 8, to += 8)
      view.setFloat64(to, source.getFloat64(from, true), true);
    this.length = at + end - start;
  }

  putInteger(whole: number): void {
    if (!(Math.abs(whole) < 1e9)) {
      this.putText(String(whole));
      return;
    }
    const at = this.room(LONGEST_NUMBER);
    this.bytes[at] = MINUS;
    this.length = this.putDigits(whole < 0 ? at + 1 : at, Math.abs(whole) | 0);
  }

  /** As `exactReal` has it. Gives false for one that is left to that. */
  putShortReal(double: number): boolean {
    const { bytes, view, digits } = this;
    const magnitude = Math.abs(double);
    const millionths = Math.floor(magnitude * 1e6 + 0.5);
    if (millionths / 1e6 !== magnitude || magnitude >= 1e9) return false;
    const whole = magnitude | 0;
    const fraction = (millionths - whole * 1e6) | 0;
    const start = this.room(LONGEST_NUMBER);
    bytes[start] = MINUS;
    const point = this.putDigits(double < 0 || 1 / double < 0 ? start + 1 : start, whole);
    const high = (fraction / 100) | 0;
    bytes[point] = POINT;
    view.setInt32(point + 1, digits[high], true);
    view.setInt32(point + 5, digits[fraction - high * 100] >>> 16, true);
    let last = point + 6;
    while (last > point + 1 && bytes[last] === ZERO) last--;
    this.length = last + 1;
    return true;
  }

  /** Gives the position after a number below 10^9. */
  private putDigits(start: number, whole: number): number {
    const { view, digits } = this;
    if (whole < 10_000) return this.putFew(start, whole);
    const high = (whole / 10_000) | 0;
    let at = this.putFew(start, high < 10_000 ? high : (high / 10_000) | 0);
    if (high >= 10_000) {
      view.setInt32(at, digits[high % 10_000], true);
      at += 4;
    }
    view.setInt32(at, digits[whole - high * 10_000], true);
    return at + 4;
  }

  private putFew(at: number, whole: number): number {
    const zeros = ((whole - 10) >>> 31) + ((whole - 100) >>> 31) + ((whole - 1000) >>> 31);
    this.view.setInt32(at, this.digits[whole] >> (zeros << 3), true);
    return at + 4 - zeros;
  }
}
