// gzip in constant memory, by Node's own zlib, which checks the checksums. Programs run synchronously, and Node's
// synchronous functions take only whole files, so this drives the handle of a zlib stream as those functions do.

import { type FormatOutput, poll, type TextWriter, XsError } from "@xs-lang/core";
import { builtin } from "./builtins.js";
import { BufferedWriter } from "./descriptors/buffered-writer.js";
import type { Encoder } from "./text/encoder.js";

/** The two bytes of the format, and the one of its only method. */
const MARK = [0x1f, 0x8b, 0x08];
const PIECE_BYTES = 64 * 1024;
const NO_BYTES = new Uint8Array(0);
const NO_FLUSH = 0;
const FINISH = 4;

export function isGzip(start: Uint8Array): boolean {
  return MARK.every((byte, i) => start[i] === byte);
}

/** Whether more bytes are needed to tell. */
export function mayBecomeGzip(start: Uint8Array): boolean {
  return start.length < MARK.length && start.every((byte, i) => MARK[i] === byte);
}

interface ZlibStream {
  readonly _handle: { writeSync(flush: number, ...buffers: (Uint8Array | number)[]): void };
  readonly _writeState: Uint32Array;
  readonly errored: (Error & { code?: string }) | null;
  on(event: "error", listener: () => void): void;
  close(): void;
}

class SyncZlib {
  /** What it has been given and has not yet used. */
  input: Uint8Array = NO_BYTES;
  readonly stream: ZlibStream;

  constructor(kind: "Gzip" | "Gunzip") {
    this.stream = builtin("zlib")[`create${kind}`]() as unknown as ZlibStream;
    // A failure is taken from `errored`. Unheard, the event that follows it would end the process.
    this.stream.on("error", () => {});
  }

  /** Works until `input` is used up or `output` is full, and gives how much of `output` it filled. */
  step(output: Uint8Array, flush: number): number {
    const { input, stream } = this;
    stream._handle.writeSync(flush, input, 0, input.length, output, 0, output.length);
    const [roomLeft, inputLeft] = stream._writeState;
    this.input = input.subarray(input.length - inputLeft);
    return output.length - roomLeft;
  }
}

/** Unpacks what `source` gives. Several gzip files end to end are one. */
export class GzipReader {
  private readonly zlib = new SyncZlib("Gunzip");
  private readonly piece = new Uint8Array(PIECE_BYTES);
  private hasEnded = false;
  /** zlib may hold more output, and a pipe must not be waited for until that is out. */
  private filledOutput = false;

  constructor(
    private readonly source: (into: Uint8Array) => number,
    private readonly name: string,
  ) {}

  readInto(into: Uint8Array): number {
    const { zlib, piece } = this;
    for (;;) {
      poll();
      this.check();
      if (zlib.input.length === 0 && !this.filledOutput && !this.hasEnded) {
        zlib.input = piece.subarray(0, this.source(piece));
        this.hasEnded = zlib.input.length === 0;
      }
      const count = zlib.step(into, this.hasEnded ? FINISH : NO_FLUSH);
      this.check();
      this.filledOutput = count === into.length;
      if (count > 0 || this.hasEnded) return count;
      // zlib stops at zeros after the end, which tapes and some archivers pad with.
      if (zlib.input.some((byte) => byte !== 0)) this.fail("is damaged: other bytes follow its gzip data");
      zlib.input = NO_BYTES;
    }
  }

  close(): void {
    this.zlib.stream.close();
  }

  private check(): void {
    const { errored } = this.zlib.stream;
    if (errored?.code === "Z_BUF_ERROR") this.fail("is cut off: its gzip data has no end");
    if (errored) this.fail(`is damaged gzip: ${errored.message}`);
  }

  private fail(problem: string): never {
    throw new XsError("data", `${this.name} ${problem}`);
  }
}

/** Packs what it is given into `file`. */
export class GzipWriter extends BufferedWriter {
  private readonly zlib = new SyncZlib("Gzip");
  private readonly piece = new Uint8Array(PIECE_BYTES);

  constructor(
    private readonly file: Pick<FormatOutput, "writeBytes">,
    name: string,
    encode?: Encoder,
  ) {
    super(name, encode);
  }

  /** Makes a whole gzip file of what `produce` writes. */
  fill(produce: (writer: TextWriter) => void): void {
    try {
      produce(this);
      this.flush();
      this.send(NO_BYTES, FINISH);
    } finally {
      this.zlib.stream.close();
    }
  }

  protected send(bytes: Uint8Array, flush = NO_FLUSH): void {
    const { zlib, piece } = this;
    zlib.input = bytes;
    for (let count = piece.length; count === piece.length; poll()) {
      count = zlib.step(piece, flush);
      if (count > 0) this.file.writeBytes(piece.subarray(0, count));
    }
  }
}
