import { type List, poll, Real, type Value } from "@xs-lang/core";
import { allocateBytes, allocateNumbers, BoolList, IntList, RealList, type Unboxed } from "@xs-lang/core/internal";
import { Constants, calleeNumbers } from "../generate.js";
import type { Expression, Step } from "./expression.js";
import { COUNT, LoopWriter, type Sink, TOTAL } from "./loop-writer.js";

/**
 * Loops run in stretches, which lets Ctrl-C in. The first are short, so that V8 has seen every line before it optimises,
 * and does so for the whole function rather than in mid-loop.
 */
const FIRST_STRETCH = 4;
const MAX_STRETCH = 2048;
const STRETCHES_PER_POLL = 64;
const MAX_REMEMBERED = 500;

type Buffer = Float64Array | Uint8Array;

interface FusedLoop {
  readonly run: (
    buffers: Buffer[],
    numbers: Float64Array,
    out: Buffer | undefined,
    from: number,
    to: number,
  ) => boolean;
  stretch: number;
}

/** Evaluates expressions by generated loops. Each method gives `undefined` where an integer or an index does not fit. */
export class FusedLoops {
  private readonly remembered = new Map<string, FusedLoop>();
  private stretches = 0;

  toList(expression: Expression): List | undefined {
    const { type, rounds } = expression;
    const out = type === "bool" ? allocateBytes(rounds) : allocateNumbers(rounds);
    const count = this.run(expression, { is: "store" }, out)?.[COUNT];
    if (count === undefined) return undefined;
    const items = count === rounds ? out : out.slice(0, count);
    if (items instanceof Uint8Array) return new BoolList(items);
    return type === "int" ? new IntList(items) : new RealList(items);
  }

  count(expression: Expression): number | undefined {
    return this.run(expression, { is: "count" })?.[COUNT];
  }

  /** Also gives `undefined` for no items, where each word has an answer of its own. */
  reduce(expression: Expression, step: Step, asMean: boolean): Value | undefined {
    const numbers = this.run(expression, { is: "reduce", ...step });
    if (!numbers || numbers[COUNT] === 0) return undefined;
    return asMean ? new Real(numbers[TOTAL] / numbers[COUNT]) : box(numbers[TOTAL], step.gives);
  }

  private run(expression: Expression, sink: Sink, out?: Buffer): Float64Array | undefined {
    const writer = new LoopWriter();
    const loop = this.loopFor(`// ${expression.type}\n${writer.write(expression, sink)}`, writer.kernels);
    const numbers = Float64Array.from(writer.numbers);
    for (let from = 0; from < expression.rounds; ) {
      if (++this.stretches % STRETCHES_PER_POLL === 0) poll();
      loop.stretch = Math.min(loop.stretch * 2, MAX_STRETCH);
      const to = Math.min(from + loop.stretch, expression.rounds);
      if (!loop.run(writer.buffers, numbers, out, from, to)) return undefined;
      from = to;
    }
    return numbers;
  }

  private loopFor(body: string, kernels: readonly unknown[]): FusedLoop {
    const source = `// ${calleeNumbers(kernels)}\n${body}`;
    let loop = this.remembered.get(source);
    if (loop === undefined) {
      const named = Object.fromEntries(kernels.map((kernel, i) => [`kernel${i}`, kernel]));
      const declaration = `return function fused(buffers, numbers, out, from, to) {\n${source}\n};`;
      loop = { run: new Constants().evaluate(declaration, named), stretch: FIRST_STRETCH };
      if (this.remembered.size === MAX_REMEMBERED) this.remembered.clear();
      this.remembered.set(source, loop);
    }
    return loop;
  }
}

function box(double: number, type: Unboxed): Value {
  if (type === "real") return new Real(double);
  return type === "bool" ? double !== 0 : double;
}
