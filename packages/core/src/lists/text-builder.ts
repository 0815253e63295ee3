import { moveSlots } from "../distinct/hash-table.js";
import { ShortTexts } from "../distinct/short-texts.js";
import { ValueList } from "../storage/boxed.js";
import { allocateIndices, fitted } from "../storage/buffers.js";
import { Coded } from "../storage/coded.js";
import type { List } from "../storage/list.js";
import { TextSlices } from "../storage/text-slices.js";
import type { Indices } from "../storage/views.js";
import { RUN, reserveValues } from "../supervisor.js";
import { hashText } from "../values/hash.js";
import type { Value } from "../values/value.js";
import { NumberBuilder } from "./number-builder.js";

/** One long string can be in a list many times over at no cost, which copying it would end. */
const LONGEST_STRING = 256;
/** Well within the longest string that JavaScript allows. */
const MAX_UNITS = 2 ** 28;
/** Among this many different strings, a column that repeats at all will have done so. */
const PATIENCE = 2 ** 16;
const MOSTLY_DISTINCT = 0.95;

/** Collects strings and nulls: as codes for as long as they repeat, and then end to end in one text. */
export class TextBuilder {
  private readonly codes: NumberBuilder;
  private readonly values: (string | null)[] = [];
  private readonly texts = new ShortTexts();
  /** Two numbers a slot: one more than a code, so that 0 means empty, and its hash. At most half are in use. */
  private slots: Int32Array = new Int32Array(2 ** 9);
  private nullCode = -1;
  private units = 0;
  private packed: PackedTexts | undefined = undefined;

  constructor(expected: number) {
    this.codes = new NumberBuilder(expected);
  }

  /** How many of the items were the same as an earlier one. */
  get repeats(): number {
    return this.codes.length - this.values.length;
  }

  /** Gives false for a value that it cannot take. */
  push(value: Value): boolean {
    if (typeof value === "string") return value.length <= LONGEST_STRING && this.pushStretch(value, 0, value.length);
    if (value !== null) return false;
    if (this.packed) return this.packed.push(null);
    if (this.nullCode < 0) this.nullCode = this.values.push(null) - 1;
    return this.codes.pushInteger(this.nullCode);
  }

  /** Pushes part of a text. No string is made for one that has come before. */
  pushStretch(text: string, start: number, end: number): boolean {
    if (this.packed) return this.packed.push(text.slice(start, end));
    const { slots } = this;
    const hash = hashText(text, start, end);
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      const code = slots[slot] - 1;
      if (slots[slot + 1] === hash && this.spells(code, text, start, end)) return this.codes.pushInteger(code);
    }
    return this.pushNew(text.slice(start, end), hash, slot);
  }

  finish(): List {
    if (this.packed) return this.packed.finish();
    if (this.values.length > this.repeats) return this.pack().finish();
    // The values are cut from their input, and would keep all of it alive.
    const values = this.packValues();
    return new Coded(this.codes.view().data as Indices, values.length > PATIENCE ? values : new ValueList([...values]));
  }

  private spells(code: number, text: string, start: number, end: number): boolean {
    const { texts } = this;
    return texts.has(code) ? texts.matches(code, text, start, end) : this.values[code] === text.slice(start, end);
  }

  private pushNew(text: string, hash: number, slot: number): boolean {
    const { values, codes, slots } = this;
    this.units += text.length;
    if (this.units > MAX_UNITS) return false;
    codes.pushInteger(values.length);
    this.texts.add(values.length, text);
    slots[slot] = values.push(text);
    slots[slot + 1] = hash;
    if (values.length * 4 <= slots.length) return true;
    reserveValues(values.length, 64);
    if (values.length > PATIENCE && values.length > MOSTLY_DISTINCT * codes.length) this.packed = this.pack();
    else this.slots = rehashed(slots);
    return true;
  }

  private packValues(): TextSlices {
    const packed = new PackedTexts();
    for (const value of this.values) packed.push(value);
    return packed.finish();
  }

  private pack(): PackedTexts {
    const packed = new PackedTexts();
    packed.startWith(this.packValues().gatherStored(this.codes.view().data) as TextSlices);
    return packed;
  }
}

/** Strings end to end. They are joined a run at a time, since each small one costs far more than its characters. */
class PackedTexts {
  private readonly runs: string[] = [];
  private pieces: string[] = [];
  private bounds: Int32Array = new Int32Array(0);
  private used = 0;
  private units = 0;

  startWith({ text, bounds }: TextSlices): void {
    this.runs.push(text);
    this.bounds = bounds;
    this.used = bounds.length;
    this.units = text.length;
  }

  push(text: string | null): boolean {
    const start = this.units;
    if (text !== null && start + text.length > MAX_UNITS) return false;
    if (this.used === this.bounds.length) {
      const larger = allocateIndices(2 * this.used + RUN);
      larger.set(this.bounds);
      this.bounds = larger;
    }
    if (this.pieces.length === RUN) this.endRun();
    if (text !== null) this.pieces.push(text);
    this.units += text?.length ?? 0;
    this.bounds[this.used++] = text === null ? -1 : start;
    this.bounds[this.used++] = text === null ? -1 : this.units;
    return true;
  }

  finish(): TextSlices {
    this.endRun();
    reserveBytes(this.units);
    return new TextSlices(this.runs.join(""), fitted(this.bounds, this.used));
  }

  private endRun(): void {
    const run = this.pieces.join("");
    reserveBytes(run.length);
    this.runs.push(run);
    this.pieces = [];
  }
}

/** The text is no value of the program's, so the limit on a string's length does not hold for it. */
function reserveBytes(units: number): void {
  reserveValues(1, units * 2);
}

function rehashed(old: Int32Array): Int32Array {
  const slots = allocateIndices(old.length * 2);
  moveSlots(old, 0, old.length, slots);
  return slots;
}
