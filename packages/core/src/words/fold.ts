import { inRow } from "../errors.js";
import { makeRows, readRows } from "../lists/by-row.js";
import { allocate, allocateBytes, countOnes } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import { NULL_TAG, type Numbers } from "../storage/views.js";
import { poll, pollAt, specialised } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import { toDouble } from "../values/numbers.js";
import { Stream } from "../values/stream.js";
import type { Value } from "../values/value.js";
import { broadcast2 } from "./broadcast.js";
import { type FoldLoop, INTEGER_LOOPS, REAL_LOOPS, scanLoop } from "./fold-loops.js";
import { boxNumber, type Kernel, type KernelCase, kernelCase, nullRule, type Unboxed, unboxedType } from "./kernel.js";
import { ofNumbers } from "./kernel-items.js";

/** How a reduction or a scan combines items, strictly first to last. */
export interface FoldDefinition {
  /** Gives the next running result from the last one and an item. A bare function takes numbers and gives a real. */
  readonly step: Kernel | ((total: number, item: number) => number);
  /** The running result before any item. Without it the first item is, and a reduction of no items gives null. */
  readonly start?: number;
  /** Whether an item of 0 changes nothing, as in a sum. Lists with nulls are then about twice as fast. */
  readonly ignoresZero?: boolean;
  /** Whether `step` can also combine the running results of two stretches, as in a sum. `moving` is then linear. */
  readonly isAssociative?: boolean;
  /** For a reduction: makes its result of the last running result and the number of items that were not null. */
  readonly finish?: (total: Value, count: number) => Value;
  /** @internal Whether `finish` also takes a list of running results, and gives what it would for each. */
  readonly finishesLists?: boolean;
}

/** The same, ready to run. */
export interface Fold {
  readonly kernel: Kernel;
  readonly start: number | Real | undefined;
  readonly ignoresZero: boolean;
  readonly isAssociative: boolean;
  readonly finish: (total: Value, count: number) => Value;
  /** @internal */
  readonly finishesLists: boolean;
}

/** Items are taken this many at a time: V8 makes better code for a loop that it has seen end. */
const STRETCH = 2 ** 13;

/**
 * The `run` of a word that combines the items of a list or stream, leaving out nulls. It works on unboxed numbers, is
 * fused with the words that make its list, and does all the groups of a table in one pass.
 */
export function reduction(definition: FoldDefinition): (xs: List | Stream) => Value {
  const fold = foldOf(definition);
  return Object.assign((xs: List | Stream) => reduce(fold, xs), { role: { is: "reduce", fold } });
}

/** The `run` of a word that gives the running result at each item of a list. From a null on, that is null. */
export function scan(definition: FoldDefinition): (xs: List) => List {
  const fold = foldOf(definition);
  const combine = broadcast2(fold.kernel);
  const run = (xs: List): List => {
    const numbers = xs.viewNumbers();
    let total: Value | undefined = fold.start;
    const next = (i: number): Value => {
      total = total === undefined ? xs.at(i) : combine(total, xs.at(i));
      return total;
    };
    return (numbers && scanNumbers(fold, numbers)) ?? makeRows(xs.length, next);
  };
  return Object.assign(run, { role: { is: "scan", fold } });
}

export function unfinished(total: Value): Value {
  return total;
}

export function foldOf({
  step,
  start,
  ignoresZero = false,
  isAssociative = false,
  finish = unfinished,
  finishesLists = finish === unfinished,
}: FoldDefinition): Fold {
  const kernel = typeof step === "function" ? { real: step } : step;
  const isWhole = Number.isSafeInteger(start) && kernel.int !== undefined;
  return {
    kernel,
    start: start === undefined || isWhole ? start : new Real(start),
    ignoresZero,
    isAssociative,
    finish,
    finishesLists,
  };
}

/** The one function that does every step of a fold over items of a type, if there is one. */
export function stepFor({ kernel, start }: Fold, type: Unboxed): KernelCase | undefined {
  const first = kernelCase(kernel, start === undefined ? type : (unboxedType(start) as Unboxed), type);
  const next = first && kernelCase(kernel, first.gives, type);
  const isSteady = first && next?.apply === first.apply && next.gives === first.gives && !first.isRounding;
  return isSteady && (start !== undefined || first.gives === type) ? first : undefined;
}

export function reduce(fold: Fold, xs: List | Stream): Value {
  const running = new Reducer(fold);
  if (xs instanceof Stream) readRows(xs, (item) => running.add(item));
  else running.addAll(xs);
  return running.result();
}

/** A reduction that is under way. */
export class Reducer {
  private total: Value | undefined;
  private count = 0;
  private combine: ((a: Value, b: Value) => Value) | undefined = undefined;

  constructor(private readonly fold: Fold) {
    this.total = fold.start;
  }

  result(): Value {
    return this.fold.finish(this.total ?? null, this.count);
  }

  add(item: Value): void {
    if (item === null) return;
    this.total = this.total === undefined ? item : this.step(this.total, item);
    this.count++;
  }

  addAll(list: List): void {
    const numbers = list.viewNumbers();
    for (let i = 0; i < list.length; ) {
      // The first items settle the type of the running result. After an overflow the rest go one by one too.
      const step = numbers && this.steadyStep(numbers);
      const end = Math.min(list.length, i + (step ? STRETCH : 1));
      if (step && this.addStretch(step, numbers, i, end)) i = end;
      for (; i < end; i++) {
        pollAt(i);
        try {
          this.add(list.at(i));
        } catch (thrown) {
          throw inRow(thrown, i);
        }
      }
    }
  }

  private step(total: Value, item: Value): Value {
    const { kernel } = this.fold;
    const quickly = kernel.takes ? undefined : ofNumbers(kernel, total, item);
    if (quickly !== undefined) return quickly;
    if (typeof total === "bigint") poll();
    this.combine ??= broadcast2(kernel);
    return this.combine(total, item);
  }

  private steadyStep({ type }: Numbers): KernelCase | undefined {
    const own = unboxedType(this.total ?? null);
    if (!own || (type === "mixed" && own !== "real")) return undefined;
    const step = kernelCase(this.fold.kernel, own, type === "mixed" ? "real" : type);
    return step?.gives === own && !step.isRounding ? step : undefined;
  }

  private addStretch({ apply, gives }: KernelCase, { data, tags }: Numbers, start: number, end: number): boolean {
    const first = toDouble(this.total as Real);
    const run = (loop: FoldLoop): number =>
      specialised(loop, end - start, apply, first, data, tags as Uint8Array, start, end);
    const loops = gives === "int" ? INTEGER_LOOPS : REAL_LOOPS;
    let total = !tags ? run(loops.plain) : this.fold.ignoresZero ? run(loops.zeroing) : Number.NaN;
    // What stands in a null's place may have been infinite or nan.
    if (tags && Number.isNaN(total)) total = run(loops.skipping);
    if (gives === "int" && Number.isNaN(total)) return false;
    this.total = boxNumber(total, gives);
    this.count += end - start - (tags ? countOnes(tags.subarray(start, end)) : 0);
    if (end < data.length) poll();
    return true;
  }
}

export function scanNumbers(fold: Fold, { type, data, tags }: Numbers): List | undefined {
  const step = type === "mixed" || (tags && nullRule(fold.kernel) !== "null") ? undefined : stepFor(fold, type);
  if (!step || data.length === 0) return undefined;
  const firstNull = tags?.indexOf(NULL_TAG) ?? -1;
  const end = firstNull < 0 ? data.length : firstNull;
  const results = allocate(step.gives === "bool" ? 1 : 8, data.length);
  results[0] = fold.start === undefined ? data[0] : step.apply(toDouble(fold.start), data[0]);
  const isWhole = step.gives === "int";
  if (isWhole && !Number.isSafeInteger(results[0])) return undefined;
  for (let start = 1; start < end; start += STRETCH) {
    if (start > 1) poll();
    const stop = Math.min(end, start + STRETCH);
    if (!specialised(scanLoop, end, step.apply, isWhole, data, start, stop, results)) return undefined;
  }
  const nulls = firstNull < 0 ? undefined : allocateBytes(data.length).fill(NULL_TAG, firstNull);
  return listOfNumbers({ type: step.gives, data: results, tags: nulls });
}
