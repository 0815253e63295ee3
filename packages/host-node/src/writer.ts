import { fstatSync } from "node:fs";
import { Exit, type TextWriter, XsError } from "@xs-lang/core";
import { builtin } from "./builtins.js";
import { appendsOnly, checkSeekable, isTerminal, writeAll } from "./descriptors.js";
import { attempt, errorCode, ioError } from "./errors.js";
import { stopBlocking } from "./non-blocking.js";
import type { Encoder } from "./text/encoder.js";

/** In UTF-16 units. */
const BUFFER_LENGTH = 32 * 1024;
const BUFFER_BYTES = 128 * 1024;
const SHORT_PIECE = 1024;
const LONGEST_PIECE = 1024 * 1024;
const PERIOD_MS = 20;
const DIRECT_WRITES_PER_PERIOD = 16;
const WRITES_PER_LOOK = 16;

const toUtf8: Encoder = (text) => Buffer.from(text);

/** Buffered output to a file descriptor, in UTF-8 as a rule. Writing waits for the reader, so memory never fills. */
export class DescriptorWriter implements TextWriter {
  protected held = "";
  /** How many bytes are held, which go before the text. */
  protected heldBytes = 0;
  private buffer: Buffer | undefined;
  private view: DataView | undefined;
  /** Null until the first seek. */
  private position: number | null = null;
  private isTerminal: boolean | undefined;

  constructor(
    protected readonly descriptor: number,
    protected readonly name: string,
    private readonly encode: Encoder = toUtf8,
  ) {}

  write(text: string): void {
    if (text.length > BUFFER_LENGTH) this.flush();
    this.held += text;
    if (this.held.length >= BUFFER_LENGTH) this.flush();
  }

  writeUtf8(bytes: DataView, length: number): void {
    const isShort = length >= 8 && length <= SHORT_PIECE && this.heldBytes + length <= BUFFER_BYTES;
    const { view, heldBytes } = this;
    if (view === undefined || !isShort || this.held !== "") {
      this.writeAnyUtf8(Buffer.from(bytes.buffer, bytes.byteOffset, length));
      return;
    }
    // For a row this is quicker than making a view to copy from. No eight bytes of UTF-8 are a nan, which might change.
    const last = length - 8;
    for (let at = 0; at < last; at += 8) view.setFloat64(heldBytes + at, bytes.getFloat64(at, true), true);
    view.setFloat64(heldBytes + last, bytes.getFloat64(last, true), true);
    this.heldBytes = heldBytes + length;
  }

  writeBytes(bytes: Uint8Array): void {
    this.isTerminal ??= attempt(`write ${this.name}`, () => isTerminal(this.descriptor));
    if (this.isTerminal) {
      const hint = "write it to a file, or send it to a pipe";
      throw new XsError("io", `cannot write ${this.name}: binary data is not written to a terminal`, { hint });
    }
    this.writeThrough(bytes);
  }

  private writeThrough(bytes: Uint8Array): void {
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

  private writeAnyUtf8(bytes: Buffer): void {
    if (this.encode !== toUtf8) {
      this.write(bytes.toString());
    } else if (bytes.length >= BUFFER_LENGTH) {
      this.writeBytes(bytes);
    } else {
      if (this.heldBytes + 3 * this.held.length + bytes.length > BUFFER_BYTES) this.flush();
      this.buffer ??= Buffer.allocUnsafeSlow(BUFFER_BYTES);
      this.view ??= new DataView(this.buffer.buffer);
      if (this.held !== "") this.heldBytes += this.buffer.write(this.held, this.heldBytes);
      this.held = "";
      this.heldBytes += bytes.copy(this.buffer, this.heldBytes);
    }
  }

  protected send(bytes: Uint8Array): void {
    writeAll(this.descriptor, bytes, this.position);
    if (this.position !== null) this.position += bytes.length;
  }
}

/**
 * Output that someone may be watching, and that a signal must not find held back. A trickle is written at once. Only a
 * flood is buffered, and `flushIfStale` sends its last drops on.
 */
export class LiveWriter extends DescriptorWriter {
  private periodEnd = 0;
  private directWrites = 0;
  private writesUntimed = 0;

  /** `appends` is looked up if it is not given. */
  constructor(
    descriptor: number,
    name: string,
    private appends?: boolean,
  ) {
    super(descriptor, name);
  }

  override seek(position: number): void {
    const { descriptor, name } = this;
    this.flush();
    this.appends ??= appendsOnly(descriptor);
    const stats = attempt(`seek in ${name}`, () => fstatSync(descriptor));
    if (this.appends && stats.isFile() && position !== stats.size) {
      throw ioError(`seek in ${name}`, "", "it was opened to append, so all that is written goes to its end");
    }
    super.seek(position);
  }

  override write(text: string): void {
    super.write(text);
    this.flushTrickle();
  }

  override writeUtf8(bytes: DataView, length: number): void {
    super.writeUtf8(bytes, length);
    // In a flood, reading the clock costs more than holding a row does.
    if (this.directWrites > 0 || ++this.writesUntimed >= WRITES_PER_LOOK) this.flushTrickle();
  }

  flushIfStale(): void {
    this.writesUntimed = 0;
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
}

/** Standard output or standard error. When the reader of standard output leaves, the program ends. */
export class StandardWriter extends LiveWriter {
  private bytesSent = 0;
  private sendToConsole: ((bytes: Uint8Array) => void) | undefined | null = null;

  constructor(
    descriptor: 1 | 2,
    private readonly beforeSending?: () => void,
  ) {
    super(descriptor, descriptor === 1 ? "standard output" : "standard error");
  }

  protected override send(bytes: Uint8Array): void {
    try {
      this.beforeSending?.();
    } finally {
      this.deliver(bytes);
    }
  }

  private deliver(bytes: Uint8Array): void {
    if (this.sendToConsole === null) this.sendToConsole = windowsConsole(this.descriptor);
    if (this.sendToConsole) {
      this.sendToConsole(bytes);
      return;
    }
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

/** A Windows console reads bytes in its own code page. Node's terminal stream gives it UTF-16 instead, without delay. */
function windowsConsole(descriptor: number): ((bytes: Uint8Array) => void) | undefined {
  if (process.platform !== "win32" || !builtin("tty").isatty(descriptor)) return undefined;
  const stream = new (builtin("tty").WriteStream)(descriptor);
  return (bytes) => void stream.write(Buffer.from(bytes));
}
