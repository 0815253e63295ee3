import { type List, ListBuilder, type NumberArray, poll, pollAt, reserveNumbers, reserveValues } from "@xs-lang/core";
import { allocateIndices, Deferred, listOfSlices, NumberBuilder, type Utf8Reader } from "@xs-lang/core/internal";
import { BYTES_PER_UNIT, encodeUtf8, isContinuation } from "../text/utf8.js";

const SMALLEST_CHUNK = 4096;
const LARGEST_CHUNK = 2 ** 22;
/** Well within the longest string that JavaScript allows. */
const LONGEST_TEXT = 2 ** 28;
/** Working out a column's type, or showing it, reads no further than this, and should not make all its strings. */
const FIRST_ROWS = 1024;

type Recode = (cursor: PackedCursor, decoding: Pick<Utf8Reader, "textsIn">) => List | undefined;

/** Collects strings as UTF-8, end to end in chunks that no string straddles. One of no bytes is null. */
export class PackedBytes {
  private readonly lengths = new NumberBuilder();
  private readonly chunks: Uint8Array[] = [];
  private chunk = new Uint8Array(0);
  private used = 0;
  private total = 0;

  constructor(private readonly reader: Pick<Utf8Reader, "textsIn">) {}

  get length(): number {
    return this.lengths.length;
  }

  push(source: Uint8Array, start: number, end: number): void {
    this.makeRoom(end - start);
    const { chunk } = this;
    for (let from = start, to = this.used; from < end; from++) chunk[to++] = source[from];
    this.used += end - start;
    this.lengths.pushInteger(end - start);
  }

  pushString(text: string): void {
    this.makeRoom(BYTES_PER_UNIT * text.length);
    const start = this.used;
    this.used = encodeUtf8(text, this.chunk, start);
    this.lengths.pushInteger(this.used - start);
  }

  /** `expected` is a guess at the number of strings in all. */
  pushAll(bytes: Uint8Array, lengths: NumberArray, expected: number): void {
    this.makeRoom(bytes.length);
    this.chunk.set(bytes, this.used);
    this.used += bytes.length;
    this.lengths.pushAll({ type: "int", data: lengths }, expected);
  }

  /** Adds nulls up to this length. */
  padTo(length: number, expected: number): void {
    if (length > this.length)
      this.lengths.pushAll({ type: "int", data: new Uint8Array(length - this.length) }, expected);
  }

  /** The column, whose strings are made when it is first read, unless `recode` then finds a better storage. */
  finish(recode?: Recode): List {
    return new Undecoded(this.packing(), recode);
  }

  /** The column with its strings made now. */
  strings(): List {
    return decoded(this.packing());
  }

  private packing(): Packing {
    const chunks = [...this.chunks, this.chunk.slice(0, this.used)];
    return { chunks, lengths: this.lengths.view().data, textsIn: this.reader.textsIn };
  }

  private makeRoom(size: number): void {
    if (this.used + size <= this.chunk.length) return;
    this.chunks.push(this.chunk.subarray(0, this.used));
    this.total += this.used;
    const capacity = Math.max(size, SMALLEST_CHUNK, Math.min(this.total, LARGEST_CHUNK));
    reserveNumbers(1, capacity);
    this.chunk = new Uint8Array(capacity);
    this.used = 0;
  }
}

interface Packing extends Pick<Utf8Reader, "textsIn"> {
  readonly chunks: readonly Uint8Array[];
  readonly lengths: NumberArray;
}

class Undecoded extends Deferred {
  private first: List | undefined = undefined;

  constructor(
    public packing: Packing | undefined,
    private readonly recode: Recode | undefined,
  ) {
    super(packing?.lengths.length ?? 0);
  }

  override at(index: number): string | null {
    const { packing } = this;
    if (packing === undefined || index >= FIRST_ROWS) return this.column.at(index) as string | null;
    this.first ??= oneByOne(packing, Math.min(this.length, FIRST_ROWS));
    return this.first.at(index) as string | null;
  }

  override get storedNumberType(): undefined {
    return undefined;
  }

  override viewNumbers(): undefined {
    return undefined;
  }

  protected make(): List {
    const packing = this.packing as Packing;
    const column = this.recode?.(new PackedCursor(packing), { textsIn: packing.textsIn }) ?? decoded(packing);
    this.packing = this.first = undefined;
    return column;
  }
}

/** Goes down a column of strings that are still bytes. */
export class PackedCursor {
  readonly lengths: NumberArray;
  private readonly chunks: readonly Uint8Array[];
  private row = 0;
  private chunk = 0;
  private at = 0;

  constructor({ chunks, lengths }: Packing) {
    this.chunks = chunks;
    this.lengths = lengths;
  }

  static on(list: List): PackedCursor | undefined {
    return list instanceof Undecoded && list.packing ? new PackedCursor(list.packing) : undefined;
  }

  /** Moves on to a row, and gives the bytes of `count` strings from there. */
  moveTo(row: number, count: number): number {
    const { chunks, lengths } = this;
    let { at } = this;
    for (let passed = this.row; passed < row; passed++) at += lengths[passed];
    while (at > chunks[this.chunk].length) at -= chunks[this.chunk++].length;
    this.row = row;
    this.at = at;
    let size = 0;
    for (let i = row; i < row + count; i++) size += lengths[i];
    return size;
  }

  copyTo(bytes: Uint8Array, start: number, size: number): void {
    for (let { chunk, at } = this, done = 0; done < size; chunk++, at = 0) {
      const part = this.chunks[chunk].subarray(at, at + size - done);
      bytes.set(part, start + done);
      done += part.length;
    }
  }
}

/** The strings as stretches of one text, if they fit one. */
function decoded(packing: Packing): List {
  const { chunks, lengths, textsIn } = packing;
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (size > LONGEST_TEXT) return oneByOne(packing, lengths.length);
  reserveValues(1, 2 * size);
  const bounds = allocateIndices(2 * lengths.length).fill(-1);
  let row = 0;
  let units = 0;
  const texts = chunks.map((chunk) => {
    poll();
    const text = textsIn(chunk).toString("utf8", 0, chunk.length);
    row = setBounds(bounds, lengths, row, chunk, units, text.length === chunk.length);
    units += text.length;
    return text;
  });
  return listOfSlices({ text: texts.join(""), bounds });
}

/** For the strings of one chunk, which starts at this row and this offset of the text. Gives the row after. */
function setBounds(
  bounds: Int32Array,
  lengths: NumberArray,
  firstRow: number,
  chunk: Uint8Array,
  offset: number,
  isAscii: boolean,
): number {
  let row = firstRow;
  for (let at = 0, units = offset; at < chunk.length; row++) {
    const end = at + lengths[row];
    if (end === at) continue;
    bounds[2 * row] = units;
    units += end - at;
    // A character of four bytes is two units, and any other is one.
    if (!isAscii)
      for (; at < end; at++) if (chunk[at] >= 0x80) units += isContinuation(chunk[at]) ? -1 : +(chunk[at] >= 0xf0);
    bounds[2 * row + 1] = units;
    at = end;
  }
  return row;
}

function oneByOne({ chunks, lengths, textsIn }: Packing, count: number): List {
  const strings = new ListBuilder();
  for (const chunk of chunks) {
    const texts = textsIn(chunk);
    for (let at = 0; at < chunk.length && strings.length < count; ) {
      pollAt(strings.length);
      const length = lengths[strings.length];
      strings.push(length === 0 ? null : texts.toString("utf8", at, at + length));
      at += length;
    }
  }
  while (strings.length < count) strings.push(null);
  return strings.finish();
}
