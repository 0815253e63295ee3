// In `sum f'xs` the list is never seen, so it need not be built. But the interpreter could not go on without it, so only
// a body that changes nothing is run this way: should it meet anything unusual, the loop starts again where it was.
import { type List, ListBuilder, type NumberType, numbersOf, type Value, XsError } from "@xs-lang/core";
import { checkItems, type Fold, Reducer, stepFor } from "@xs-lang/core/internal";
import type { LoopFrame } from "@xs-lang/runtime/internal";
import type { Entry } from "./compile.js";

/** Results are reduced about this many at a time, while they are in the cache. */
const BATCH = 8192;

/** What the reduction makes of the frame's results so far and of all that are to come, or `undefined`. */
export function reduceRounds(entry: Entry, frame: LoopFrame, fold: Fold): Value | undefined {
  const { loop, rounds } = frame;
  const at: Pick<LoopFrame, "loop" | "rounds" | "index"> & { results: ListBuilder } = {
    ...{ loop, rounds, index: frame.index },
    results: frame.results,
  };
  const reducer = new Reducer(fold);
  let type: NumberType | undefined;
  try {
    for (let count = 0; ; ) {
      const batch: List = at.results.finish();
      count += batch.length;
      checkItems(count);
      // A word's role promises nothing for other lists, nor for one whose batches differ in type.
      const numbers = numbersOf(batch);
      type ??= batch.length > 0 ? numbers?.type : undefined;
      if (batch.length > 0 && (numbers?.type !== type || !type || type === "mixed" || !stepFor(fold, type)))
        return undefined;
      reducer.addAll(batch);
      if (at.index >= rounds) return type && reducer.result();
      at.results = new ListBuilder(BATCH + 1024);
      while (at.results.length < BATCH && at.index < rounds) if (entry(at) === undefined) return undefined;
    }
  } catch (thrown) {
    if (thrown instanceof XsError && !thrown.fatal) return undefined;
    throw thrown;
  }
}
