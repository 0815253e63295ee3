// Checks an Arrow file's metadata before the library decodes it. The library believes every count, and makes arrays of
// that size, so one damaged byte could take all the memory. It also takes a cut file's last bytes for its footer.

import { poll, reserveNumbers, reserveValues } from "@xs-lang/core";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { viewOf } from "../decompress.js";

const MARK = "ARROW1";
const CONTINUATION = -1;
const SCHEMA = 1;
const DICTIONARY = 2;
const UNION = 14;
const DEEPEST = 200;
/** The library boxes all of a dictionary at once. */
const BYTES_PER_ENTRY = 32;

/** Gives false for a stream that stops between two messages without saying that it has ended. */
export function verify(bytes: Uint8Array): boolean {
  const text = (part: Uint8Array): string => String.fromCharCode(...part);
  if (bytes.length === 0) throw new Error("it is empty");
  if (text(bytes.subarray(0, 4)) === "FEA1") throw new Error("it is in version 1 of Feather");
  const isFile = text(bytes.subarray(0, MARK.length)) === MARK;
  if (isFile && (bytes.length < 24 || text(bytes.subarray(-MARK.length)) !== MARK)) throw new Error("it is cut off");
  const metadata = new Metadata(bytes);
  if (isFile) metadata.footer();
  const hasEnd = isFile || metadata.stream();
  reserveNumbers(1, metadata.unpackedBytes);
  return hasEnd;
}

/** A FlatBuffers table: gives where a field is, by its number, or 0 if it is left out. */
type Fields = (field: number) => number;

class Metadata {
  private readonly view: DataView;
  /** Tables may be shared, so a few bytes could describe endlessly many fields. */
  private tablesLeft: number;
  /** The library unpacks every buffer at once, so the limits are asked about their sum before it starts. */
  unpackedBytes = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
    this.tablesLeft = bytes.length;
  }

  stream(): boolean {
    const { length } = this.bytes;
    const first = length < 8 ? 0 : this.int(0);
    // Before 0.15 a stream began with the size of its schema.
    if (first !== CONTINUATION && !(first > 0 && first < length))
      throw new Error("it does not start as such a file does");
    for (let at: number | undefined = 0; at !== length; at = this.message(at)) if (at === undefined) return true;
    return false;
  }

  footer(): void {
    const end = this.bytes.length - MARK.length - 4;
    const footer = this.table(end - this.int(end));
    this.schema(this.table(footer(1) || damaged("it has no schema")));
    for (const blocks of [footer(2), footer(3)])
      for (const block of this.vector(blocks, 24)) this.message(this.long(block));
    this.vector(footer(4), 4);
  }

  /** Gives where the next one starts, or `undefined` for the mark at the end. */
  private message(at: number): number | undefined {
    poll();
    const within = (end: number): number => {
      if (end > this.bytes.length) throw new Error("it is cut off");
      return end > at ? end : damaged("a size is negative");
    };
    const start = within(at + (this.int(within(at + 4) - 4) === CONTINUATION ? 8 : 4));
    const size = this.int(start - 4);
    if (size === 0) return undefined;
    const body = within(start + size);
    const message = this.table(start);
    const kind = this.bytes[message(1) || damaged("a message is of no kind")];
    const header = this.table(message(2) || damaged("a message is empty"));
    const bodyLength = message(3) && this.long(message(3));
    const end = within(body + bodyLength);
    if (kind === SCHEMA) this.schema(header);
    else if (kind !== DICTIONARY) this.batch(header, body, bodyLength);
    else reserveValues(this.batch(this.table(header(1)), body, bodyLength), BYTES_PER_ENTRY);
    this.vector(message(4), 4);
    return end;
  }

  private schema(schema: Fields): void {
    if (schema(0) && this.bytes[schema(0)] !== 0) throw new Error("its numbers are big-endian");
    for (const field of this.vector(schema(1), 4)) this.field(this.table(field), 0);
    this.vector(schema(2), 4);
  }

  private field(field: Fields, depth: number): void {
    if (depth > DEEPEST) throw new Error(`it is nested more than ${DEEPEST} deep`);
    if (field(2) && this.bytes[field(2)] === UNION) this.vector(this.table(field(3))(1), 4);
    for (const child of this.vector(field(5), 4)) this.field(this.table(child), depth + 1);
    this.vector(field(6), 4);
  }

  /** Gives how many items its columns have in all. */
  private batch(batch: Fields, body: number, bodyLength: number): number {
    for (const buffer of this.vector(batch(2), 16)) {
      if (this.long(buffer) + this.long(buffer + 8) > bodyLength) damaged("a buffer is outside its batch");
      const start = body + this.long(buffer);
      // A packed buffer starts with its size, or with -1 if packing did not help.
      if (batch(3) && this.long(buffer + 8) > 0 && this.int(start + 4) >= 0) this.unpackedBytes += this.long(start);
    }
    for (const count of this.vector(batch(4), 8))
      if (this.long(count) > this.bytes.length) damaged("a count is impossible");
    return this.vector(batch(1), 16).reduce((sum, node) => sum + this.long(node), 0);
  }

  private table(pointer: number): Fields {
    if (this.tablesLeft-- === 0) damaged("its schema has no end");
    const start = pointer + this.int(pointer);
    const layout = start - this.int(start);
    const size = this.short(layout);
    return (field) => {
      const offset = 4 + 2 * field < size ? this.short(layout + 4 + 2 * field) : 0;
      return offset && start + offset;
    };
  }

  /** Where each item is. */
  private vector(pointer: number, stride: number): number[] {
    if (pointer === 0) return [];
    const start = pointer + this.int(pointer) + 4;
    const length = this.int(start - 4);
    if (length < 0 || start + length * stride > this.bytes.length) damaged("a count is impossible");
    reserveValues(length, 64);
    return Array.from({ length }, (_, i) => start + i * stride);
  }

  private short(at: number): number {
    return this.view.getInt16(this.inside(at, 2), true);
  }

  private int(at: number): number {
    return this.view.getInt32(this.inside(at, 4), true);
  }

  private long(at: number): number {
    return Number(this.view.getBigUint64(this.inside(at, 8), true));
  }

  private inside(at: number, size: number): number {
    return at >= 0 && at + size <= this.bytes.length ? at : damaged("it points outside itself");
  }
}
