import { allocateNumbers } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { NULL_TAG, type NumberArray, type Numbers } from "../storage/views.js";
import { inRuns } from "../supervisor.js";
import { exactDouble, hashDouble } from "../values/hash.js";
import type { Value } from "../values/value.js";
import { HashTable } from "./hash-table.js";
import type { Searchable } from "./numbering.js";

/** Any doubles. Nan and null, which no double equals, stay outside the table. */
export class HashedNumbers extends HashTable implements Searchable {
  /** The value of each id. */
  private readonly keys: Float64Array;
  private nanId = -1;
  private nullId = -1;

  constructor({ data: doubles, tags }: Numbers, searches: number) {
    super(doubles.length, searches);
    this.keys = allocateNumbers(doubles.length);
    inRuns(doubles.length, (start, end) => this.addRun(doubles, tags, start, end));
  }

  private find(value: Value): number {
    if (value === null) return this.nullId;
    const double = exactDouble(value);
    return double === undefined ? -1 : this.findDouble(double, hashDouble(double));
  }

  findRun(values: List, start: number, found: Int32Array): void {
    const numbers = values.viewNumbers();
    if (numbers) {
      const { data: doubles, tags } = numbers;
      const hashes = this.hashRun(doubles, start, start + found.length);
      for (let i = 0; i < found.length; i++) found[i] = this.findDouble(doubles[start + i], hashes[i]);
      if (tags) for (let i = 0; i < found.length; i++) if (tags[start + i] === NULL_TAG) found[i] = this.nullId;
    } else {
      for (let i = 0; i < found.length; i++) found[i] = this.find(values.at(start + i));
    }
  }

  private hashRun(doubles: NumberArray, start: number, end: number): Int32Array {
    const hashes = this.hashesFor(end - start);
    for (let i = start; i < end; i++) hashes[i - start] = hashDouble(doubles[i]);
    this.prefetch(end - start);
    return hashes;
  }

  private findDouble(double: number, hash: number): number {
    return Number.isNaN(double) ? this.nanId : this.slots[this.slotFor(double, hash)] - 1;
  }

  /** The slot that holds this double, or the empty one where it belongs. */
  private slotFor(double: number, hash: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || keys[slots[slot] - 1] !== double))
      slot = (slot + 2) & mask;
    return slot;
  }

  private addRun(doubles: NumberArray, tags: Uint8Array | undefined, start: number, end: number): void {
    const { ids, keys } = this;
    const hashes = this.hashRun(doubles, start, end);
    for (let i = start; i < end; i++) {
      const double = doubles[i];
      if (tags !== undefined && tags[i] === NULL_TAG) {
        if (this.nullId < 0) this.nullId = this.open(i);
        ids[i] = this.nullId;
      } else if (Number.isNaN(double)) {
        if (this.nanId < 0) this.nanId = this.open(i);
        ids[i] = this.nanId;
      } else {
        const slot = this.slotFor(double, hashes[i - start]);
        if (this.slots[slot] === 0) keys[this.count] = double;
        ids[i] = this.idAt(slot, hashes[i - start], i);
      }
    }
  }
}
