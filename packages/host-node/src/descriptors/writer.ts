import { fstatSync } from "node:fs";
import { Exit, XsError } from "@xs-lang/core";
import { builtin } from "../builtins.js";
import { attempt, errorCode, ioError } from "../errors.js";
import type { Encoder } from "../text/encoder.js";
import { BUFFER_LENGTH, BufferedWriter } from "./buffered-writer.js";
import { appendsOnly, checkSeekable, isTerminal, writeAll } from "./calls.js";
import { stopBlocking } from "./non-blocking.js";

const PERIOD_MS = 20;
const DIRECT_WRITES_PER_PERIOD = 16;
const WRITES_PER_LOOK = 16;

/** Output to a file descriptor. Writing waits for the reader, so memory never fills. */
export class DescriptorWriter extends BufferedWriter {
  /** Null until the first seek. */
  private position: number | null = null;
  private isTerminal: boolean | undefined;

  constructor(
    protected readonly descriptor: number,
    name: string,
    encode?: Encoder,
  ) {
    super(name, encode);
  }

  override writeBytes(bytes: Uint8Array): void {
    this.isTerminal ??= attempt(`write ${this.name}`, () => isTerminal(this.descriptor));
    if (this.isTerminal) {
      const hint = "write it to a file, or send it to a pipe";
      throw new XsError("io", `cannot write ${this.name}: binary data is not written to a terminal`, { hint });
    }
    super.writeBytes(bytes);
  }

  seek(position: number): void {
    this.flush();
    attempt(`seek in ${this.name}`, () => checkSeekable(this.descriptor, this.name));
    this.position = position;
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
    const { isHolding } = this;
    super.write(text);
    this.flushTrickle(isHolding);
  }

  override writeUtf8(bytes: DataView, length: number): void {
    const { isHolding } = this;
    super.writeUtf8(bytes, length);
    this.flushTrickle(isHolding);
  }

  flushIfStale(): void {
    this.writesUntimed = 0;
    if (!this.isHolding) return;
    const now = Date.now();
    if (now < this.periodEnd && now >= this.periodEnd - PERIOD_MS) return;
    this.periodEnd = now + PERIOD_MS;
    this.directWrites = DIRECT_WRITES_PER_PERIOD;
    this.flush();
  }

  private flushTrickle(wasHolding: boolean): void {
    // In a flood, reading the clock costs more than holding a row does.
    if (wasHolding && ++this.writesUntimed < WRITES_PER_LOOK) return;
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
