import { type Indices, type List, listOfCodes, pollAt } from "@xs-lang/core";
import { Coded, NumberBuilder, ValueList } from "@xs-lang/core/internal";
import { SAW_FULL_DICTIONARY } from "@xs-lang/simd/internal";
import { LONGEST_RUN } from "../text/block.js";
import { PackedBytes } from "../text/packed-bytes.js";
import { BYTES_PER_UNIT, encodeUtf8 } from "../text/utf8.js";
import type { SplitRows } from "./split-rows.js";

/** Among this many different strings, a column that repeats at all will have done so. */
const PATIENCE = 2 ** 16;
const MOSTLY_DISTINCT = 0.95;
/** The loops' memory is never freed and has a limit, so a dictionary takes only so much of it. */
const LARGEST_DICTIONARY = 2 ** 28;
/** A dictionary for this many strings stays in the cache. */
const CACHED = 4096;
const FULL = -1;

/** Collects a column's strings as UTF-8: as codes for as long as they repeat, and then end to end. Empty means null. */
export class ByteCells {
  private codes = new NumberBuilder();
  private dictionary = 0;
  private capacity = 64;
  private room = 1024;
  private packed: PackedBytes | undefined = undefined;

  constructor(
    private readonly split: SplitRows,
    earlier: List,
  ) {
    if (!this.moveDictionary()) this.packed = this.pack();
    for (let row = 0; row < earlier.length; row++) {
      pollAt(row);
      this.push(earlier.at(row) as string | null);
    }
  }

  get length(): number {
    return (this.packed ?? this.codes).length;
  }

  pushText(text: string, start: number, end: number): void {
    this.push(text.slice(start, end));
  }

  push(cell: string | null): void {
    const { block, texts } = this.split;
    const text = cell ?? "";
    const isShort = BYTES_PER_UNIT * text.length <= LONGEST_RUN;
    if (!isShort) this.packed ??= this.pack();
    while (this.packed === undefined) {
      const length = encodeUtf8(text, block.instance.bytes, texts) - texts;
      const code = block.loops.codeText(this.dictionary, texts, length);
      if (code !== FULL) return void this.codes.pushInteger(code);
      this.makeRoom();
    }
    this.packed.pushString(text);
  }

  /** Call before the runs of a block's rows. */
  prepare(cell: number): void {
    const { split } = this;
    if (this.packed || this.capacity <= CACHED) return;
    split.block.loops.prepareCodes(split.edge(0, cell), split.stride, split.count, this.dictionary, split.numbers);
  }

  /** Adds a column's cells from a row on, up to one that the loop leaves. Gives their number. */
  takeRun(row: number, cell: number): number {
    const { split, packed } = this;
    const { block, numbers, texts, stride } = split;
    const { loops, instance } = block;
    const edge = split.edge(row, cell);
    const count = packed
      ? loops.packTexts(edge, stride, split.count - row, numbers, texts)
      : loops.codeTexts(edge, stride, split.count - row, this.dictionary, numbers, texts);
    if (count > 0) {
      const data = block.narrowed(numbers, count);
      const expected = split.expected(this.length + count);
      if (packed) packed.pushAll(instance.bytes.subarray(texts, texts + loops.runBytes()), data, expected);
      else this.codes.pushAll({ type: "int", data }, expected);
    }
    return count;
  }

  /** Whether the last run stopped only for want of room, which there now is. */
  hasMadeRoom(): boolean {
    if ((this.split.block.loops.runFlags() & SAW_FULL_DICTIONARY) === 0) return false;
    this.makeRoom();
    return true;
  }

  finish(): List {
    if (this.packed) return this.packed.finish();
    const { loops, instance, reader } = this.split.block;
    const { dictionary } = this;
    const count = loops.dictionaryCount(dictionary);
    if (count * 2 > this.codes.length) return this.pack().finish();
    const values = new PackedBytes(reader);
    const bytes = instance.bytes.subarray(
      loops.dictionaryBytes(dictionary, 0),
      loops.dictionaryBytes(dictionary, count),
    );
    values.pushAll(bytes, this.split.block.narrowed(loops.dictionaryLengths(dictionary), count), count);
    const codes = this.codes.view().data as Indices;
    if (count > PATIENCE) return new Coded(codes, values.finish());
    return listOfCodes({ codes, values: new ValueList(Array.from(values.strings())) });
  }

  private makeRoom(): void {
    const { loops } = this.split.block;
    const count = loops.dictionaryCount(this.dictionary);
    const used = loops.dictionaryBytes(this.dictionary, count) - loops.dictionaryBytes(this.dictionary, 0);
    if (count === this.capacity) this.capacity *= count < CACHED ? 4 : 2;
    else this.room *= 4;
    this.room = Math.max(this.room, Math.ceil((1.25 * used * this.capacity) / (count + 1)));
    const isDistinct = count >= PATIENCE && count > MOSTLY_DISTINCT * this.codes.length;
    if (isDistinct || !this.moveDictionary()) this.packed = this.pack();
  }

  /** Gives false if there is no room for one of the size that is now wanted. */
  private moveDictionary(): boolean {
    const { block } = this.split;
    const size = block.loops.dictionarySize(this.capacity, Math.min(this.room, LARGEST_DICTIONARY));
    const address = size <= LARGEST_DICTIONARY ? block.allocateSpare(size) : undefined;
    if (address === undefined) return false;
    block.loops.moveDictionary(this.dictionary, address, this.capacity, this.room);
    this.dictionary = address;
    return true;
  }

  /** The strings so far, end to end. */
  private pack(): PackedBytes {
    const { dictionary } = this;
    const { loops, instance, reader } = this.split.block;
    const packed = new PackedBytes(reader);
    const codes = this.codes.view().data;
    for (let row = 0; row < codes.length; row++) {
      pollAt(row);
      const code = codes[row];
      packed.push(instance.bytes, loops.dictionaryBytes(dictionary, code), loops.dictionaryBytes(dictionary, code + 1));
    }
    this.codes = new NumberBuilder();
    return packed;
  }
}
