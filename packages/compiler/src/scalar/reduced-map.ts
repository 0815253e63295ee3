// In `sum f'xs` the list is never seen, so it need not be built. But the interpreter could not go on without it, so only
// a body that changes nothing is run this way: should it meet anything unusual, the loop starts again where it was.
import { type ListBuilder, listOfNumbers, type Numeric, toDouble, type Value, XsError } from "@xs-lang/core";
import { checkItems, type Fold, Reducer, stepFor, type Unboxed, unboxedType } from "@xs-lang/core/internal";
import type { LoopFrame } from "@xs-lang/runtime/internal";
import type { Entry } from "./compile.js";

/** Results are reduced this many at a time, while they are in the cache. */
const BATCH = 4096;

/** What the reduction makes of the frame's results so far and of all that are to come, or `undefined`. */
export function reduceRounds(entry: Entry, frame: LoopFrame, fold: Fold): Value | undefined {
  const { loop, rounds, index } = frame;
  try {
    const earlier = frame.results.finish();
    const type = earlier.length > 0 ? unboxedType(earlier.at(0)) : undefined;
    if (!type || !stepFor(fold, type)) return undefined;
    const results = new ReducedResults(fold, type);
    for (const item of earlier) results.push(item);
    const at: Pick<LoopFrame, "loop" | "rounds" | "index"> & { results: Results } = { loop, rounds, index, results };
    while (at.index < rounds) if (entry(at) === undefined) return undefined;
    return results.result();
  } catch (thrown) {
    if (thrown instanceof XsError && !thrown.fatal) return undefined;
    throw thrown;
  }
}

type Results = Pick<ListBuilder, "push" | "pushInteger" | "pushReal" | "pushBoolean">;

/** Stands in for a loop's builder. A word's role promises nothing for a list of several types, so it refuses a second. */
class ReducedResults implements Results {
  private readonly reducer: Reducer;
  private readonly batch = new Float64Array(BATCH);
  private length = 0;
  private count = 0;

  constructor(
    fold: Fold,
    private readonly type: Unboxed,
  ) {
    this.reducer = new Reducer(fold);
  }

  push(value: Value): void {
    if (value === null) this.count++;
    else if (unboxedType(value) === this.type) this.add(this.type, toDouble(value as Numeric));
    else this.add(undefined, 0);
  }

  pushInteger(whole: number): void {
    this.add("int", whole);
  }

  pushReal(double: number): void {
    this.add("real", double);
  }

  pushBoolean(flag: boolean): void {
    this.add("bool", Number(flag));
  }

  result(): Value {
    this.flush();
    return this.reducer.result();
  }

  private add(type: Unboxed | undefined, double: number): void {
    if (type !== this.type) throw new XsError("type", "the results are not all of one type");
    this.batch[this.length++] = double;
    if (this.length === BATCH) this.flush();
  }

  private flush(): void {
    this.count += this.length;
    checkItems(this.count);
    this.reducer.addAll(listOfNumbers({ type: this.type, data: this.batch.subarray(0, this.length) }));
    this.length = 0;
  }
}
