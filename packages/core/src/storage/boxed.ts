import { checkItems, pollAt, reserveValues } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { Dense } from "./dense.js";
import { Journal } from "./journal.js";
import { List, MAX_PRESIZED, MODEST_LIST, weightOf } from "./list.js";

/** Any values. They may happen to be all numbers, as those of a short list are. */
export class ValueList extends Dense<Value, Value[]> {
  private totalWeight: number;

  constructor(
    buffer: Value[],
    length = buffer.length,
    journal?: Journal<Value>,
    weight = totalWeight(buffer),
    offset = 0,
  ) {
    super(buffer, length, journal, offset);
    checkItems(weight);
    this.totalWeight = weight;
  }

  override get weight(): number {
    return this.totalWeight;
  }

  at(index: number): Value {
    const { journal } = this;
    const isCurrent = journal === undefined || journal.count === this.version;
    return isCurrent ? this.buffer[this.offset + index] : this.staleItem(index);
  }

  override viewBoxed(): readonly Value[] {
    return this.data;
  }

  override sliceStored(start: number, end: number): List | undefined {
    if (this.mayShare(end - start)) return this.narrowed(start, end);
    if (this.at(start) instanceof List) {
      const part = this.picked(end - start, (i) => start + i);
      return (end - start) * 2 >= this.length && end - start > MODEST_LIST ? part.shareable() : part;
    }
    if (!this.holdsText(start, end - start)) return undefined;
    reserveValues(end - start);
    return flatList(this.data.slice(start, end)).shareable();
  }

  override gatherStored(indices: ArrayLike<number>): List | undefined {
    if (this.at(indices[0]) instanceof List) return this.picked(indices.length, (i) => indices[i]);
    if (!this.holdsText(indices[0], indices.length)) return undefined;
    reserveValues(indices.length, 12);
    const { data } = this;
    const items: Value[] = [];
    for (let i = 0; i < indices.length; i++) items.push(data[indices[i]]);
    return flatList(items);
  }

  override appendInPlace(value: Value): List | undefined {
    if (!this.claimEnd(false)) return undefined;
    this.buffer[this.offset + this.length] = value;
    return new ValueList(this.buffer, this.length + 1, this.journal, this.totalWeight + weightOf(value), this.offset);
  }

  override prependInPlace(value: Value): List | undefined {
    if (!this.claimFront()) return undefined;
    const offset = this.offset - 1;
    this.buffer[offset] = value;
    return new ValueList(this.buffer, this.length + 1, this.journal, this.totalWeight + weightOf(value), offset);
  }

  override replaceInPlace(index: number, value: Value): List | undefined {
    const place = this.offset + index;
    const current = this.buffer[place];
    const weight = this.totalWeight - weightOf(current) + weightOf(value);
    if (this.journal === undefined && this.length <= MODEST_LIST) {
      const items = this.buffer.slice();
      items[index] = value;
      return new ValueList(items, this.length, undefined, weight);
    }
    if (!this.claim(place, current)) return undefined;
    this.buffer[place] = value;
    return new ValueList(this.buffer, this.length, this.journal, weight, this.offset);
  }

  override overwrite(index: number, value: Value): true {
    const place = this.offset + index;
    const weight = this.totalWeight - weightOf(this.buffer[place]) + weightOf(value);
    checkItems(weight);
    this.totalWeight = weight;
    this.buffer[place] = value;
    return true;
  }

  override grow(value: Value): boolean {
    const weight = this.totalWeight + weightOf(value);
    checkItems(weight);
    if (!this.claimEnd(true)) return false;
    this.buffer[this.offset + this.length] = value;
    this.totalWeight = weight;
    this.length++;
    return true;
  }

  /** The items in a new array. */
  toArray(): Value[] {
    return this.copy();
  }

  /** A copy that can be edited in place up to `capacity` items, of which `offset` go before these. */
  editableCopy(capacity: number, offset: number): ValueList {
    reserveValues(capacity - this.length);
    const items = offset === 0 ? this.copy() : new Array<Value>(offset).fill(null).concat(this.copy());
    const journal = new Journal<Value>(offset, offset + this.length, capacity);
    return new ValueList(items, this.length, journal, this.totalWeight, offset);
  }

  /** The same list, whose large parts will share its buffer. Nothing else may hold this one or a view of it. */
  shareable(): ValueList {
    if (this.journal !== undefined) return this;
    return new ValueList(this.buffer, this.length, new Journal(0, this.length, this.length), this.totalWeight);
  }

  protected copyBuffer(): Value[] {
    if (this.length > MODEST_LIST) reserveValues(this.length);
    return this.buffer.slice(this.offset, this.offset + this.length);
  }

  protected trimmed(): Value[] {
    return this.buffer.length === this.length ? this.buffer : this.copyBuffer();
  }

  private narrowed(start: number, end: number): ValueList {
    const { buffer, offset, length } = this;
    let weight = end - start;
    if (this.totalWeight !== length) {
      weight = this.totalWeight;
      for (let i = 0; i < start; i++) weight -= weightOf(buffer[offset + i]);
      for (let i = end; i < length; i++) weight -= weightOf(buffer[offset + i]);
    }
    return new ValueList(buffer, end - start, this.journal, weight, offset + start);
  }

  /** For a part that starts with a list, which no tighter storage would take. */
  private picked(count: number, indexOf: (position: number) => number): ValueList {
    reserveValues(count, 12);
    const items = new Array<Value>(Math.min(count, MAX_PRESIZED));
    for (let i = 0; i < count; i++) {
      pollAt(i);
      items[i] = this.at(indexOf(i));
    }
    return new ValueList(items);
  }

  /** A part that starts with a string needs no second look. Any other may fit a tighter storage than the whole. */
  private holdsText(first: number, count: number): boolean {
    return this.totalWeight === this.length && typeof this.at(first) === "string" && this.isWorthReading(count);
  }
}

function flatList(items: Value[]): ValueList {
  return new ValueList(items, items.length, undefined, items.length);
}

function totalWeight(items: readonly Value[]): number {
  let weight = 0;
  for (let i = 0; i < items.length; i++) weight += weightOf(items[i]);
  return weight;
}
