import { allocateIndices } from "../storage/buffers.js";
import { Deferred } from "../storage/deferred.js";
import { SMALL_SHARE } from "../storage/dense.js";
import { type Gaps, listFilled, slotAt } from "../storage/gaps.js";
import type { List } from "../storage/list.js";
import type { Value } from "../values/value.js";
import { gather } from "./rearrange.js";

/** Finding an item among gaps costs about as much as gathering this many. */
const SEARCH_COST = 8;

/** A list without the slots that are gaps. A few items can be read without closing them up. */
export class Gapped extends Deferred {
  private reads = 0;

  /** What is left in each gap must weigh one. */
  constructor(
    readonly slots: List,
    readonly gaps: Gaps,
  ) {
    super(slots.length - gaps.count);
  }

  override get weight(): number {
    return this.slots.weight - this.gaps.count;
  }

  override at(index: number): Value {
    if (this.made || ++this.reads * SEARCH_COST > this.length + SEARCH_COST ** 2) return this.column.at(index);
    return this.slots.at(slotAt(this.gaps, index));
  }

  override sliceStored(start: number, end: number): List | undefined {
    return end - start > this.length * SMALL_SHARE ? super.sliceStored(start, end) : undefined;
  }

  override gatherStored(indices: ArrayLike<number>): List | undefined {
    return indices.length > this.length * SMALL_SHARE ? super.gatherStored(indices) : undefined;
  }

  protected make(): List {
    const filled = allocateIndices(this.length);
    listFilled(this.gaps, filled);
    return gather(this.slots, filled);
  }
}
