import { List, ListBuilder, type Loop, Stream, type Value } from "@xs-lang/core";
import { Builtin, compress, type Fold, toCount } from "@xs-lang/core/internal";
import { flagOf } from "../calling/feedback.js";
import { toResult } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";
import { CodeFrame } from "./code-frame.js";
import { Frame } from "./frame.js";
import { asVerdict, takeOnlyResult, takeTestResult } from "./results.js";

/** What a loop is waiting for. */
export type LoopStage = "round" | "test" | "body";

/** Whether the body of such a loop sees only its arguments. */
export function isIsolated(kind: Loop["kind"]): boolean {
  return kind !== "times" && kind !== "while" && kind !== "each";
}

/** A loop's number of rounds; for a fold or a scan the first item counts as one. */
function roundsOf(loop: Loop): number {
  if (loop.kind === "while") return Number.POSITIVE_INFINITY;
  return loop.kind === "times" ? loop.count : loop.items.length;
}

export function spliceInto(results: ListBuilder, result: Value): void {
  if (result instanceof List) for (let i = 0; i < result.length; i++) results.push(result.at(i));
  else if (result instanceof Stream) result.read((item) => results.push(item));
  else results.push(result);
}

/** Runs any {@link Loop}. Its state is open, because compiled code takes over and hands back between any two tokens. */
export class LoopFrame extends Frame {
  stage: LoopStage = "round";
  /** The round that is running or is next. */
  index = 0;
  /** The loop ends when `index` gets here. */
  rounds: number;
  /** The running result of a fold or a scan. */
  total: Value = null;
  private readonly outerBase: number;

  constructor(
    engine: Engine,
    public loop: Loop,
    /** What the loop has collected; for a filter, the verdicts. */
    readonly results = new ListBuilder(roundsOf(loop)),
  ) {
    super();
    this.rounds = roundsOf(loop);
    this.outerBase = isIsolated(loop.kind) ? engine.stack.isolate() : -1;
  }

  static start(engine: Engine, loop: Loop): LoopFrame {
    const frame = new LoopFrame(engine, loop);
    if (loop.kind === "fold" || loop.kind === "scan") {
      frame.total = loop.items.at(frame.index++);
      if (loop.kind === "scan") frame.results.push(frame.total);
    }
    return frame;
  }

  resume(engine: Engine): void {
    if (this.stage === "test") {
      this.afterTest(engine);
      return;
    }
    if (this.stage === "body") {
      this.collect(engine);
      this.index++;
      this.stage = "round";
    }
    if (this.index >= this.rounds) this.finish(engine);
    else if (!engine.accelerator?.loop(this)) this.startRound(engine);
  }

  private startRound(engine: Engine): void {
    const { loop, index } = this;
    const { stack } = engine;
    engine.budget.step();
    this.stage = loop.kind === "while" ? "test" : "body";
    if (loop.kind !== "while" && loop.kind !== "times") {
      if (loop.others) stack.push(loop.others.at(index));
      stack.push(loop.items.at(index));
      if (loop.kind === "fold" || loop.kind === "scan") stack.push(this.total);
    }
    if (loop.kind === "while") engine.call(loop.test);
    else if (loop.kind === "times") engine.call(loop.body);
    else engine.callAsIs(loop.body);
  }

  override leave(engine: Engine): void {
    if (this.outerBase >= 0) engine.stack.reveal(this.outerBase);
  }

  private afterTest(engine: Engine): void {
    const { body } = this.loop;
    const result = takeTestResult(engine.stack);
    const count = this.index === 0 && typeof result !== "boolean" ? toCount(result) : undefined;
    if (count !== undefined) {
      this.loop = { kind: "times", body, count };
      this.rounds = count;
      this.stage = "round";
    } else if (asVerdict(result)) {
      this.stage = "body";
      engine.call(body);
    } else {
      engine.pop();
    }
  }

  private collect({ stack }: Engine): void {
    const { kind } = this.loop;
    if (kind === "map") while (stack.depth > 0) this.results.push(stack.pop());
    else if (kind === "splice") for (const result of stack.take(stack.depth)) spliceInto(this.results, result);
    else if (kind === "mapOne") this.results.push(takeOnlyResult(stack));
    else if (kind === "filter") this.results.push(asVerdict(takeOnlyResult(stack)));
    else if (kind === "fold" || kind === "scan") this.total = takeOnlyResult(stack);
    if (kind === "scan") this.results.push(this.total);
  }

  /** The reduction that the very next token would apply to this map's results, as in `sum f'xs`. */
  nextReduction({ frames, isNextAwaited }: Engine): Fold | undefined {
    const { kind } = this.loop;
    const below = frames.at(-2);
    if ((kind !== "map" && kind !== "splice") || isNextAwaited) return undefined;
    const next =
      below instanceof CodeFrame && below.next < below.end ? below.code.ops[below.next].cell?.value : undefined;
    const role =
      next instanceof Builtin && !next.isOperator && next.word.effects === "none" ? next.word.role : undefined;
    return role?.is === "reduce" && !role.fold.kernel.takes ? role.fold : undefined;
  }

  /** Ends the loop and that token too, with what the reduction gave. */
  finishReduced(engine: Engine, result: Value): void {
    engine.pop();
    const below = engine.frames.at(-1) as CodeFrame;
    below.op = below.code.ops[below.next++];
    engine.stack.push(toResult(result));
    below.op.seen |= flagOf(engine.stack.peek());
  }

  private finish(engine: Engine): void {
    const { loop, results } = this;
    engine.pop();
    if (loop.kind === "fold") engine.stack.push(this.total);
    else if (loop.kind === "filter") engine.stack.push(compress(loop.items, results.finish()));
    else if (isIsolated(loop.kind)) engine.stack.push(results.finish());
  }
}
