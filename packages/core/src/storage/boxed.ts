import { checkItems, reserveValues } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { Dense } from "./dense.js";
import { Journal } from "./journal.js";
import { type List, weightOf } from "./list.js";

/** Any values. They may happen to be all numbers, as those of a short list are. */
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

  override viewBoxed(): readonly Value[] {
    return this.data;
  }

  override sliceStored(start: number, end: number): List | undefined {
    if (this.isPop(start, end)) return (this.mayShare(end) ? this : this.editableCopy(this.length)).shortened(end);
    if (!this.holdsText(start, end - start)) return undefined;
    reserveValues(end - start);
    return flatList(this.data.slice(start, end));
  }

  override gatherStored(indices: ArrayLike<number>): List | undefined {
    if (!this.holdsText(indices[0], indices.length)) return undefined;
    reserveValues(indices.length, 12);
    const { data } = this;
    const items: Value[] = [];
    for (let i = 0; i < indices.length; i++) items.push(data[indices[i]]);
    return flatList(items);
  }

  override appendInPlace(value: Value): List | undefined {
    if (!this.claimEnd()) return undefined;
    this.buffer[this.length] = value;
    return new ValueList(this.buffer, this.length + 1, this.journal, this.totalWeight + weightOf(value));
  }

  override replaceInPlace(index: number, value: Value): List | undefined {
    const current = this.buffer[index];
    if (!this.claim(index, current)) return undefined;
    this.buffer[index] = value;
    const weight = this.totalWeight - weightOf(current) + weightOf(value);
    return new ValueList(this.buffer, this.length, this.journal, weight);
  }

  /** The items in a new array. */
  toArray(): Value[] {
    return this.copy(this.length);
  }

  /** A copy that can be edited in place up to `capacity` items. */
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

  private shortened(count: number): ValueList {
    let weight = this.totalWeight;
    for (let i = count; i < this.length; i++) weight -= weightOf(this.buffer[i]);
    return new ValueList(this.buffer, count, this.journal, weight);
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
