import { allocateCodes, allocateIndices, gatherArray } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import type { Indices } from "../storage/views.js";
import { poll, specialised } from "../supervisor.js";
import { sizesByVectors } from "../vectors/groups.js";
import { type Slots, slotsOfRows } from "./slots.js";

/** Rows sorted into groups by their keys, in order of first appearance. Each part is worked out when it is asked for. */
export class Groups {
  /** The first row of each group. They ascend. */
  readonly firsts: Int32Array;
  /** @internal Work over all rows goes by slot, which is at hand, and only its results are put in order. */
  readonly bySlot: Slots;
  private known: { ids?: Indices; sizes?: Int32Array; starts?: Int32Array; rows?: Int32Array } = {};

  /** @internal */
  constructor(bySlot: Slots) {
    this.bySlot = bySlot;
    this.firsts = bySlot.firsts ?? firstsOf(bySlot);
  }

  /** The groups of `length` rows with these columns as their keys. Keys are the same when `compare` gives 0. */
  static of(columns: readonly List[], length: number): Groups {
    return new Groups(slotsOfRows(columns, length));
  }

  /** How many groups there are. */
  get count(): number {
    return this.firsts.length;
  }

  /** The group of each row. */
  get ids(): Indices {
    const { bySlot } = this;
    this.known.ids ??= bySlot.firsts
      ? bySlot.slots
      : gatherArray(
          this.toSlots(allocateCodes(bySlot.count, this.count), (id) => id),
          bySlot.slots,
        );
    return this.known.ids;
  }

  /** How many rows each group has. */
  get sizes(): Int32Array {
    if (!this.known.sizes) {
      const { slots, count } = this.bySlot;
      this.known.sizes = this.fromSlots(sizesOfSlots(slots, count));
    }
    return this.known.sizes;
  }

  /** Where each group starts in `rows`, and then the end. */
  get starts(): Int32Array {
    if (!this.known.starts) {
      const { sizes } = this;
      const starts = allocateIndices(sizes.length + 1);
      for (let id = 0; id < sizes.length; id++) starts[id + 1] = starts[id] + sizes[id];
      this.known.starts = starts;
    }
    return this.known.starts;
  }

  /** All the rows, group after group, each group's in order. */
  get rows(): Int32Array {
    if (!this.known.rows) {
      const { slots } = this.bySlot;
      const rows = allocateIndices(slots.length);
      specialised(rowLoop, slots.length, slots, this.startsBySlot(), rows);
      this.known.rows = rows;
    }
    return this.known.rows;
  }

  /** @internal A new array of `starts` for each slot, which dealing moves along. */
  startsBySlot(): Int32Array {
    const { starts } = this;
    poll();
    return this.toSlots(allocateIndices(this.bySlot.count), (id) => starts[id]);
  }

  /** @internal What an array has for each slot, for each group. */
  fromSlots<Items extends Indices | Float64Array>(items: Items): Items {
    return this.bySlot.firsts ? items : gatherArray(items, gatherArray(this.bySlot.slots, this.firsts));
  }

  private toSlots<Items extends Indices>(items: Items, itemFor: (id: number) => number): Items {
    const { firsts } = this;
    const { slots } = this.bySlot;
    for (let id = 0; id < firsts.length; id++) items[slots[firsts[id]]] = itemFor(id);
    return items;
  }
}

function firstsOf({ slots, count, used }: Slots): Int32Array {
  const firsts = allocateIndices(Math.min(used, slots.length));
  const isSeen = allocateCodes(count, 2);
  return firsts.subarray(0, specialised(firstLoop, slots.length, slots, isSeen, firsts));
}

/** Stops once every slot has been seen, which is usually soon. */
function firstLoop(slots: Indices, isSeen: Indices, firsts: Int32Array): number {
  let found = 0;
  for (let i = 0; i < slots.length; i++) {
    if (isSeen[slots[i]] !== 0) continue;
    isSeen[slots[i]] = 1;
    firsts[found++] = i;
    if (found === firsts.length) break;
  }
  return found;
}

/** How many of the items have each slot below `count`. */
export function sizesOfSlots(slots: Indices, count: number): Int32Array {
  const sizes = allocateIndices(count);
  const quickly = sizesByVectors(slots, count);
  if (quickly) sizes.set(quickly);
  else specialised(countLoop, slots.length, slots, sizes);
  return sizes;
}

/** Unrolled, as `gatherLoop` is. */
function countLoop(slots: Indices, sizes: Int32Array): void {
  let i = 0;
  for (const last = slots.length - 3; i < last; i += 4) {
    sizes[slots[i]]++;
    sizes[slots[i + 1]]++;
    sizes[slots[i + 2]]++;
    sizes[slots[i + 3]]++;
  }
  for (; i < slots.length; i++) sizes[slots[i]]++;
}

export function rowLoop(slots: Indices, places: Int32Array, rows: Int32Array): void {
  for (let i = 0; i < slots.length; i++) rows[places[slots[i]]++] = i;
}
