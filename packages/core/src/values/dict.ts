import { listOf } from "../lists/builder.js";
import { append, replaceAt } from "../lists/edit.js";
import type { List } from "../storage/list.js";
import { Sym } from "./atoms.js";
import type { Value } from "./value.js";
import { ValueIndex } from "./value-index.js";

/**
 * Keys in the order they came, each with a value. Any value is a key, and a symbol key is its string.
 *
 * A dictionary is a list of values and an index of keys, of which it owns the first `size`. The index only ever
 * grows, so a dictionary shares it with those made from it, and the rows of a table share one.
 */
export class Dict {
  /** @internal */
  readonly index: ValueIndex;
  readonly values: List;
  /** Searched by `send`; invisible to everything else. */
  readonly parent: Dict | undefined;

  /** @internal */
  constructor(index: ValueIndex, values: List, parent?: Dict) {
    this.index = index;
    this.values = values;
    this.parent = parent;
  }

  /** A repeated key keeps its first place and its last value. */
  static from(entries: Iterable<readonly [key: Value, value: Value]>): Dict {
    const index = new ValueIndex();
    const values: Value[] = [];
    for (const [key, value] of entries) values[index.add(asKey(key))] = value;
    return new Dict(index, listOf(values));
  }

  /** @internal */
  get xsType(): "D" {
    return "D";
  }

  get size(): number {
    return this.values.length;
  }

  /** @internal Items through its nesting. */
  get weight(): number {
    return this.values.weight + this.index.nestedWeight(this.size);
  }

  keys(): List {
    return listOf(this.index.items.slice(0, this.size));
  }

  keyAt(position: number): Value {
    return this.index.items[position];
  }

  /** Where a key is, or -1. */
  positionOf(key: Value): number {
    const position = this.index.find(asKey(key));
    return position < this.values.length ? position : -1;
  }

  get(key: Value): Value | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : this.values.at(position);
  }

  /** A dictionary with this entry too. A run of these costs constant time each. */
  with(key: Value, value: Value): Dict {
    const position = this.positionOf(key);
    if (position >= 0) return this.withValues(replaceAt(this.values, position, value));
    const values = append(this.values, value);
    return new Dict(this.index.extend(this.size, asKey(key)), values, this.parent);
  }

  /** @internal */
  get editedBuffer(): object | undefined {
    return this.values.editedBuffer;
  }

  /** @internal Gives a key its value in this very dictionary, if it can. Only for one that a `SoleHolder` holds. */
  overwrite(key: Value, value: Value): boolean {
    const { index, values } = this;
    const position = this.positionOf(key);
    if (position >= 0) return values.overwrite(position, value);
    // The key goes first. One without a value is no part of the dictionary.
    return index.extendInPlace(values.length, asKey(key)) && values.grow(value);
  }

  /** The same keys with as many other values. */
  withValues(values: List): Dict {
    return new Dict(this.index, values, this.parent);
  }

  *[Symbol.iterator](): Iterator<[key: Value, value: Value]> {
    for (let i = 0; i < this.size; i++) yield [this.keyAt(i), this.values.at(i)];
  }
}

/** A value as a dictionary stores it when it is a key. */
export function asKey(key: Value): Value {
  return typeof key === "object" && key instanceof Sym ? key.name : key;
}
