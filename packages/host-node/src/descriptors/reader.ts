import { closeSync, fstatSync } from "node:fs";
import { poll, reserveNumbers, reserveValues, type TextReader } from "@xs-lang/core";

import { checkTextLength, LineReader, type Utf8Reader } from "@xs-lang/core/internal";
import { attempt, ioError } from "../errors.js";
import { GzipReader, isGzip, mayBecomeGzip } from "../gzip.js";
import { Decoder } from "../text/decoder.js";
import { checkSeekable, readSome } from "./calls.js";
import { stopBlocking } from "./non-blocking.js";

const NO_BYTES: Buffer = Buffer.alloc(0);
const PIECE_BYTES = 64 * 1024;
const WHOLE_FILE_STEP = 16 * 1024 * 1024;
/** A larger file is decoded in pieces, since its bytes may outnumber the longest string while its characters fit. */
const LARGEST_WHOLE_FILE = 2 ** 29 - 24;

/** How far the reading of one input has come. */
export interface ReadProgress {
  /** A quoted path, or `standard input`. */
  readonly name: string;
  readonly bytes: number;
  /** The size, if it is an ordinary file. */
  readonly total: number | undefined;
  readonly finished: boolean;
}

/** What the readers and files of a host have in common. */
export interface ReadContext {
  readonly encoding: string | undefined;
  /** Whether runs are stopped by asking, which a thread blocked on a named pipe could not do. */
  readonly isPolled: boolean;
  /** Sends on held output: whoever feeds this input may be waiting to see it. */
  flush(): void;
  onProgress?(progress: ReadProgress): void;
  beforeNamedPipe?(): void;
}

/** The text or the bytes behind a file descriptor, unpacked if they are gzip. */
export class DescriptorReader implements TextReader {
  readonly decoder: Decoder;
  readonly utf8: Utf8Reader = {
    // One byte of another encoding may take three.
    longestPiece: 3 * PIECE_BYTES + 64,
    read: (into, measure) => this.readUtf8(asBuffer(into), measure),
    textsIn: asBuffer,
  };
  private buffer: Buffer | undefined;
  /** Null until the first seek. Node cannot move a descriptor, so from then on each read names its position. */
  private position: number | null = null;
  private bytesRead = 0;
  private knownSize: number | undefined | null = null;
  private isClosed = false;
  /** What is read once the first bytes have been seen. */
  private source: ((into: Uint8Array) => number) | undefined;
  private gzip: GzipReader | undefined;
  /** The first bytes, until they are handed on. */
  private first = NO_BYTES;
  /** A fault in the encoding, which waits until the text before it has been used. */
  private fault: unknown;

  constructor(
    private readonly descriptor: number,
    private readonly name: string,
    private readonly context: ReadContext,
    private awaitsWriter = false,
  ) {
    this.decoder = new Decoder(name, context.encoding);
  }

  read(): string | undefined {
    this.buffer ??= Buffer.allocUnsafeSlow(PIECE_BYTES);
    while (!this.isClosed) {
      const count = this.readInto(this.buffer);
      const text = this.decodeUpToFault(this.buffer.subarray(0, count), count === 0);
      if (text !== "") return text;
      if (count === 0) break;
    }
    return undefined;
  }

  readInto(into: Uint8Array): number {
    if (this.isClosed) return 0;
    const { fault } = this;
    this.fault = undefined;
    if (fault) throw fault;
    this.source ??= this.chooseSource();
    return this.source(into);
  }

  bytesLeft(): number | undefined {
    const { size } = this;
    if (size === undefined || this.isGzip) return undefined;
    return Math.max(0, size - (this.position ?? this.bytesRead)) + this.first.length;
  }

  showProgress(bytes: number, total: number): void {
    this.context.onProgress?.({ name: this.name, bytes, total, finished: false });
  }

  get isGzip(): boolean {
    this.source ??= this.chooseSource();
    return this.gzip !== undefined;
  }

  /** All the text of a reader that has not been used yet. */
  readAll(): string {
    const size = this.size ?? 0;
    checkTextLength(Math.floor(size / 3) - 1);
    if (size === 0 || size > LARGEST_WHOLE_FILE || this.isGzip) return LineReader.of(this).rest();
    const text = this.decoder.decode(this.readBytes(), true);
    checkTextLength(text.length);
    return text;
  }

  /** All the bytes of a reader that has not been used yet. */
  readBytes(): Buffer {
    // One byte to spare shows the end without growing the buffer.
    let bytes = allocate((this.size || PIECE_BYTES) + 1);
    for (let length = 0; ; ) {
      if (length === bytes.length) {
        const larger = allocate(length * 2);
        bytes.copy(larger);
        bytes = larger;
      }
      const count = this.readInto(bytes.subarray(length, length + WHOLE_FILE_STEP));
      if (count === 0) return bytes.subarray(0, length);
      length += count;
      checkTextLength(Math.floor(length / 3) - 1);
      poll();
    }
  }

  seek(position: number): void {
    const start = Buffer.alloc(4096);
    const count = attempt(`seek in ${this.name}`, () => {
      checkSeekable(this.descriptor, this.name);
      return readSome(this.descriptor, start, 0);
    });
    if (isGzip(start.subarray(0, count))) throw ioError(`seek in ${this.name}`, "", "it is compressed");
    this.first = NO_BYTES;
    this.fault = undefined;
    this.source = (into) => this.fill(into);
    this.position = this.decoder.moveTo(position, start.subarray(0, count));
  }

  /** Standard input stays open for its other readers. */
  close(): void {
    this.report(true);
    if (this.isClosed || this.descriptor === 0) return;
    this.isClosed = true;
    this.gzip?.close();
    closeSync(this.descriptor);
  }

  private readUtf8(into: Buffer, measure: Parameters<Decoder["pass"]>[1]): number {
    const { decoder } = this;
    while (!this.isClosed) {
      const start = decoder.heldLength;
      const end = start + this.readInto(into.subarray(start, start + PIECE_BYTES));
      const length =
        decoder.pass(into.subarray(0, end), measure) ||
        into.write(this.decodeUpToFault(into.subarray(start, end), end === start));
      if (length > 0 || end === start) return length;
    }
    return 0;
  }

  private decodeUpToFault(bytes: Buffer, isLast: boolean): string {
    try {
      return this.decoder.decode(bytes, isLast);
    } catch (fault) {
      const text = this.decoder.soundText;
      if (text === "") throw fault;
      this.fault = fault;
      return text;
    }
  }

  private get size(): number | undefined {
    if (this.knownSize === null) {
      const stats = attempt(`read ${this.name}`, () => fstatSync(this.descriptor));
      this.knownSize = stats.isFile() ? stats.size : undefined;
    }
    return this.knownSize;
  }

  private chooseSource(): (into: Uint8Array) => number {
    const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
    let length = 0;
    let hasEnded = false;
    while (!hasEnded && mayBecomeGzip(piece.subarray(0, length))) {
      const count = this.fill(piece.subarray(length));
      length += count;
      hasEnded = count === 0;
    }
    this.first = piece.subarray(0, length);
    const stored = (into: Uint8Array): number => {
      if (this.first.length > 0) {
        const count = this.first.copy(into);
        this.first = this.first.subarray(count);
        return count;
      }
      // A terminal tells of its end only once.
      if (!hasEnded) return this.fill(into);
      hasEnded = false;
      return 0;
    };
    if (!isGzip(this.first)) return stored;
    const gzip = new GzipReader(stored, this.name);
    this.gzip = gzip;
    return (into) => gzip.readInto(into);
  }

  private fill(buffer: Uint8Array): number {
    this.context.flush();
    const count = attempt(`read ${this.name}`, () => {
      if (this.bytesRead === 0) stopBlocking(this.descriptor);
      return readSome(this.descriptor, buffer, this.position, this.awaitsWriter);
    });
    this.awaitsWriter = false;
    if (this.position !== null) this.position += count;
    this.bytesRead += count;
    this.report(count === 0);
    return count;
  }

  private report(finished: boolean): void {
    if (this.bytesRead === 0) return;
    this.context.onProgress?.({ name: this.name, bytes: this.bytesRead, total: this.size, finished });
  }
}

function asBuffer({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}

/** Room for bytes, and for the text that they will become. */
function allocate(size: number): Buffer {
  reserveNumbers(1, size);
  reserveValues(1, size);
  return Buffer.allocUnsafeSlow(size);
}
