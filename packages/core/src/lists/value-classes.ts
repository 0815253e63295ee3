import { hashText, hashValue } from "../values/hash.js";
import { compare } from "../values/order.js";
import { inRuns } from "./classes.js";
import { HashedClasses } from "./hashed-classes.js";
import type { List } from "./list.js";
import { TextSlices } from "./text-slices.js";

/** Values of any type. The key of a class is its first item, so nothing is copied, and slices are never cut out. */
export class HashedValues extends HashedClasses {
  constructor(
    private readonly list: List,
    searches: number,
  ) {
    super(list.length, searches);
    inRuns(list.length, (start, end) => this.addRun(start, end));
  }

  protected findRun(values: List, start: number, found: Int32Array): void {
    const hashes = this.hashRun(values, start, start + found.length);
    for (let i = 0; i < found.length; i++) found[i] = this.slots[this.slotFor(values, start + i, hashes[i])] - 1;
  }

  private addRun(start: number, end: number): void {
    const { list, ids } = this;
    const hashes = this.hashRun(list, start, end);
    for (let i = start; i < end; i++) {
      const hash = hashes[i - start];
      ids[i] = this.classAt(this.slotFor(list, i, hash), hash, i);
    }
  }

  private hashRun(values: List, start: number, end: number): Int32Array {
    const hashes = this.hashesFor(end - start);
    if (values instanceof TextSlices) {
      const { text, bounds } = values;
      for (let i = start; i < end; i++) hashes[i - start] = hashText(text, bounds[2 * i], bounds[2 * i + 1]);
    } else {
      for (let i = start; i < end; i++) hashes[i - start] = hashValue(values.at(i));
    }
    this.prefetch(end - start);
    return hashes;
  }

  /** The slot that holds an item of `values`, or the empty one where it belongs. */
  private slotFor(values: List, index: number, hash: number): number {
    const { slots, list, starts } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || !areSame(list, starts[slots[slot] - 1], values, index))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}

function areSame(left: List, i: number, right: List, j: number): boolean {
  if (left instanceof TextSlices && right instanceof TextSlices) return areSameSlices(left, i, right, j);
  const a = left.at(i);
  const b = right.at(j);
  return typeof a === "string" ? a === b : compare(a, b) === 0;
}

function areSameSlices(left: TextSlices, i: number, right: TextSlices, j: number): boolean {
  const from = left.bounds[2 * i];
  const otherFrom = right.bounds[2 * j];
  const length = left.bounds[2 * i + 1] - from;
  if (length !== right.bounds[2 * j + 1] - otherFrom) return false;
  for (let k = 0; k < length; k++) {
    if (left.text.charCodeAt(from + k) !== right.text.charCodeAt(otherFrom + k)) return false;
  }
  return true;
}
