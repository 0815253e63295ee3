import { hashDouble } from "../values/hash.js";
import { isNumeric, toDouble } from "../values/numbers.js";
import type { Value } from "../values/value.js";
import { allocateIndices, Classes, inRuns, notePlace } from "./classes.js";
import { allocateNumbers, type BoolList, IntList, RealList } from "./dense.js";
import { HashedClasses } from "./hashed-classes.js";
import type { List } from "./list.js";
import { NULL_TAG } from "./mixed.js";

/** The `size` integers from `least` up. */
export interface IntegerRange {
  readonly least: number;
  readonly size: number;
}

/** The range that holds all these integers, unless there are none or it is larger than `maxSize`. */
export function narrowRange(integers: Float64Array, maxSize: number): IntegerRange | undefined {
  if (integers.length === 0) return undefined;
  const limit = Math.min(maxSize, 2 ** 30);
  let least = integers[0];
  let greatest = least;
  for (let i = 1; i < integers.length; i++) {
    const whole = integers[i];
    if (whole >= least && whole <= greatest) continue;
    if (whole < least) least = whole;
    else greatest = whole;
    if (greatest - least >= limit) return undefined;
  }
  return { least, size: greatest - least + 1 };
}

/** Booleans as the doubles 0 and 1. */
export function widened(booleans: BoolList): Float64Array {
  const doubles = allocateNumbers(booleans.length);
  doubles.set(booleans.data);
  return doubles;
}

/** Integers that lie close together index a table directly. */
export class NarrowIntegers extends Classes {
  private readonly least: number;
  /** One more than the class of each integer in the range, so that 0 means none. */
  private readonly table: Int32Array;

  constructor(integers: Float64Array, { least, size }: IntegerRange) {
    super(integers.length);
    this.least = least;
    this.table = allocateIndices(size);
    inRuns(integers.length, (start, end) => this.addRun(integers, start, end));
  }

  private find(value: Value): number {
    const double = exactDouble(value);
    if (double === undefined || !Number.isInteger(double)) return -1;
    const offset = double - this.least;
    return offset >= 0 && offset < this.table.length ? this.table[offset] - 1 : -1;
  }

  protected findRun(values: List, start: number, found: Int32Array): void {
    if (values instanceof IntList) this.findIntegers(values.data, start, found);
    else for (let i = 0; i < found.length; i++) found[i] = this.find(values.at(start + i));
  }

  protected override placeRun(values: List, start: number, found: Int32Array, places: Int32Array): number {
    if (!(values instanceof IntList)) return super.placeRun(values, start, found, places);
    const { table, least } = this;
    const integers = values.data;
    const past = least + table.length;
    let added = 0;
    for (let i = start, end = start + found.length; i < end; i++) {
      const whole = integers[i];
      if (whole >= past || whole < least) continue;
      const id = table[(whole - least) | 0] - 1;
      if (id >= 0) added += notePlace(places, id, i);
    }
    return added;
  }

  private findIntegers(integers: Float64Array, start: number, found: Int32Array): void {
    const { table, least } = this;
    const size = table.length;
    for (let i = 0; i < found.length; i++) {
      const offset = integers[start + i] - least;
      found[i] = offset < size && offset >= 0 ? table[offset | 0] - 1 : -1;
    }
  }

  private addRun(integers: Float64Array, start: number, end: number): void {
    const { table, least, ids } = this;
    for (let i = start; i < end; i++) {
      const offset = (integers[i] - least) | 0;
      if (table[offset] === 0) table[offset] = this.open(i) + 1;
      ids[i] = table[offset] - 1;
    }
  }
}

/** Any doubles. Nan and null, which no double equals, stay outside the table. */
export class HashedNumbers extends HashedClasses {
  /** The value of each class. */
  private readonly keys: Float64Array;
  private nanClass = -1;
  private nullClass = -1;

  /** `tags` are those of a mixed list. */
  constructor(doubles: Float64Array, tags: Uint8Array | undefined, searches: number) {
    super(doubles.length, searches);
    this.keys = allocateNumbers(doubles.length);
    inRuns(doubles.length, (start, end) => this.addRun(doubles, tags, start, end));
  }

  private find(value: Value): number {
    if (value === null) return this.nullClass;
    const double = exactDouble(value);
    return double === undefined ? -1 : this.findDouble(double, hashDouble(double));
  }

  protected findRun(values: List, start: number, found: Int32Array): void {
    if (values instanceof IntList || values instanceof RealList) {
      const doubles = values.data;
      const hashes = this.hashRun(doubles, start, start + found.length);
      for (let i = 0; i < found.length; i++) found[i] = this.findDouble(doubles[start + i], hashes[i]);
    } else {
      for (let i = 0; i < found.length; i++) found[i] = this.find(values.at(start + i));
    }
  }

  private hashRun(doubles: Float64Array, start: number, end: number): Int32Array {
    const hashes = this.hashesFor(end - start);
    for (let i = start; i < end; i++) hashes[i - start] = hashDouble(doubles[i]);
    this.prefetch(end - start);
    return hashes;
  }

  private findDouble(double: number, hash: number): number {
    return Number.isNaN(double) ? this.nanClass : this.slots[this.slotFor(double, hash)] - 1;
  }

  /** The slot that holds this double, or the empty one where it belongs. */
  private slotFor(double: number, hash: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || keys[slots[slot] - 1] !== double))
      slot = (slot + 2) & mask;
    return slot;
  }

  private addRun(doubles: Float64Array, tags: Uint8Array | undefined, start: number, end: number): void {
    const { ids, keys } = this;
    const hashes = this.hashRun(doubles, start, end);
    for (let i = start; i < end; i++) {
      const double = doubles[i];
      if (tags !== undefined && tags[i] === NULL_TAG) {
        if (this.nullClass < 0) this.nullClass = this.open(i);
        ids[i] = this.nullClass;
      } else if (Number.isNaN(double)) {
        if (this.nanClass < 0) this.nanClass = this.open(i);
        ids[i] = this.nanClass;
      } else {
        const slot = this.slotFor(double, hashes[i - start]);
        if (this.slots[slot] === 0) keys[this.count] = double;
        ids[i] = this.classAt(slot, hashes[i - start], i);
      }
    }
  }
}

/** The double that is the same value, if there is one. */
function exactDouble(value: Value): number | undefined {
  if (!isNumeric(value)) return undefined;
  const double = toDouble(value);
  return typeof value !== "bigint" || (Number.isFinite(double) && BigInt(double) === value) ? double : undefined;
}
