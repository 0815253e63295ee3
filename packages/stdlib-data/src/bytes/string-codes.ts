import { type Indices, type List, listOfCodes, poll, pollAt } from "@xs-lang/core";
import { Coded, NumberBuilder, type Utf8Reader, ValueList } from "@xs-lang/core/internal";
import type { Instance, TextLoops } from "@xs-lang/simd/internal";
import { allocateIn, allocateSpare, narrowed, startLoops } from "./loops.js";
import { PackedBytes, type PackedCursor } from "./packed-bytes.js";

type Decoding = Pick<Utf8Reader, "textsIn">;

/** A dictionary for this many strings stays in the cache. */
export const CACHED_STRINGS = 4096;
/** Among this many different strings, a column that repeats at all will have done so. */
const PATIENCE = 2 ** 16;
const MOSTLY_DISTINCT = 0.95;
/** The loops' memory is never freed and has a limit, so a dictionary takes only so much of it. */
const LARGEST_DICTIONARY = 2 ** 28;
const LOT_ROWS = 2048;
/** Strings so long that a lot takes more are prose, and are not worth numbering. */
const LOT_BYTES = 2 ** 20;

/** A column's strings as codes into a dictionary, which the vector loops fill. */
export class StringCodes {
  readonly codes = new NumberBuilder();
  /** Its address. */
  dictionary = 0;
  private capacity = 0;
  private room = 1024;

  constructor(
    private readonly instance: Instance<TextLoops>,
    private readonly decoding: Decoding,
  ) {}

  /** How many different strings there are. */
  get count(): number {
    return this.dictionary && this.instance.exports.dictionaryCount(this.dictionary);
  }

  get isMostlyDistinct(): boolean {
    return this.count > MOSTLY_DISTINCT * this.codes.length;
  }

  /** Makes the dictionary, or a larger one in place of one that is full. Gives false if there is no room for that. */
  grow(): boolean {
    const { count, instance } = this;
    const loops = instance.exports;
    if (count === this.capacity) this.capacity = Math.max(64, count * (count < CACHED_STRINGS ? 4 : 2));
    else this.room *= 4;
    const used = count && loops.dictionaryBytes(this.dictionary, count) - loops.dictionaryBytes(this.dictionary, 0);
    this.room = Math.max(this.room, Math.ceil((1.25 * used * this.capacity) / (count + 1)));
    const size = loops.dictionarySize(this.capacity, Math.min(this.room, LARGEST_DICTIONARY));
    const address = size <= LARGEST_DICTIONARY ? allocateSpare(instance, size) : undefined;
    if (address === undefined) return false;
    loops.moveDictionary(this.dictionary, address, this.capacity, this.room);
    this.dictionary = address;
    return true;
  }

  /** The strings so far, end to end. */
  pack(): PackedBytes {
    const { dictionary, instance } = this;
    const loops = instance.exports;
    const packed = new PackedBytes(this.decoding);
    const codes = this.codes.view().data;
    for (let row = 0; row < codes.length; row++) {
      pollAt(row);
      const code = codes[row];
      packed.push(instance.bytes, loops.dictionaryBytes(dictionary, code), loops.dictionaryBytes(dictionary, code + 1));
    }
    return packed;
  }

  /** The column, unless its strings repeat too little for codes to pay. */
  finish(): List | undefined {
    const { dictionary, instance, count } = this;
    const loops = instance.exports;
    if (count * 2 > this.codes.length) return undefined;
    const values = new PackedBytes(this.decoding);
    const [start, end] = [0, count].map((code) => loops.dictionaryBytes(dictionary, code));
    const lengths = narrowed(instance, loops.dictionaryLengths(dictionary), count);
    values.pushAll(instance.bytes.subarray(start, end), lengths, count);
    const codes = this.codes.view().data as Indices;
    if (count > PATIENCE) return new Coded(codes, values.finish());
    return listOfCodes({ codes, values: new ValueList(Array.from(values.strings())) });
  }
}

/** Strings that lie end to end as a column of codes, if they repeat enough. */
export function asCodes(cursor: PackedCursor, decoding: Decoding): List | undefined {
  const { lengths } = cursor;
  const instance = startLoops(Number.MAX_SAFE_INTEGER);
  if (instance === undefined) return undefined;
  const loops = instance.exports;
  const [bytes, sizes, codes] = [LOT_BYTES, 4 * LOT_ROWS, 4 * LOT_ROWS].map((size) => allocateIn(instance, size));
  const strings = new StringCodes(instance, decoding);
  let isFull = true;
  for (let row = 0; row < lengths.length; poll()) {
    if (isFull && ((strings.count >= PATIENCE && strings.isMostlyDistinct) || !strings.grow())) return undefined;
    const count = Math.min(LOT_ROWS, lengths.length - row);
    const size = cursor.moveTo(row, count);
    if (size > LOT_BYTES) return undefined;
    cursor.copyTo(instance.bytes, bytes, size);
    instance.ints.set(lengths.subarray(row, row + count), sizes >> 2);
    loops.preparePacked(bytes, sizes, count, strings.dictionary, codes);
    const taken = loops.codePacked(bytes, sizes, count, strings.dictionary, codes);
    strings.codes.pushAll({ type: "int", data: narrowed(instance, codes, taken) }, lengths.length);
    isFull = taken < count;
    row += taken;
  }
  return strings.finish();
}
