// How a list is stored is decided in this folder, and never shows in a result.
//
//   tuple.ts        up to four values, in the list itself
//   boxed.ts        any values, in a plain array. Short lists are, since a typed array is slow to make
//   typed.ts        integers in 1, 2, 4 or 8 bytes each; reals; booleans
//   tagged.ts       one of those with a byte beside each item, for nulls and for integers among reals
//   coded.ts        values that repeat, as codes into a list of them
//   text-slices.ts  strings that do not, as offsets into one text
//   characters.ts   a string as its characters
//   number-rows.ts  short lists of numbers, end to end in one
//   counting.ts     integers in a row, for a loop
//   deferred.ts     a column that is made when it is first read
//   spelled.ts      any of those, with how a file spelled each item
//   gaps.ts         which slots of a list are vacant, for the keys and values of a dictionary that drops some
//   table.ts        dictionaries with the same keys, as a list for each key
//
// No word asks which of these a list is. Words ask for a view (views.ts), and read item by item if they get none. So a
// storage needs only `length` and `at`, and `weight` if its items can nest. Each other method makes something faster.
import type { Value } from "../values/value.js";
import type { Codes, Numbers, NumberType, Slices } from "./views.js";

/**
 * A list of any values. Make one with `listOf` or a `ListBuilder`. It is stored in whatever way suits its items
 * (typed arrays, columns, offsets into a string), and that never shows in a result.
 */
export abstract class List {
  abstract readonly length: number;

  /** The item at an index that is in range. */
  abstract at(index: number): Value;

  /** @internal */
  get xsType(): "L" {
    return "L";
  }

  /** @internal Items through its nesting, which is what the limit on size counts. */
  get weight(): number {
    return this.length;
  }

  /** @internal The type that `viewNumbers` would give. Unlike a view, asking leaves the list editable in place. */
  get storedNumberType(): NumberType | undefined {
    return undefined;
  }

  /** @internal A view stays as it is for good, so the next edit has to copy: work on a few items should use `at`. */
  viewNumbers(): Numbers | undefined {
    return undefined;
  }

  /** @internal */
  viewCodes(): Codes | undefined {
    return undefined;
  }

  /** @internal */
  viewSlices(): Slices | undefined {
    return undefined;
  }

  /** @internal The items, if they are in a plain array. */
  viewBoxed(): readonly Value[] | undefined {
    return undefined;
  }

  /** @internal The items and their spellings apart, if it remembers any. */
  viewSpelled(): { readonly values: List; readonly spellings: List } | undefined {
    return undefined;
  }

  /** @internal `slice`, if the storage has a quick way. The same goes for the rest. */
  sliceStored(_start: number, _end: number): List | undefined {
    return undefined;
  }

  /** @internal */
  gatherStored(_indices: ArrayLike<number>): List | undefined {
    return undefined;
  }

  /** @internal This list with one more item. `dense.ts` says how the old one stays whole. */
  appendInPlace(_value: Value): List | undefined {
    return undefined;
  }

  /** @internal */
  prependInPlace(_value: Value): List | undefined {
    return undefined;
  }

  /** @internal */
  replaceInPlace(_index: number, _value: Value): List | undefined {
    return undefined;
  }

  /** @internal What `overwrite` would write to, if it can. An edit shares that with the list it was made from, or nothing. */
  get editedBuffer(): object | undefined {
    return undefined;
  }

  /** @internal Makes `overwrite` safe at an index, if it can, for a list that an edit has just made and nothing else has seen. */
  claimItem(_index: number): boolean {
    return false;
  }

  /** @internal Changes an item of this very list, if it fits. Only for a list that a `SoleHolder` holds, or after `claimItem`. */
  overwrite(_index: number, _value: Value): boolean {
    return false;
  }

  /** @internal Adds an item to this very list, if there is room. Only for a list that a `SoleHolder` holds. */
  grow(_value: Value): boolean {
    return false;
  }

  [Symbol.iterator](): Iterator<Value> {
    return new ItemIterator(this);
  }
}

/** V8 can optimise this away, which it cannot do for a generator. */
class ItemIterator implements IterableIterator<Value> {
  private index = 0;

  constructor(private readonly list: List) {}

  next(): IteratorResult<Value> {
    const done = this.index >= this.list.length;
    return { done, value: done ? undefined : this.list.at(this.index++) } as IteratorResult<Value>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Up to this many items stay in a plain array: making a typed array costs more than it would save. */
export const SHORT_LIST = 8;

/** Up to this many, a list that is made item by item or edited is a plain array too, and an edit copies it. */
export const MODEST_LIST = 48;

/** V8 makes a longer array a hash table, unless it grows to that length. */
export const MAX_PRESIZED = 2 ** 25;

/** What a value adds to the weight of a list that holds it. */
export function weightOf(value: Value): number {
  return (typeof value === "object" && (value as { weight?: number } | null)?.weight) || 1;
}

export function totalLength(lists: readonly { readonly length: number }[]): number {
  return lists.reduce((sum, list) => sum + list.length, 0);
}
