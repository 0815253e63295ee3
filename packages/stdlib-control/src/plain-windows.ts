// `moving` on numbers with no nulls. It combines them in the same order as `windows` in moving.ts, without boxing any.
import { allocateNumbers, type List, listOfNumbers, NULL_TAG, type NumberArray, poll, toDouble } from "@xs-lang/core";
import { allocateBytes, type Fold, type KernelCase, specialised } from "@xs-lang/core/internal";

const STRETCH = 2 ** 13;

/** Gives `undefined` if an integer outgrows a double, or if the fold must finish each window by itself. */
export function plainWindows(fold: Fold, step: KernelCase, data: NumberArray, size: number): List | undefined {
  if (!fold.finishesLists || step.gives === "bool") return undefined;
  const { length } = data;
  const totals = allocateNumbers(length);
  const hasStart = fold.start !== undefined;
  const first = toDouble(fold.start ?? 0);
  const isWhole = step.gives === "int";
  const stretch = size * Math.ceil(STRETCH / size);
  for (let start = 0; start < length; start += stretch) {
    if (start > 0) poll();
    const end = Math.min(length, start + stretch);
    if (!specialised(windowLoop, length, step.apply, hasStart, isWhole, first, data, size, start, end, totals))
      return undefined;
  }
  const tags = size > 1 ? allocateBytes(length).fill(NULL_TAG, 0, size - 1) : undefined;
  return fold.finish(listOfNumbers({ type: step.gives, data: totals, tags }), size) as List;
}

/** Each block's running results go forwards, and then those of the block before go backwards to join them. */
function windowLoop(
  combine: KernelCase["apply"],
  hasStart: boolean,
  isWhole: boolean,
  first: number,
  data: NumberArray,
  size: number,
  from: number,
  to: number,
  totals: Float64Array,
): boolean {
  const limit = Number.MAX_SAFE_INTEGER;
  for (let block = from | 0; block < to; block += size) {
    const end = Math.min(block + size, to);
    let total = 0;
    for (let i = block; i < end; i++) {
      const own = hasStart ? combine(first, data[i]) : +data[i];
      total = i === block ? own : combine(total, own);
      if (isWhole && !(Math.abs(own) <= limit && Math.abs(total) <= limit)) return false;
      totals[i] = total;
    }
    for (let i = block - 1; i > block - size && i > 0; i--) {
      const own = hasStart ? combine(first, data[i]) : +data[i];
      total = i === block - 1 ? own : combine(own, total);
      const last = i + size - 1;
      const window = last < end ? combine(total, totals[last]) : 0;
      if (isWhole && !(Math.abs(total) <= limit && Math.abs(window) <= limit)) return false;
      if (last < end) totals[last] = window;
    }
  }
  return true;
}
