import { checkItems, poll, reserveValues, running } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import { Dict } from "../values/dict.js";
import type { Value } from "../values/value.js";
import { allocateBytes, BoolList, IntList, RealList, ValueList } from "./dense.js";
import { type List, weightOf } from "./list.js";
import { doubleOf, INT_TAG, type Mixable, MixedList, REAL_TAG, tagOf } from "./mixed.js";
import { roomForNumbers } from "./spare-buffer.js";
import { sameLayout, Table } from "./table.js";

/** Up to this many items stay in a plain array: making a typed array costs more than it would save. */
export const SHORT_LIST = 8;
/** Past this many keys, dictionaries are data in their own right rather than rows. */
const MAX_COLUMNS = 1024;
const BOXED_CHECK_MASK = 0xfff;

const UNDECIDED = 0;
const INTS = 1;
const REALS = 2;
const BOOLS = 3;
const MIXED = 4;
const BOXED = 5;

const NO_NUMBERS: Float64Array = new Float64Array(0);
const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Builds a list an item at a time, choosing its storage from what comes and keeping within the limits. */
export class ListBuilder {
  private mode = UNDECIDED;
  private count = 0;
  private values: Value[] = [];
  private weight = 0;
  private numbers = NO_NUMBERS;
  /** The booleans, or the tags of a mixed list. */
  private bytes = NO_BYTES;

  /** `expected` is a guess at the length, which spares regrowing. */
  constructor(private readonly expected = 0) {}

  get length(): number {
    return this.count;
  }

  push(value: Value): void {
    if (this.mode === BOXED) this.pushBoxed(value);
    else if (typeof value === "number") this.pushInteger(value);
    else if (typeof value === "boolean") this.pushBoolean(value);
    else if (value instanceof Real) this.pushReal(value.value);
    else this.pushSlowly(value);
  }

  /** Pushes a safe integer. */
  pushInteger(whole: number): void {
    if (this.mode === INTS && this.count < this.numbers.length) this.numbers[this.count++] = whole;
    else this.pushSlowly(whole);
  }

  /** Pushes a real without boxing it. */
  pushReal(double: number): void {
    if (this.mode === REALS && this.count < this.numbers.length) this.numbers[this.count++] = double;
    else this.pushSlowly(new Real(double));
  }

  pushBoolean(flag: boolean): void {
    if (this.mode === BOOLS && this.count < this.bytes.length) this.bytes[this.count++] = Number(flag);
    else this.pushSlowly(flag);
  }

  /** The list. The builder must not be used again. */
  finish(): List {
    if (this.mode === UNDECIDED) return new ValueList(this.values);
    if (this.mode === BOXED)
      return byColumn(this.values) ?? new ValueList(this.values, this.count, undefined, this.weight);
    return this.unboxedList(fitted(this.numbers, this.count), fitted(this.bytes, this.count));
  }

  private unboxedList(numbers: Float64Array, bytes: Uint8Array): List {
    if (this.mode === INTS) return new IntList(numbers);
    if (this.mode === REALS) return new RealList(numbers);
    return this.mode === BOOLS ? new BoolList(bytes) : new MixedList(numbers, bytes);
  }

  private pushBoxed(value: Value): void {
    // A growing array is copied to one half as large again.
    if ((++this.count & BOXED_CHECK_MASK) === 0) {
      reserveValues(this.count, 12);
      poll();
    }
    if (typeof value === "object") checkItems(this.weight);
    this.weight += weightOf(value);
    this.values.push(value);
  }

  private pushSlowly(value: Value): void {
    if (this.mode === UNDECIDED) {
      this.count = this.values.push(value);
      if (this.count > SHORT_LIST) this.restart(modeOf(value), this.values);
      return;
    }
    const mode = widen(this.mode, modeOf(value));
    if (mode === MIXED && this.mode !== MIXED) {
      this.bytes = allocateBytes(this.numbers.length).fill(this.mode === INTS ? INT_TAG : REAL_TAG);
      this.mode = MIXED;
    } else if (mode !== this.mode) {
      reserveValues(this.count, 32);
      const { count, numbers, bytes } = this;
      this.restart(BOXED, this.unboxedList(numbers.subarray(0, count), bytes.subarray(0, count)));
    }
    if (mode === BOXED) this.pushBoxed(value);
    else this.pushUnboxed(value);
  }

  private pushUnboxed(value: Value): void {
    const { count, mode } = this;
    if (count === (mode === BOOLS ? this.bytes : this.numbers).length) this.grow();
    if (mode === BOOLS) this.bytes[count] = Number(value);
    else this.numbers[count] = doubleOf(value as Mixable);
    if (mode === MIXED) this.bytes[count] = tagOf(value as Mixable);
    this.count++;
  }

  private grow(): void {
    const capacity = roomFor(this.count + 1, this.count < this.expected ? this.expected : this.count * 2 + 16);
    if (this.mode !== BOOLS) this.numbers = refilled(roomForNumbers(capacity), this.numbers);
    if (this.mode === BOOLS || this.mode === MIXED) this.bytes = refilled(allocateBytes(capacity), this.bytes);
  }

  private restart(mode: number, items: Iterable<Value>): void {
    this.mode = mode;
    this.count = 0;
    this.values = [];
    this.numbers = NO_NUMBERS;
    this.bytes = NO_BYTES;
    for (const item of items) this.push(item);
  }
}

/** A list of these values. It may take the array over, so do not change it afterwards. */
export function listOf(values: Value[]): List {
  if (values.length <= SHORT_LIST) return new ValueList(values);
  if (modeOf(values[0]) === BOXED) return byColumn(values) ?? new ValueList(values);
  return makeList(values.length, (i) => values[i]);
}

/** The list of `item(0)`, `item(1)`, … up to `length`. */
export function makeList(length: number, item: (index: number) => Value): List {
  if (length <= SHORT_LIST) {
    // Made at its full length, since pushing would leave room for 16 more.
    const items = new Array<Value>(length);
    for (let i = 0; i < length; i++) items[i] = item(i);
    return new ValueList(items);
  }
  checkItems(length);
  const builder = new ListBuilder(length);
  for (let i = 0; i < length; i++) builder.push(item(i));
  return builder.finish();
}

/** The capacity for `needed` items: `wanted`, unless only that would pass the limit. */
export function roomFor(needed: number, wanted: number): number {
  return Math.max(needed, Math.min(wanted, running.supervisor.limits.items));
}

function modeOf(value: Value): number {
  if (typeof value === "number") return INTS;
  if (typeof value === "boolean") return BOOLS;
  if (value === null) return MIXED;
  return value instanceof Real ? REALS : BOXED;
}

function widen(a: number, b: number): number {
  if (a === b) return a;
  return a === BOXED || b === BOXED || a === BOOLS || b === BOOLS ? BOXED : MIXED;
}

function refilled<Items extends Float64Array | Uint8Array>(larger: Items, items: Items): Items {
  larger.set(items);
  return larger;
}

function fitted<Items extends Float64Array | Uint8Array>(items: Items, count: number): Items {
  if (items.length <= count) return items;
  return (items.length - count > count / 8 ? items.slice(0, count) : items.subarray(0, count)) as Items;
}

function byColumn(values: Value[]): Table | undefined {
  const [model] = values;
  if (!(model instanceof Dict) || model.size === 0 || model.size > MAX_COLUMNS) return undefined;
  if (!values.every((row): row is Dict => row instanceof Dict && sameLayout(model, row))) return undefined;
  const column = (position: number): List => makeList(values.length, (row) => values[row].values.at(position));
  return new Table(model.withValues(makeList(model.size, column)));
}
