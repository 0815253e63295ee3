import { type List, listOfNumbers, type NumberArray, poll, type Value } from "@xs-lang/core";
import {
  allocate,
  allocateBytes,
  boxNumber,
  type Fold,
  fitted,
  resized,
  widthFor,
  widthOf,
} from "@xs-lang/core/internal";
import { Constants, calleeNumbers } from "../generate.js";
import { type Expression, type FoldStep, formOfReals, knownWidth } from "./expression.js";
import { COUNT, LoopWriter, MISFIT, type Sink, TOTAL } from "./loop-writer.js";
import { countByVectors, listByVectors, reduceByVectors } from "./vector-loops.js";

/**
 * Loops run in stretches, which lets Ctrl-C in. The first are short, so that V8 has seen every line before it optimises,
 * and does so for the whole function rather than in mid-loop.
 */
const FIRST_STRETCH = 4;
const MAX_STRETCH = 2048;
const STRETCHES_PER_POLL = 64;
const MAX_REMEMBERED = 500;
/** Warming a generated loop up costs about what it then saves on this many items. */
const WORTH_WARMING = 8_000_000;

interface FusedLoop {
  readonly run: (
    buffers: NumberArray[],
    numbers: Float64Array,
    out: NumberArray | undefined,
    outTags: Uint8Array | undefined,
    from: number,
    to: number,
  ) => boolean;
  stretch: number;
}

/** One evaluation of an expression. A stretch that fails leaves it as it was, so another loop can take over. */
interface Progress {
  numbers?: Float64Array;
  from: number;
  out?: NumberArray;
  tags?: Uint8Array;
}

/** Evaluates expressions by vector loops or else by generated ones. Each method gives `undefined` where an integer or an index does not fit. */
export class FusedLoops {
  private readonly remembered = new Map<string, FusedLoop>();
  /** How many items have gone through each chain of arithmetic on reals. */
  private readonly realWork = new Map<string, number>();
  private stretches = 0;

  /** Fewer than `narrowFrom` integers are not worth a loop for each width that is tried. */
  constructor(private readonly narrowFrom: number) {}

  /** Integers start in the narrowest array, which is widened when one does not fit. */
  toList(expression: Expression): List | undefined {
    const quickly = this.isBetterGenerated(expression, 0) ? undefined : listByVectors(expression);
    if (quickly) return quickly;
    const { type, rounds } = expression;
    const known = knownWidth(expression) ?? (rounds < this.narrowFrom ? 8 : undefined);
    let data = allocate(known ?? 1, rounds);
    const progress: Progress = { from: 0, out: data };
    for (;;) {
      const isDone = this.run(expression, { is: "store", width: known ? undefined : widthOf(data) }, progress);
      const numbers = progress.numbers as Float64Array;
      const count = numbers[COUNT];
      if (isDone)
        return listOfNumbers({ type, data: fitted(data, count), tags: progress.tags && fitted(progress.tags, count) });
      if (numbers[MISFIT] === 0) return undefined;
      data = resized(data, count, widthFor(numbers[MISFIT]), rounds);
      progress.out = data;
      numbers[MISFIT] = 0;
    }
  }

  count(expression: Expression): number | undefined {
    const quickly = countByVectors(expression);
    if (quickly !== undefined) return quickly;
    const progress: Progress = { from: 0 };
    return this.run(expression, { is: "count" }, progress) ? progress.numbers?.[COUNT] : undefined;
  }

  /** Also gives `undefined` for no items, where each word has an answer of its own. */
  reduce(expression: Expression, step: FoldStep, fold: Fold): Value | undefined {
    const quickly = this.isBetterGenerated(expression, 1) ? undefined : reduceByVectors(expression, step, fold);
    if (quickly !== undefined) return quickly;
    const progress: Progress = { from: 0 };
    const numbers = this.run(expression, { is: "reduce", ...step }, progress) ? progress.numbers : undefined;
    // A nan may have come of a null that was taken as 0.
    if (numbers && expression.mayHaveNulls && Number.isNaN(numbers[TOTAL])) return undefined;
    return numbers && numbers[COUNT] > 0
      ? fold.finish(boxNumber(numbers[TOTAL], step.gives), numbers[COUNT])
      : undefined;
  }

  /**
   * Arithmetic on reals needs no checks, so a warm loop that keeps them in registers beats vectors of two that go
   * through memory at each step. `spare` steps cost the vectors nothing, beside what they gain on a reduction.
   */
  private isBetterGenerated(expression: Expression, spare: number): boolean {
    const form = expression.size > spare ? formOfReals(expression) : undefined;
    if (form === undefined) return false;
    const key = spare + form;
    const work = (this.realWork.get(key) ?? 0) + expression.rounds;
    if (this.realWork.size === MAX_REMEMBERED) this.realWork.clear();
    this.realWork.set(key, work);
    return work > WORTH_WARMING;
  }

  private run(expression: Expression, sink: Sink, progress: Progress): boolean {
    const { rounds } = expression;
    const writer = new LoopWriter();
    const loop = this.loopFor(
      `// ${progress.out?.BYTES_PER_ELEMENT}\n${writer.write(expression, sink)}`,
      writer.kernels,
    );
    progress.numbers ??= Float64Array.from(writer.numbers);
    progress.tags ??= writer.tags === true ? allocateBytes(rounds) : writer.tags || undefined;
    const { numbers, out, tags } = progress;
    while (progress.from < rounds) {
      if (++this.stretches % STRETCHES_PER_POLL === 0) poll();
      loop.stretch = Math.min(loop.stretch * 2, MAX_STRETCH);
      const to = Math.min(progress.from + loop.stretch, rounds);
      if (!loop.run(writer.buffers, numbers, out, tags, progress.from, to)) return false;
      progress.from = to;
    }
    return true;
  }

  private loopFor(body: string, kernels: readonly unknown[]): FusedLoop {
    const source = `// ${calleeNumbers(kernels)}\n${body}`;
    let loop = this.remembered.get(source);
    if (loop === undefined) {
      const named = Object.fromEntries(kernels.map((kernel, i) => [`kernel${i}`, kernel]));
      const declaration = `return function fused(buffers, numbers, out, outTags, from, to) {\n${source}\n};`;
      loop = { run: new Constants().evaluate(declaration, named), stretch: FIRST_STRETCH };
      if (this.remembered.size === MAX_REMEMBERED) this.remembered.clear();
      this.remembered.set(source, loop);
    }
    return loop;
  }
}
