// The loops of reductions and scans. Each is copied by `specialised`, so it refers to nothing outside itself, and 1
// stands for the tag of a null. A `+` or a `|` on an argument lets V8 keep it unboxed.
import type { NumberArray } from "../storage/views.js";

type Step = (total: number, item: number) => number;

export type FoldLoop = (
  step: Step,
  first: number,
  data: NumberArray,
  tags: Uint8Array,
  start: number,
  end: number,
) => number;

/** Whether an item is null cannot be predicted, so no loop branches on that alone. */
interface FoldLoops {
  /** For a list without nulls. */
  readonly plain: FoldLoop;
  /** Takes a null as 0. */
  readonly zeroing: FoldLoop;
  /** Asks about an item only if it would change the running result, which for `max` is seldom. */
  readonly skipping: FoldLoop;
}

export const REAL_LOOPS: FoldLoops = {
  plain: (step, first, data, _tags, start, end) => {
    let total = +first;
    for (let i = start | 0; i < end; i++) total = step(total, data[i]);
    return total;
  },
  zeroing: (step, first, data, tags, start, end) => {
    let total = +first;
    for (let i = start | 0; i < end; i++) total = step(total, data[i] * (~tags[i] & 1));
    return total;
  },
  skipping: (step, first, data, tags, start, end) => {
    let total = +first;
    for (let i = start | 0; i < end; i++) {
      const next = step(total, data[i]);
      // A zero may have changed its sign.
      if ((next !== total || next === 0) && tags[i] !== 1) total = next;
    }
    return total;
  },
};

/** These give nan if the running result outgrows a double. */
export const INTEGER_LOOPS: FoldLoops = {
  plain: (step, first, data, _tags, start, end) => {
    let total = +first;
    let i = start | 0;
    // V8 does not unroll loops, and a round costs less than the checks at the head of one.
    for (const last = (end - 1) | 0; i < last; i += 2) {
      const half = step(total, data[i]);
      total = step(half, data[i + 1]);
      if (!(Math.abs(half) <= Number.MAX_SAFE_INTEGER && Math.abs(total) <= Number.MAX_SAFE_INTEGER)) return Number.NaN;
    }
    if (i < end) total = step(total, data[i]);
    if (!(Math.abs(total) <= Number.MAX_SAFE_INTEGER)) return Number.NaN;
    return total;
  },
  zeroing: (step, first, data, tags, start, end) => {
    let total = +first;
    for (let i = start | 0; i < end; i++) {
      total = step(total, data[i] - data[i] * tags[i]);
      if (!(Math.abs(total) <= Number.MAX_SAFE_INTEGER)) return Number.NaN;
    }
    return total;
  },
  skipping: (step, first, data, tags, start, end) => {
    let total = +first;
    for (let i = start | 0; i < end; i++) {
      const next = step(total, data[i]);
      if (next === total || tags[i] === 1) continue;
      if (!(Math.abs(next) <= Number.MAX_SAFE_INTEGER)) return Number.NaN;
      total = next;
    }
    return total;
  },
};

/** Gives false if an integer outgrows a double. */
export function scanLoop(
  step: Step,
  isWhole: boolean,
  data: NumberArray,
  start: number,
  end: number,
  results: NumberArray,
): boolean {
  let total = +results[start - 1];
  for (let i = start | 0; i < end; i++) {
    total = step(total, data[i]);
    if (isWhole && !(Math.abs(total) <= Number.MAX_SAFE_INTEGER)) return false;
    results[i] = total;
  }
  return true;
}
