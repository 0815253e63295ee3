import { reserveValues } from "../supervisor.js";
import { hashText, hashValue } from "../values/hash.js";
import { compare } from "../values/order.js";
import type { Value } from "../values/value.js";
import { allocateIndices, Classes, initialSlots, inRuns } from "./classes.js";
import type { List } from "./list.js";
import { TextSlices } from "./text-slices.js";

const BYTES_PER_KEY = 48;

/** Values of any type, in an open-addressed table. Slices of a text are cut out only when they are new. */
export class HashedValues extends Classes {
  /** Two numbers a slot: one more than a class, so that 0 means empty, and its hash. */
  private slots: Int32Array;
  /** The value of each class. */
  private readonly keys: Value[] = [];

  constructor(list: List) {
    super(list.length);
    this.slots = allocateIndices(2 * initialSlots(list.length, 0));
    inRuns(list.length, (start, end) => {
      if (list instanceof TextSlices) this.addSlices(list, start, end);
      else this.addValues(list, start, end);
    });
  }

  find(value: Value): number {
    return this.slots[this.slotFor(value, hashValue(value))] - 1;
  }

  protected override findRun(values: List, start: number, found: Int32Array): void {
    if (values instanceof TextSlices) {
      const { text, bounds } = values;
      for (let i = 0; i < found.length; i++) {
        const from = bounds[2 * (start + i)];
        const to = bounds[2 * (start + i) + 1];
        found[i] = this.slots[this.slotForSlice(text, from, to, hashText(text, from, to))] - 1;
      }
    } else {
      super.findRun(values, start, found);
    }
  }

  private addValues(list: List, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      const value = list.at(i);
      const hash = hashValue(value);
      const slot = this.slotFor(value, hash);
      this.ids[i] = this.slots[slot] === 0 ? this.insert(slot, hash, value, i) : this.slots[slot] - 1;
    }
  }

  private addSlices({ text, bounds }: TextSlices, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      const from = bounds[2 * i];
      const to = bounds[2 * i + 1];
      const hash = hashText(text, from, to);
      const slot = this.slotForSlice(text, from, to, hash);
      this.ids[i] = this.slots[slot] === 0 ? this.insert(slot, hash, text.slice(from, to), i) : this.slots[slot] - 1;
    }
  }

  /** The slot that holds this value, or the empty one where it belongs. */
  private slotFor(value: Value, hash: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || compare(keys[slots[slot] - 1], value) !== 0)) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private slotForSlice(text: string, from: number, to: number, hash: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || !spells(text, from, to, keys[slots[slot] - 1]))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private insert(slot: number, hash: number, key: Value, index: number): number {
    this.slots[slot] = this.keys.push(key);
    this.slots[slot + 1] = hash;
    if (this.keys.length * 4 > this.slots.length) this.grow();
    return this.open(index);
  }

  private grow(): void {
    const old = this.slots;
    reserveValues(Math.min(2 * this.keys.length, this.ids.length), BYTES_PER_KEY);
    const slots = allocateIndices(old.length * 2);
    const mask = slots.length - 1;
    inRuns(old.length, (start, end) => {
      for (let from = start; from < end; from += 2) {
        if (old[from] === 0) continue;
        let slot = (old[from + 1] << 1) & mask;
        while (slots[slot] !== 0) slot = (slot + 2) & mask;
        slots[slot] = old[from];
        slots[slot + 1] = old[from + 1];
      }
    });
    this.slots = slots;
  }
}

function spells(text: string, from: number, to: number, key: Value): boolean {
  if (typeof key !== "string" || key.length !== to - from) return false;
  for (let i = 0; i < key.length; i++) if (key.charCodeAt(i) !== text.charCodeAt(from + i)) return false;
  return true;
}
