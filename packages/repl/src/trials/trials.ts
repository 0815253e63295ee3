import { type Note, XsError } from "@xs-lang/core";
import type { Source } from "@xs-lang/parser";
import type { Interpreter, RunOptions } from "@xs-lang/runtime";
import { CANVAS, type Chart, type ChartLine, type PlotSize } from "@xs-lang/stdlib-plot/internal";
import { type Failure, failureOf, type Remark, remarkOf, stopped } from "../session/failure.js";
import { type Holdings, holdingsOf } from "../session/holdings.js";
import type { Timeline } from "../session/timeline.js";
import { Recorded } from "./trail.js";
import type { Budget, Watchdog } from "./watchdog.js";

/** What came of trying a line. With an effect in its way it has both the values up to there and a failure. */
export interface Tried {
  readonly holdings?: Holdings;
  readonly failure?: Failure;
  /** The first that it gave. */
  readonly note?: Remark;
  /** The last that it would print. */
  readonly chart?: readonly ChartLine[];
}

export const PREVIEW_BUDGET: Budget = { milliseconds: 1000, bytes: 256 * 2 ** 20 };

export function sourceOf(text: string): Source {
  return { name: "input", text };
}

/** Work that has no effect, and after which the interpreter is put back to the state that stands. */
export class Trials {
  constructor(
    private readonly interpreter: Interpreter,
    private readonly watchdog: Watchdog,
    private readonly timeline: Timeline,
  ) {}

  get standing(): Holdings {
    return this.timeline.now;
  }

  /** Tries a line within a preview's budget. Given room for a chart, it draws one where it would have stopped to print. */
  line(text: string, chartRoom?: PlotSize): Tried {
    const { interpreter } = this;
    const source = sourceOf(text);
    const found: { holdings?: Holdings; chart?: ChartLine[]; note?: Remark } = {};
    let chart: Chart | undefined;
    const canvas = (made: Chart): void => {
      chart = made;
    };
    const attempt = (options: RunOptions, look?: () => void): Failure | undefined => {
      if (chartRoom) interpreter.write(CANVAS, canvas);
      return this.run(source, PREVIEW_BUDGET, options, look);
    };
    const onNote = (note: Note): void => {
      found.note = remarkOf(note, source);
    };
    const failure = attempt({ onNote }, () => {
      found.chart = chartRoom && interpreter.within(() => chart?.draw(chartRoom));
      found.holdings = holdingsOf(interpreter);
    });
    if (failure?.kind !== "effect") return failure ? { failure } : found;

    // A run that stops takes its stack back, so a second one watches for the last token of the line that it reaches.
    let { place } = failure;
    const onStep: RunOptions["onStep"] = (span, depth) => {
      if (depth > 0 || span.source !== source) return;
      found.holdings = holdingsOf(interpreter);
      place = failure.place ?? { start: span.start, end: span.end };
    };
    return attempt({ onStep })?.kind === "effect" ? { ...found, failure: { ...failure, place } } : { failure };
  }

  /** Runs without effects, calls `look` if the run reaches its end, and takes it all back. */
  run(source: Source, budget: Budget, options: RunOptions, look?: () => void): Failure | undefined {
    try {
      this.watchdog.watch(() => {
        this.interpreter.run(source, { ...options, withoutEffects: true });
        // `try` may have caught the refusal of memory, and gone a way that the real run would not.
        if (this.watchdog.overrun === "large") throw new XsError("limit", "the trial took too much memory");
        look?.();
      }, budget);
      return undefined;
    } catch (thrown) {
      if (thrown instanceof Recorded) return undefined;
      const { overrun } = this.watchdog;
      const failure = failureOf(thrown, source);
      const isOver = overrun === "large" || (overrun === "slow" && failure.kind === "interrupt");
      return isOver ? stopped("budget", `too ${overrun} to preview; Enter runs it`) : failure;
    } finally {
      this.rewind();
    }
  }

  /** Does work on values that may be long, or be stopped. */
  examine(work: () => void, budget?: Budget): Failure | undefined {
    try {
      this.watchdog.watch(() => this.interpreter.within(work), budget);
      return undefined;
    } catch (thrown) {
      this.rewind();
      return failureOf(thrown);
    }
  }

  rewind(): void {
    this.interpreter.restore(this.timeline.now.snapshot);
  }
}
