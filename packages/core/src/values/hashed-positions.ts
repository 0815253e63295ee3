import { allocateIndices } from "../storage/buffers.js";
import { hashValue } from "./hash.js";
import { compare } from "./order.js";
import type { Value } from "./value.js";

/** The most that V8 keeps in its heap, where a typed array is quick to make. */
const FIRST_SIZE = 16;

/** Finds values in an array by their hash, for those that a JavaScript map cannot find, such as lists. */
export class HashedPositions {
  /** For each slot a hash, and a position plus one, which is 0 if the slot is free. At most half are taken. */
  private slots = allocateIndices(FIRST_SIZE);
  private count = 0;

  constructor(private readonly items: readonly Value[]) {}

  get(value: Value): number | undefined {
    const { slots, items } = this;
    const hash = hashValue(value);
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && compare(items[slots[slot + 1] - 1], value) === 0) return slots[slot + 1] - 1;
    }
    return undefined;
  }

  /** The item at this position must differ from all that were added before. */
  add(position: number): void {
    const hash = hashValue(this.items[position]);
    if (this.count * 4 >= this.slots.length) this.grow();
    fill(this.slots, hash, position + 1);
    this.count++;
  }

  private grow(): void {
    const { slots } = this;
    const larger = allocateIndices(slots.length * 2);
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot + 1] !== 0) fill(larger, slots[slot], slots[slot + 1]);
    this.slots = larger;
  }
}

function fill(slots: Int32Array, hash: number, entry: number): void {
  const mask = slots.length - 1;
  let slot = (hash << 1) & mask;
  while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
  slots[slot] = hash;
  slots[slot + 1] = entry;
}
