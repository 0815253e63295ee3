import { allocateIndices } from "../storage/buffers.js";
import { inRuns } from "../supervisor.js";
import { Numbering } from "./numbering.js";

const FIRST_SLOTS = 2 ** 12;
/** A table with up to this many slots stays in the cache. */
const CACHED_SLOTS = 2 ** 15;
/** Enough items to tell whether most of a list is distinct. */
const SAMPLE = 2 ** 14;
const MAX_GROWTH = 64;

/** Ids in an open-addressed table that is at most half full. A subclass keeps the keys, and probes. */
export abstract class HashTable extends Numbering {
  /** Two numbers a slot: one more than an id, so that 0 means empty, and its hash. */
  protected slots: Int32Array;
  /** What `prefetch` read. Keeping it stops the engine from dropping the reads. */
  protected prefetched = 0;
  private hashes = new Int32Array(0);

  constructor(length: number, searches: number) {
    super(length);
    // A search that meets an empty slot at once costs a fraction of one that probes on.
    const sparse = Math.min(searches, 32 * length, CACHED_SLOTS);
    this.slots = allocateIndices(2 * powerOfTwo(Math.max(8, sparse, Math.min(2 * length, FIRST_SLOTS))));
  }

  /** Room for the hashes of one run. */
  protected hashesFor(count: number): Int32Array {
    if (this.hashes.length < count) this.hashes = new Int32Array(count);
    return this.hashes;
  }

  /** Brings the slots of a run's hashes into the cache. These reads overlap, where each probe would wait by itself. */
  protected prefetch(count: number): void {
    const { slots, hashes } = this;
    if (slots.length <= 2 * CACHED_SLOTS) return;
    const mask = slots.length - 1;
    let seen = 0;
    for (let i = 0; i < count; i++) seen |= slots[(hashes[i] << 1) & mask];
    this.prefetched = seen;
  }

  /** The id in a slot. An empty one gets a new id, for the item at `index`. */
  protected idAt(slot: number, hash: number, index: number): number {
    const { slots } = this;
    if (slots[slot] !== 0) return slots[slot] - 1;
    const id = this.open(index);
    slots[slot] = id + 1;
    slots[slot + 1] = hash;
    if (this.count * 4 > slots.length) this.grow(index + 1);
    return id;
  }

  private grow(itemsSeen: number): void {
    const old = this.slots;
    const isMostlyDistinct = itemsSeen >= SAMPLE && this.count > 0.9 * itemsSeen;
    const wanted = old.length * (isMostlyDistinct ? MAX_GROWTH : 4);
    const slots = allocateIndices(Math.min(wanted, 2 * powerOfTwo(2 * this.ids.length)));
    inRuns(old.length, (start, end) => moveSlots(old, start, end, slots));
    this.slots = slots;
  }
}

/** Moves a stretch of one table's slots into a larger one. */
export function moveSlots(old: Int32Array, start: number, end: number, slots: Int32Array): void {
  const mask = slots.length - 1;
  for (let from = start; from < end; from += 2) {
    if (old[from] === 0) continue;
    let slot = (old[from + 1] << 1) & mask;
    while (slots[slot] !== 0) slot = (slot + 2) & mask;
    slots[slot] = old[from];
    slots[slot + 1] = old[from + 1];
  }
}

/** The least power of two that is at least `count`. */
function powerOfTwo(count: number): number {
  return 2 ** (32 - Math.clz32(count - 1));
}
