import { Exit, type TextWriter } from "@xs-lang/core";
import { checkSeekable, stopBlocking, writeAll } from "./descriptors.js";
import { attempt, errorCode } from "./errors.js";
import type { Encoder } from "./text/encoder.js";

/** In UTF-16 units. */
const BUFFER_LENGTH = 32 * 1024;
const BUFFER_BYTES = 128 * 1024;
const LONGEST_PIECE = 1024 * 1024;
const PERIOD_MS = 20;
const DIRECT_WRITES_PER_PERIOD = 16;

const toUtf8: Encoder = (text) => Buffer.from(text);

/** Buffered output to a file descriptor, in UTF-8 as a rule. Writing waits for the reader, so memory never fills. */
export class DescriptorWriter implements TextWriter {
  protected held = "";
  /** How many bytes are held, which go before the text. */
  protected heldBytes = 0;
  private buffer: Buffer | undefined;
  /** Null until the first seek. */
  private position: number | null = null;

  constructor(
    protected readonly descriptor: number,
    private readonly name: string,
    private readonly encode: Encoder = toUtf8,
  ) {}

  write(text: string): void {
    if (text.length > BUFFER_LENGTH) this.flush();
    this.held += text;
    if (this.held.length >= BUFFER_LENGTH) this.flush();
  }

  writeUtf8(bytes: Uint8Array): void {
    if (this.encode !== toUtf8) {
      this.write(Buffer.from(bytes).toString());
    } else if (bytes.length >= BUFFER_LENGTH) {
      this.writeBytes(bytes);
    } else {
      if (this.heldBytes + 3 * this.held.length + bytes.length > BUFFER_BYTES) this.flush();
      this.buffer ??= Buffer.allocUnsafeSlow(BUFFER_BYTES);
      if (this.held !== "") this.heldBytes += this.buffer.write(this.held, this.heldBytes);
      this.held = "";
      this.buffer.set(bytes, this.heldBytes);
      this.heldBytes += bytes.length;
    }
  }

  writeBytes(bytes: Uint8Array): void {
    this.flush();
    attempt(`write ${this.name}`, () => this.send(bytes));
  }

  seek(position: number): void {
    this.flush();
    attempt(`seek in ${this.name}`, () => checkSeekable(this.descriptor, this.name));
    this.position = position;
  }

  flush(): void {
    const { held: text, heldBytes, buffer } = this;
    this.held = "";
    this.heldBytes = 0;
    if (buffer && heldBytes > 0) attempt(`write ${this.name}`, () => this.send(buffer.subarray(0, heldBytes)));
    for (let start = 0; start < text.length; ) {
      let end = Math.min(start + LONGEST_PIECE, text.length);
      if ((text.charCodeAt(end) & 0xfc00) === 0xdc00) end++;
      const bytes = this.encode(text.slice(start, end));
      attempt(`write ${this.name}`, () => this.send(bytes));
      start = end;
    }
  }

  protected send(bytes: Uint8Array): void {
    writeAll(this.descriptor, bytes, this.position);
    if (this.position !== null) this.position += bytes.length;
  }
}

/**
 * Standard output or standard error, which someone may be watching. A trickle is written at once. Only a flood is
 * buffered, and `flushIfStale` sends its last drops on. When the reader of standard output leaves, the program ends.
 */
export class StandardWriter extends DescriptorWriter {
  private periodEnd = 0;
  private directWrites = 0;
  private bytesSent = 0;

  constructor(
    descriptor: 1 | 2,
    private readonly beforeSending?: () => void,
  ) {
    super(descriptor, descriptor === 1 ? "standard output" : "standard error");
  }

  override write(text: string): void {
    super.write(text);
    this.flushTrickle();
  }

  override writeUtf8(bytes: Uint8Array): void {
    super.writeUtf8(bytes);
    this.flushTrickle();
  }

  flushIfStale(): void {
    if (this.held === "" && this.heldBytes === 0) return;
    const now = Date.now();
    if (now < this.periodEnd && now >= this.periodEnd - PERIOD_MS) return;
    this.periodEnd = now + PERIOD_MS;
    this.directWrites = DIRECT_WRITES_PER_PERIOD;
    this.flush();
  }

  private flushTrickle(): void {
    this.flushIfStale();
    if (this.directWrites === 0) return;
    this.directWrites--;
    this.flush();
  }

  protected override send(bytes: Uint8Array): void {
    this.beforeSending?.();
    if (this.bytesSent <= BUFFER_LENGTH) {
      this.bytesSent += bytes.length;
      // Less output than this cannot fill a pipe.
      if (this.bytesSent > BUFFER_LENGTH) stopBlocking(this.descriptor);
    }
    try {
      super.send(bytes);
    } catch (error) {
      const code = errorCode(error);
      if (code !== "EPIPE" && code !== "ECONNRESET" && code !== "EOF") throw error;
      if (this.descriptor === 1) throw new Exit(0);
    }
  }
}
