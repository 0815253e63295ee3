import type { Groups } from "../distinct/groups.js";
import type { Slots } from "../distinct/slots.js";
import { makeList } from "../lists/builder.js";
import { allocateIndices, allocateScratch } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import type { Indices, NumberArray, Numbers } from "../storage/views.js";
import { poll, specialised } from "../supervisor.js";
import { toDouble } from "../values/numbers.js";
import { sumsBySlot } from "../vectors/groups.js";
import { type Fold, stepFor, unfinished } from "./fold.js";
import { boxNumber, type KernelCase } from "./kernel.js";
import { vectorNameOf } from "./vectorised.js";

type Step = (total: number, item: number) => number;

/** Rows are taken this many at a time: V8 makes better code for a loop that it has seen end. */
const STRETCH = 2 ** 14;

/** What a reduction gives for each group's items, in one pass over the column; `undefined` if it has no such way. */
export function reduceGroups(fold: Fold, column: List, groups: Groups): List | undefined {
  const numbers = column.viewNumbers();
  if (!numbers || numbers.type === "mixed" || (numbers.tags && fold.kernel.takes)) return undefined;
  const step = stepFor(fold, numbers.type);
  if (!step) return undefined;
  const { start, finish } = fold;
  const found = totalsBySlot(fold, step, numbers, groups.bySlot);
  if (!found) return undefined;
  const { totals, counts } = found;
  const results = groups.fromSlots(totals);
  const known = counts && groups.fromSlots(counts);
  if (finish === unfinished && step.gives !== "bool" && !known?.includes(0)) {
    return listOfNumbers({ type: step.gives, data: results });
  }
  const sizes = known ?? groups.sizes;
  return makeList(groups.count, (id) =>
    finish(sizes[id] === 0 ? (start ?? null) : boxNumber(results[id], step.gives), sizes[id]),
  );
}

/** The running results, and the counts unless those are the groups' sizes; `undefined` if an integer outgrows a double. */
function totalsBySlot(
  { start }: Fold,
  step: KernelCase,
  numbers: Numbers,
  { slots, count }: Slots,
): { totals: Float64Array; counts: Int32Array | undefined } | undefined {
  const { data, tags } = numbers;
  const totals = allocateScratch(8, count) as Float64Array;
  if (start !== undefined && !Object.is(toDouble(start), 0)) totals.fill(toDouble(start));
  const isChecked = step.gives === "int";
  const counts = tags || start === undefined ? allocateIndices(count) : undefined;
  const name = start === 0 ? vectorNameOf(step.apply) : undefined;
  const quickly = name === "add" || name === "add reals" ? sumsBySlot(numbers, slots, count) : undefined;
  if (quickly) {
    totals.set(quickly.totals);
    if (quickly.counts) counts?.set(quickly.counts);
    return { totals, counts };
  }
  for (let from = 0; from < data.length; from += STRETCH) {
    const to = Math.min(from + STRETCH, data.length);
    const fits = counts
      ? specialised(
          countingLoop,
          to - from,
          step.apply,
          isChecked,
          slots,
          data,
          tags,
          start === undefined,
          totals,
          counts,
          from,
          to,
        )
      : specialised(plainLoop, to - from, step.apply, isChecked, slots, data, totals, from, to);
    if (!fits) return undefined;
    poll();
  }
  return { totals, counts };
}

function plainLoop(
  step: Step,
  isChecked: boolean,
  slots: Indices,
  data: NumberArray,
  totals: Float64Array,
  from: number,
  to: number,
): boolean {
  const add = (i: number): boolean => {
    const slot = slots[i];
    const next = step(totals[slot], data[i]);
    totals[slot] = next;
    return !isChecked || Math.abs(next) <= Number.MAX_SAFE_INTEGER;
  };
  let i = from | 0;
  // Unrolled, as `gatherLoop` is.
  for (const last = (to - 3) | 0; i < last; i += 4)
    if (!(add(i) && add(i + 1) && add(i + 2) && add(i + 3))) return false;
  for (; i < to; i++) if (!add(i)) return false;
  return true;
}

function countingLoop(
  step: Step,
  isChecked: boolean,
  slots: Indices,
  data: NumberArray,
  tags: Uint8Array | undefined,
  startsWithItem: boolean,
  totals: Float64Array,
  counts: Int32Array,
  from: number,
  to: number,
): boolean {
  for (let i = from | 0; i < to; i++) {
    if (tags !== undefined && tags[i] === 1) continue;
    const slot = slots[i];
    const next = counts[slot]++ === 0 && startsWithItem ? data[i] : step(totals[slot], data[i]);
    if (isChecked && !(Math.abs(next) <= Number.MAX_SAFE_INTEGER)) return false;
    totals[slot] = next;
  }
  return true;
}
