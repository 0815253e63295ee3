// Large outputs are put together as UTF-8, since joining millions of short strings and then encoding them is slow.

import { reserveNumbers, type TextWriter } from "@xs-lang/core";
import { ENOUGH_DECIMALS, type Instance, type TextLoops } from "@xs-lang/simd/internal";
import { ZERO } from "../text/characters.js";
import { BYTES_PER_UNIT, encodeUtf8 } from "../text/utf8.js";
import { allocateIn, startLoops } from "./loops.js";

export const CAPACITY = 1 << 17;
/** A longer text is handed to the output as it is. */
export const LONGEST_PUT = 4096;
const LONGEST_NUMBER = 64;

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
  readonly view = new DataView(this.bytes.buffer);
  /** Where in their memory the loops print a number. */
  private readonly printed: number;
  private memory: DataView;
  /** The instance replaces its views as its memory grows. */
  private viewed: Uint8Array | undefined = undefined;

  constructor(
    private readonly output: TextWriter,
    private readonly instance: Instance<TextLoops>,
  ) {
    this.printed = allocateIn(instance, LONGEST_NUMBER);
    this.memory = new DataView(instance.bytes.buffer);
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
    if (whole >= 0 && whole < 10) this.putByte(ZERO + whole);
    else this.putPrinted(this.instance.exports.printWhole(this.printed, whole));
  }

  /** One of which `isPlainReal` holds. */
  putReal(double: number): void {
    this.putPrinted(this.instance.exports.printReal(this.printed, double, ENOUGH_DECIMALS));
  }

  private putPrinted(end: number): void {
    const { bytes } = this.instance;
    if (this.viewed !== bytes) this.memory = new DataView(bytes.buffer);
    this.viewed = bytes;
    this.putBytes(this.memory, this.printed, end);
  }
}
