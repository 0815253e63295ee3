import { Real } from "../values/atoms.js";
import type { Value } from "../values/value.js";
import { allocateBytes, IntList, type RealList, Typed } from "./dense.js";
import type { Journal } from "./journal.js";
import { List } from "./list.js";

export const INT_TAG = 0;
export const REAL_TAG = 1;
export const NULL_TAG = 2;

/** What a `MixedList` can hold. */
export type Mixable = number | Real | null;

/** Safe integers, reals and nulls together, in nine bytes each: a numeric column with gaps, say. */
export class MixedList extends List {
  readonly length: number;
  // Dense lists, for their journals. They never leave this one, so the first may hold any doubles.
  private readonly doubles: IntList;
  private readonly kinds: Tags;

  constructor(numbers: Float64Array | IntList, tags: Uint8Array | Tags) {
    super();
    this.length = numbers.length;
    this.doubles = numbers instanceof IntList ? numbers : new IntList(numbers);
    this.kinds = tags instanceof Tags ? tags : new Tags(tags);
  }

  static of(list: IntList | RealList): MixedList {
    return new MixedList(list.data, allocateBytes(list.length).fill(list instanceof IntList ? INT_TAG : REAL_TAG));
  }

  /** To read and never to write, as a dense list's `data` is. */
  get numbers(): Float64Array {
    return this.doubles.data;
  }

  get tags(): Uint8Array {
    return this.kinds.data;
  }

  at(index: number): Mixable {
    const tag = this.kinds.at(index);
    if (tag === INT_TAG) return this.doubles.at(index);
    return tag === REAL_TAG ? new Real(this.doubles.at(index)) : null;
  }

  /** The list that results when the numbers and the tags are rearranged alike. */
  withParts(change: (part: IntList | Tags) => List): MixedList {
    return new MixedList(change(this.doubles) as IntList, change(this.kinds) as Tags);
  }

  /** The list that results when `edit` puts a value's number among the numbers, and its tag among the tags. */
  edited(value: Mixable, edit: (part: IntList | Tags, item: number) => List): MixedList {
    return new MixedList(edit(this.doubles, doubleOf(value)) as IntList, edit(this.kinds, tagOf(value)) as Tags);
  }
}

class Tags extends Typed<Uint8Array> {
  at(index: number): number {
    return this.isStale ? this.staleItem(index) : this.buffer[index];
  }

  like(buffer: Uint8Array, length?: number, journal?: Journal<number>): Tags {
    return new Tags(buffer, length, journal);
  }

  protected unbox(value: Value): number {
    return value as number;
  }

  protected allocate(capacity: number): Uint8Array {
    return allocateBytes(capacity);
  }
}

export function isMixable(value: Value): value is Mixable {
  return typeof value === "number" || value === null || value instanceof Real;
}

export function doubleOf(value: Mixable): number {
  return value instanceof Real ? value.value : (value ?? 0);
}

export function tagOf(value: Mixable): number {
  return typeof value === "number" ? INT_TAG : value === null ? NULL_TAG : REAL_TAG;
}
