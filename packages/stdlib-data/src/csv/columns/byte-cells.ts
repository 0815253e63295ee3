import { type List, pollAt } from "@xs-lang/core";
import { SAW_FULL_DICTIONARY } from "@xs-lang/simd/internal";
import { LONGEST_RUN } from "../../bytes/block.js";
import { narrowed } from "../../bytes/loops.js";
import { PackedBytes } from "../../bytes/packed-bytes.js";
import { asCodes, CACHED_STRINGS, StringCodes } from "../../bytes/string-codes.js";
import { BYTES_PER_UNIT, encodeUtf8 } from "../../text/utf8.js";
import type { SplitRows } from "../rows/split-rows.js";

/** Past this many different strings, numbering them costs several times what keeping their bytes does. */
const MANY_STRINGS = 2 ** 15;
/** Unless each has come this often, when their bytes would take too much room. */
const OFTEN = 4;
const FULL = -1;

/**
 * Collects a column's strings as UTF-8: as codes for as long as they are few, and then end to end, to be numbered when the
 * column is first used. Empty means null.
 */
export class ByteCells {
  private cells: StringCodes | PackedBytes;

  constructor(
    private readonly split: SplitRows,
    earlier: List,
  ) {
    const coded = new StringCodes(split.block.instance, split.block.reader);
    this.cells = coded.grow() ? coded : coded.pack();
    for (let row = 0; row < earlier.length; row++) {
      pollAt(row);
      this.push(earlier.at(row) as string | null);
    }
  }

  get length(): number {
    return (this.cells instanceof PackedBytes ? this.cells : this.cells.codes).length;
  }

  pushText(text: string, start: number, end: number): void {
    this.push(text.slice(start, end));
  }

  push(cell: string | null): void {
    const { block, texts } = this.split;
    const text = cell ?? "";
    if (this.cells instanceof StringCodes && BYTES_PER_UNIT * text.length > LONGEST_RUN) this.cells = this.cells.pack();
    while (this.cells instanceof StringCodes) {
      const length = encodeUtf8(text, block.instance.bytes, texts) - texts;
      const code = block.loops.codeText(this.cells.dictionary, texts, length);
      if (code !== FULL) return void this.cells.codes.pushInteger(code);
      this.makeRoom(this.cells);
    }
    this.cells.pushString(text);
  }

  /** Call before the runs of a block's rows. */
  prepare(cell: number): void {
    const { split, cells } = this;
    if (cells instanceof PackedBytes || cells.count <= CACHED_STRINGS) return;
    split.block.loops.prepareCodes(split.edge(0, cell), split.stride, split.count, cells.dictionary, split.numbers);
  }

  /** Adds a column's cells from a row on, up to one that the loop leaves. Gives their number. */
  takeRun(row: number, cell: number): number {
    const { split, cells } = this;
    const { block, numbers, texts, stride } = split;
    const { loops, instance } = block;
    const edge = split.edge(row, cell);
    const isPacked = cells instanceof PackedBytes;
    const count = isPacked
      ? loops.packTexts(edge, stride, split.count - row, numbers, texts)
      : loops.codeTexts(edge, stride, split.count - row, cells.dictionary, numbers, texts);
    if (count > 0) {
      const data = narrowed(instance, numbers, count);
      const expected = split.expected(this.length + count);
      if (isPacked) cells.pushAll(instance.bytes.subarray(texts, texts + loops.runBytes()), data, expected);
      else cells.codes.pushAll({ type: "int", data }, expected);
    }
    return count;
  }

  /** Whether the last run stopped only for want of room, which there now is. */
  hasMadeRoom(): boolean {
    if ((this.split.block.loops.runFlags() & SAW_FULL_DICTIONARY) === 0) return false;
    this.makeRoom(this.cells as StringCodes);
    return true;
  }

  finish(): List {
    const { cells } = this;
    return cells instanceof PackedBytes ? cells.finish(asCodes) : (cells.finish() ?? cells.pack().finish());
  }

  private makeRoom(coded: StringCodes): void {
    const { count, codes } = coded;
    const areMany = count >= MANY_STRINGS && count * OFTEN > codes.length;
    if (areMany || !coded.grow()) this.cells = coded.pack();
  }
}
