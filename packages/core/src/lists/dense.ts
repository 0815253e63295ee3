// A dense list keeps its items in one buffer: a Float64Array of safe integers or of reals, a Uint8Array of booleans,
// or a plain array of anything.
//
// Values never change, yet `v::v,x` and `v::i put x v` must not copy while the old value is still bound. So a buffer
// that is being edited has a journal. A list that is up to date with it may write in place, noting what it overwrote.
// That makes the others stale: they read through the journal, and take a copy of their own when that gets far. Nobody
// counts references, so a second name or an undo snapshot is safe without doing anything. A journal takes only so many
// notes before the next edit copies, which bounds what an old list keeps alive and costs a constant per edit.

import { checkItems, reserveNumbers, reserveValues } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import type { Value } from "../values/value.js";
import { Journal } from "./journal.js";
import { List, weightOf } from "./list.js";

/** How many notes an old list searches before it would rather copy. */
const SHORT_LAG = 8;

interface Buffer<Item> {
  [index: number]: Item;
  readonly length: number;
}

export abstract class Dense<Item, Items extends Buffer<Item>> extends List {
  readonly length: number;
  protected buffer: Items;
  protected journal: Journal<Item> | undefined;
  /** How many notes the journal had when this list was made. */
  private readonly version: number;

  /** The list takes `buffer` over: nothing may write to it afterwards. */
  constructor(buffer: Items, length = buffer.length, journal?: Journal<Item>) {
    super();
    this.length = length;
    this.buffer = buffer;
    this.journal = journal;
    this.version = journal === undefined ? 0 : journal.count;
  }

  /**
   * Exactly the items, to read and never to write. They stay as they are for good, so the next edit has to copy:
   * work on a few items should use `at`.
   */
  get data(): Items {
    const { journal } = this;
    if (journal === undefined) return this.buffer;
    if (this.isStale) {
      this.buffer = this.copy(this.length);
    } else {
      journal.isClosed = true;
      this.buffer = this.trimmed();
    }
    this.journal = undefined;
    return this.buffer;
  }

  /** Whether taking `data` may cost a copy, now or at the next edit. */
  get isBeingEdited(): boolean {
    return this.journal !== undefined;
  }

  /** This list with one more item, if that can be done in place. */
  abstract appendInPlace(value: Value): List | undefined;
  /** This list with one item replaced, if that can be done in place. */
  abstract replaceInPlace(index: number, value: Value): List | undefined;
  /** The first `count` items, if they can stay where they are and be edited there, as a stack's are. */
  abstract shortenInPlace(count: number): List | undefined;
  /** A copy that can be edited in place up to `capacity` items. */
  abstract editableCopy(capacity: number): Dense<Item, Items>;
  /** The start of the buffer, copied into a new one with room for `capacity` items. */
  protected abstract copyBuffer(capacity: number): Items;
  /** The buffer without what lies beyond this list. */
  protected abstract trimmed(): Items;

  protected copy(capacity: number): Items {
    const items = this.copyBuffer(capacity);
    const { journal } = this;
    if (journal === undefined) return items;
    for (let note = journal.count - 1; note >= this.version; note--) {
      const index = journal.indexAt(note);
      if (index < this.length) items[index] = journal.itemAt(note);
    }
    return items;
  }

  protected get isStale(): boolean {
    return this.journal !== undefined && this.journal.count !== this.version;
  }

  protected staleItem(index: number): Item {
    const journal = this.journal as Journal<Item>;
    if (journal.count - this.version > SHORT_LAG) return this.data[index];
    for (let note = this.version; note < journal.count; note++) {
      if (journal.indexAt(note) === index) return journal.itemAt(note);
    }
    return this.buffer[index];
  }

  /** Claims the place after the last item, which the caller then fills. */
  protected claimEnd(): boolean {
    const { journal, length } = this;
    if (journal === undefined || !this.mayWrite(journal) || length === journal.capacity) return false;
    if (length < journal.length) return this.claim(length, this.buffer[length]);
    journal.length++;
    return true;
  }

  /** Notes `current` as the item at `index`, which the caller then overwrites. */
  protected claim(index: number, current: Item): boolean {
    const { journal } = this;
    if (journal === undefined || !this.mayWrite(journal) || this.version === journal.maxNotes) return false;
    journal.note(index, current);
    return true;
  }

  /** Less than half of a buffer should not keep the rest alive. */
  protected mayShare(count: number): boolean {
    const { journal } = this;
    return journal !== undefined && this.mayWrite(journal) && count * 2 >= journal.length;
  }

  private mayWrite(journal: Journal<Item>): boolean {
    return journal.count === this.version && !journal.isClosed;
  }
}

/** A list whose items are all of one type and live unboxed in a typed array. */
export abstract class Typed<Items extends Float64Array | Uint8Array> extends Dense<number, Items> {
  /** A value as it is stored, or `undefined` if it is of another type. */
  protected abstract unbox(value: Value): number | undefined;
  protected abstract allocate(capacity: number): Items;
  /** A list of the same type. */
  abstract like(buffer: Items, length?: number, journal?: Journal<number>): Typed<Items>;

  appendInPlace(value: Value): List | undefined {
    const item = this.unbox(value);
    if (item === undefined || !this.claimEnd()) return undefined;
    this.buffer[this.length] = item;
    return this.like(this.buffer, this.length + 1, this.journal);
  }

  replaceInPlace(index: number, value: Value): List | undefined {
    const item = this.unbox(value);
    if (item === undefined || !this.claim(index, this.buffer[index])) return undefined;
    this.buffer[index] = item;
    return this.like(this.buffer, this.length, this.journal);
  }

  shortenInPlace(count: number): List | undefined {
    return this.mayShare(count) ? this.like(this.buffer, count, this.journal) : undefined;
  }

  editableCopy(capacity: number): Typed<Items> {
    return this.like(this.copy(capacity), this.length, new Journal(this.length, capacity));
  }

  /** Whether the value could be one of the items. */
  fits(value: Value): boolean {
    return this.unbox(value) !== undefined;
  }

  protected copyBuffer(capacity: number): Items {
    const items = this.allocate(capacity);
    items.set(this.trimmed());
    return items;
  }

  protected trimmed(): Items {
    return this.buffer.subarray(0, this.length) as Items;
  }
}

/** Safe integers, none of them -0. */
export class IntList extends Typed<Float64Array> {
  at(index: number): number {
    return this.isStale ? this.staleItem(index) : this.buffer[index];
  }

  like(buffer: Float64Array, length?: number, journal?: Journal<number>): IntList {
    return new IntList(buffer, length, journal);
  }

  protected unbox(value: Value): number | undefined {
    return typeof value === "number" ? value : undefined;
  }

  protected allocate(capacity: number): Float64Array {
    return allocateNumbers(capacity);
  }
}

export class RealList extends Typed<Float64Array> {
  at(index: number): Real {
    return new Real(this.isStale ? this.staleItem(index) : this.buffer[index]);
  }

  like(buffer: Float64Array, length?: number, journal?: Journal<number>): RealList {
    return new RealList(buffer, length, journal);
  }

  protected unbox(value: Value): number | undefined {
    return value instanceof Real ? value.value : undefined;
  }

  protected allocate(capacity: number): Float64Array {
    return allocateNumbers(capacity);
  }
}

/** Booleans as 0 and 1. */
export class BoolList extends Typed<Uint8Array> {
  at(index: number): boolean {
    return (this.isStale ? this.staleItem(index) : this.buffer[index]) === 1;
  }

  like(buffer: Uint8Array, length?: number, journal?: Journal<number>): BoolList {
    return new BoolList(buffer, length, journal);
  }

  protected unbox(value: Value): number | undefined {
    return typeof value === "boolean" ? Number(value) : undefined;
  }

  protected allocate(capacity: number): Uint8Array {
    return allocateBytes(capacity);
  }
}

export type TypedList = IntList | RealList | BoolList;

/** Any values. They may happen to be all numbers: short lists are, since a typed array is slow to make. */
export class ValueList extends Dense<Value, Value[]> {
  private readonly totalWeight: number;

  constructor(buffer: Value[], length = buffer.length, journal?: Journal<Value>, weight = totalWeight(buffer)) {
    super(buffer, length, journal);
    checkItems(weight);
    this.totalWeight = weight;
  }

  override get weight(): number {
    return this.totalWeight;
  }

  at(index: number): Value {
    return this.isStale ? this.staleItem(index) : this.buffer[index];
  }

  appendInPlace(value: Value): List | undefined {
    if (!this.claimEnd()) return undefined;
    this.buffer[this.length] = value;
    return new ValueList(this.buffer, this.length + 1, this.journal, this.totalWeight + weightOf(value));
  }

  replaceInPlace(index: number, value: Value): List | undefined {
    const current = this.buffer[index];
    if (!this.claim(index, current)) return undefined;
    this.buffer[index] = value;
    const weight = this.totalWeight - weightOf(current) + weightOf(value);
    return new ValueList(this.buffer, this.length, this.journal, weight);
  }

  shortenInPlace(count: number): List | undefined {
    if (!this.mayShare(count)) return undefined;
    let weight = this.totalWeight;
    for (let i = count; i < this.length; i++) weight -= weightOf(this.buffer[i]);
    return new ValueList(this.buffer, count, this.journal, weight);
  }

  /** The items in a new array. */
  toArray(): Value[] {
    return this.copy(this.length);
  }

  editableCopy(capacity: number): ValueList {
    return new ValueList(this.copy(capacity), this.length, new Journal(this.length, capacity), this.totalWeight);
  }

  protected copyBuffer(capacity: number): Value[] {
    reserveValues(capacity);
    return this.buffer.slice(0, this.length);
  }

  protected trimmed(): Value[] {
    return this.buffer.length === this.length ? this.buffer : this.copyBuffer(this.length);
  }
}

export type AnyDense = Typed<Float64Array> | Typed<Uint8Array> | ValueList;

export function isTyped(value: Value): value is TypedList {
  return value instanceof Typed;
}

/** A zeroed buffer, if the limits allow it. */
export function allocateNumbers(count: number): Float64Array {
  reserveNumbers(count);
  return new Float64Array(count);
}

/** A zeroed buffer, if the limits allow it. */
export function allocateBytes(count: number): Uint8Array {
  reserveNumbers(count, 1);
  return new Uint8Array(count);
}

function totalWeight(items: readonly Value[]): number {
  let weight = 0;
  for (let i = 0; i < items.length; i++) weight += weightOf(items[i]);
  return weight;
}
