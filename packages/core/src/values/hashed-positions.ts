import { allocateIndices } from "../storage/buffers.js";
import { Pair } from "../storage/tuple.js";
import { hashKey, isCoordinate } from "./hash.js";
import { isSame } from "./order.js";
import type { Value } from "./value.js";

/** The most that V8 keeps in its heap, where a typed array is quick to make. */
const FIRST_SIZE = 16;
/** Below this, making an array costs more than its memory does. */
const SMALL_SIZE = 2 ** 14;

/** Keys that are close start in slots that are close, so the next slot to try is beyond those. */
const STRIDE = 2 * 9;

const OTHER = 0;
const INTEGER = 1;
const POINT = 2;
type Sort = typeof OTHER | typeof INTEGER | typeof POINT;

/** Finds values in an array by their hash. */
export class HashedPositions {
  /** For each slot a hash, and a position plus one, which is 0 if the slot is free. At most two thirds are taken. */
  private slots = allocateIndices(FIRST_SIZE);
  private count = 0;
  private missedHash = 0;
  /** While all the items are of one sort that has a hash each, an equal hash needs no look at the item, which is far off. */
  private sort: Sort = OTHER;

  constructor(private readonly items: readonly Value[]) {}

  /** A value's position, or -1. */
  get(value: Value): number {
    const { slots, items } = this;
    const hash = hashKey(value);
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; slots[slot + 1] !== 0; slot = (slot + STRIDE) & mask) {
      if (slots[slot] !== hash) continue;
      const position = slots[slot + 1] - 1;
      if ((this.sort !== OTHER && sortOf(value) === this.sort) || isSame(items[position], value)) return position;
    }
    this.missedHash = hash;
    return -1;
  }

  /** The item at this position must differ from all that were added before. It may be the last that `get` did not find. */
  add(position: number, isJustSought = false): void {
    const item = this.items[position];
    const hash = isJustSought ? this.missedHash : hashKey(item);
    const sort = sortOf(item);
    this.sort = this.count === 0 || sort === this.sort ? sort : OTHER;
    if (this.count * 3 >= this.slots.length) this.grow();
    fill(this.slots, hash, position + 1);
    this.count++;
  }

  private grow(): void {
    const { slots } = this;
    const larger = allocateIndices(slots.length * (slots.length < SMALL_SIZE ? 4 : 2));
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot + 1] !== 0) fill(larger, slots[slot], slots[slot + 1]);
    this.slots = larger;
  }
}

function sortOf(value: Value): Sort {
  if (typeof value === "number") return (value | 0) === value ? INTEGER : OTHER;
  return value instanceof Pair && isCoordinate(value.first) && isCoordinate(value.second) ? POINT : OTHER;
}

function fill(slots: Int32Array, hash: number, entry: number): void {
  const mask = slots.length - 1;
  let slot = (hash << 1) & mask;
  while (slots[slot + 1] !== 0) slot = (slot + STRIDE) & mask;
  slots[slot] = hash;
  slots[slot + 1] = entry;
}
