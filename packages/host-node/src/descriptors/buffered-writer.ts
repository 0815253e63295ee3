import type { TextWriter } from "@xs-lang/core";
import { attempt } from "../errors.js";
import type { Encoder } from "../text/encoder.js";

/** In UTF-16 units. */
export const BUFFER_LENGTH = 32 * 1024;
const BUFFER_BYTES = 128 * 1024;
const SHORT_PIECE = 1024;
const LONGEST_PIECE = 1024 * 1024;

const toUtf8: Encoder = (text) => Buffer.from(text);

/** Gathers text and bytes into large pieces for `send`. Text is UTF-8 as a rule. */
export abstract class BufferedWriter implements TextWriter {
  private held = "";
  /** How many bytes are held, which go before the text. */
  private heldBytes = 0;
  private buffer: Buffer | undefined;
  private view: DataView | undefined;

  constructor(
    protected readonly name: string,
    private readonly encode: Encoder = toUtf8,
  ) {}

  protected abstract send(bytes: Uint8Array): void;

  protected get isHolding(): boolean {
    return this.held !== "" || this.heldBytes > 0;
  }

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
    this.writeThrough(bytes);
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
      this.writeThrough(bytes);
    } else {
      if (this.heldBytes + 3 * this.held.length + bytes.length > BUFFER_BYTES) this.flush();
      this.buffer ??= Buffer.allocUnsafeSlow(BUFFER_BYTES);
      this.view ??= new DataView(this.buffer.buffer);
      if (this.held !== "") this.heldBytes += this.buffer.write(this.held, this.heldBytes);
      this.held = "";
      this.heldBytes += bytes.copy(this.buffer, this.heldBytes);
    }
  }

  private writeThrough(bytes: Uint8Array): void {
    this.flush();
    attempt(`write ${this.name}`, () => this.send(bytes));
  }
}
