import { weightOf } from "../storage/list.js";
import { reserveValues } from "../supervisor.js";
import { HashedPositions } from "./hashed-positions.js";
import type { Value } from "./value.js";

const SHORT_KEY = 12;
/** V8 hashes a much longer string by its length alone. */
const LONGEST_PLAIN_KEY = 2 ** 13;
/** Up to this many strings are searched faster than they are hashed. */
const FEW = 8;
/** A JavaScript map refuses more than 2^24 entries, so a large index spreads over several. */
const MAP_CAPACITY = 2 ** 23;
const BYTES_PER_ENTRY = 64;
const RESERVE_EVERY = 2 ** 14;

/** Numbers distinct values in the order they were added. Values are the same when `compare` gives 0. */
export class ValueIndex {
  /** Set where these are the keys of rows that were read from an input. */
  rowKeys: { ask(key: Value): void } | undefined = undefined;
  private long: Positions | undefined = undefined;
  private others: HashedPositions | undefined = undefined;
  /** How many items are in the maps. They fill on the first search, which many dictionaries never get. */
  private hashed = 0;
  /** A key that has just been sought is often written next. */
  private lastFound: Value | undefined = undefined;
  private lastPosition = -1;
  private weighed = 0;
  /** What each item weighs beyond one, while that is the same for all. */
  private usualExcess = 0;
  /** Otherwise, `nestedWeight` for each count up to `weighed`. */
  private runningExcess: number[] | undefined = undefined;
  /** Set where these are the keys that were left when one was dropped, so more may be. */
  hasLostKey = false;
  /** Set where compiled code keeps these, and should not come to keep more. */
  isFixed = false;

  /** The items must be distinct, and now belong to the index. A function makes them when they are first needed. */
  constructor(private source: Value[] | (() => Value[]) = []) {}

  get items(): Value[] {
    if (typeof this.source === "function") this.source = this.source();
    return this.source;
  }

  /** What lists and dictionaries among the first `count` items weigh beyond one each. */
  nestedWeight(count: number): number {
    for (; this.weighed < count; this.weighed++) {
      const excess = weightOf(this.items[this.weighed]) - 1;
      if (this.weighed === 0) this.usualExcess = excess;
      if (excess !== this.usualExcess)
        this.runningExcess ??= Array.from({ length: this.weighed + 1 }, (_, i) => i * this.usualExcess);
      this.runningExcess?.push(this.runningExcess[this.weighed] + excess);
    }
    return this.runningExcess?.[count] ?? count * this.usualExcess;
  }

  /** A value's number, or -1. */
  find(value: Value): number {
    const { items } = this;
    if (items.length <= FEW && typeof value === "string") {
      for (let i = 0; i < items.length; i++) if (items[i] === value) return i;
      return -1;
    }
    while (this.hashed < items.length) this.hashNext();
    if (value === this.lastFound) return this.lastPosition;
    const position = (isForMap(value) ? this.long : this.others)?.get(value as string) ?? -1;
    this.lastFound = value;
    this.lastPosition = position;
    return position;
  }

  /** A value's number, a new one if need be. */
  add(value: Value): number {
    const found = this.find(value);
    return found < 0 ? this.items.push(value) - 1 : found;
  }

  /** An index that starts with the first `size` items of this one and then `value`, which is not among them. */
  extend(size: number, value: Value): ValueIndex {
    return this.extendInPlace(size, value) ? this : new ValueIndex([...this.items.slice(0, size), value]);
  }

  /** Says whether this very index could be made into that. */
  extendInPlace(size: number, value: Value): boolean {
    const { items } = this;
    if (items.length === size && !this.isFixed) items.push(value);
    return size < items.length && items[size] === value;
  }

  private hashNext(): void {
    const position = this.hashed;
    if ((position + 1) % RESERVE_EVERY === 0) reserveValues(position, BYTES_PER_ENTRY);
    const item = this.items[position];
    if (isForMap(item)) {
      this.long ??= new Positions();
      this.long.set(item, position);
    } else {
      const isJustSought = this.others !== undefined && item === this.lastFound;
      this.others ??= new HashedPositions(this.items);
      this.others.add(position, isJustSought);
    }
    this.lastFound = item;
    this.lastPosition = position;
    this.hashed++;
  }
}

class Positions {
  private newest = new Map<string, number>();
  private readonly full: Map<string, number>[] = [];

  get(key: string): number | undefined {
    let position = this.newest.get(key);
    for (let i = 0; position === undefined && i < this.full.length; i++) position = this.full[i].get(key);
    return position;
  }

  set(key: string, position: number): void {
    if (this.newest.size === MAP_CAPACITY) {
      this.full.push(this.newest);
      this.newest = new Map();
    }
    this.newest.set(key, position);
  }
}

/** JavaScript keeps a string's hash with it, but takes longer to work out that of a short new one than we do. */
function isForMap(value: Value): value is string {
  return typeof value === "string" && value.length > SHORT_KEY && value.length <= LONGEST_PLAIN_KEY;
}
