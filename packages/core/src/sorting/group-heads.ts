import type { Groups } from "../distinct/groups.js";
import { makeList } from "../lists/builder.js";
import { allocateIndices, allocateScratch } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import type { Indices, NumberArray } from "../storage/views.js";
import { inRuns, specialised } from "../supervisor.js";

/** Keeping more than this many in order by insertion costs more than sorting. */
const MOST_KEPT = 32;

/** The first `count` items of each group once sorted, without sorting it; `undefined` if that is no quicker. */
export function groupHeads(column: List, groups: Groups, count: number, descending: boolean): List | undefined {
  const numbers = column.viewNumbers();
  const { slots, count: slotCount } = groups.bySlot;
  if (!numbers || count < 1 || count > MOST_KEPT || slotCount * count > 2 * slots.length) return undefined;
  // Each slot's best keys so far, best first, and their rows. A key is the larger the earlier it sorts.
  const keys = (allocateScratch(8, slotCount * count) as Float64Array).fill(-Infinity);
  const rows = allocateIndices(slotCount * count);
  let isOrdinary = true;
  inRuns(slots.length, (from, to) => {
    const { data, tags } = numbers;
    isOrdinary &&= specialised(
      keepLoop,
      to - from,
      slots,
      data,
      tags,
      descending ? 1 : -1,
      count,
      keys,
      rows,
      from,
      to,
    );
  });
  if (!isOrdinary) return undefined;
  const { firsts, sizes } = groups;
  return makeList(groups.count, (id) => {
    const start = slots[firsts[id]] * count;
    return makeList(Math.min(count, sizes[id]), (i) => column.at(rows[start + i]));
  });
}

/** Gives false at nan, or at a number so large that null's key would not be less. */
function keepLoop(
  slots: Indices,
  data: NumberArray,
  tags: Uint8Array | undefined,
  sign: number,
  count: number,
  keys: Float64Array,
  rows: Int32Array,
  from: number,
  to: number,
): boolean {
  for (let row = from | 0; row < to; row++) {
    const isNull = tags !== undefined && tags[row] === 1;
    if (!isNull && !(Math.abs(data[row]) < Number.MAX_VALUE)) return false;
    const key = sign * (isNull ? -Number.MAX_VALUE : data[row]);
    const start = slots[row] * count;
    let place = start + count - 1;
    if (key <= keys[place]) continue;
    for (; place > start && key > keys[place - 1]; place--) {
      keys[place] = keys[place - 1];
      rows[place] = rows[place - 1];
    }
    keys[place] = key;
    rows[place] = row;
  }
  return true;
}
