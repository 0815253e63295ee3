import { Exit, type Host } from "@xs-lang/core";
import { tokenize } from "@xs-lang/lexer";
import type { Source } from "@xs-lang/parser";
import type { Interpreter } from "@xs-lang/runtime";
import { COLUMNS } from "@xs-lang/stdlib-plot/internal";
import { type Completion, complete, type ListFolder } from "../completion/completion.js";
import { statementStart, tableFunctionsIn } from "../completion/line-parts.js";
import { printable } from "../text/width.js";
import { Lookout } from "../trials/lookout.js";
import { type Step, type Trail, TrailRecorder } from "../trials/trail.js";
import { PREVIEW_BUDGET, sourceOf, Trials } from "../trials/trials.js";
import { type Budget, type Guard, Watchdog } from "../trials/watchdog.js";
import { type Detail, detailOf } from "../values/detail.js";
import { type Sample, sampleOf } from "../values/sample.js";
import { type Summary, summarize } from "../values/summary.js";
import { type Failure, failureOf } from "./failure.js";
import { type NameHelp, variableHelp, wordHelp } from "./help.js";
import { type Holdings, holdingsOf, keptDepth } from "./holdings.js";
import { scriptOf } from "./script.js";
import { type StackView, viewOf } from "./stack-view.js";
import { type Entry, type Moment, Timeline } from "./timeline.js";

/** Options of {@link Session}. */
export interface SessionOptions {
  /** Makes the interpreter. It must be given this host, through which the session stops previews. */
  readonly createInterpreter: (host: Host) => Interpreter;
  readonly host?: Host;
  /** Without one, only programs that ask whether to stop can be stopped. */
  readonly guard?: Guard;
  /** For completing paths. */
  readonly listFolder?: ListFolder;
}

/** A value that an entry left. */
export interface Result extends Summary {
  /** Its place below the top of the stack. */
  readonly index: number;
  readonly sample?: Sample;
  /** @internal */
  readonly detail?: Detail;
}

/** What came of an entry. */
export interface Outcome {
  /** The top of what it added to the stack, deepest first. */
  readonly results: readonly Result[];
  /** How many values it added. */
  readonly added: number;
  /** The stack and the variables are then as they were. */
  readonly failure?: Failure;
  readonly hadEffects: boolean;
  /** It needed the memory that undo was holding. */
  readonly forgotUndo: boolean;
  /** It called `exit`. */
  readonly exitStatus?: number;
}

/** What a line would do. With an effect in its way it has both: the state up to there, and why it stopped. */
export interface Preview {
  readonly view?: StackView;
  readonly failure?: Failure;
}

/** The state that stands. */
export interface Overview {
  readonly view: StackView;
  readonly variables: readonly NameHelp[];
  /** What the variable `prompt` gives, or else `xs> `. */
  readonly prompt: string;
  /** Why that variable gave no prompt. */
  readonly promptProblem?: string;
}

export const DEFAULT_PROMPT = "xs> ";
/** The user has asked for this, and waits. */
const STEP_BUDGET: Budget = { milliseconds: 5000, bytes: 1024 * 2 ** 20 };
const MOST_RESULTS = 10;
const RESULT_LENGTH = 1000;

/** An interpreter as a prompt needs it. All that its methods give is plain data of a bounded size. */
export class Session {
  readonly interpreter: Interpreter;
  /** @internal */
  readonly trials: Trials;
  /** @internal */
  readonly lookout: Lookout;
  private readonly watchdog: Watchdog;
  private readonly timeline: Timeline;
  private readonly listFolder: ListFolder | undefined;
  private forgotUndo = false;
  private lastPrompt = DEFAULT_PROMPT;

  constructor({ createInterpreter, host = {}, guard = (work) => work(), listFolder }: SessionOptions) {
    this.watchdog = new Watchdog(host, guard, (bytes) => {
      const released = this.timeline.release(bytes);
      this.forgotUndo ||= released;
      return released;
    });
    this.interpreter = createInterpreter(this.watchdog.host);
    this.timeline = new Timeline(this.capture());
    this.trials = new Trials(this.interpreter, this.watchdog, this.timeline);
    this.lookout = new Lookout(this.trials);
    this.listFolder = listFolder;
  }

  /** Changes the state in a way that is no entry and cannot be undone, such as loading data at the start. */
  prepare(work: (interpreter: Interpreter) => void): Outcome {
    return this.change(
      () => work(this.interpreter),
      undefined,
      () => {
        this.timeline.now = this.capture();
      },
    );
  }

  /** Runs an entry, all or nothing. `columns` is the width that `plot` may use. */
  enter(text: string, columns?: number): Outcome {
    const source = sourceOf(text);
    if (columns !== undefined) this.interpreter.write(COLUMNS, columns);
    return this.change(
      () => this.interpreter.run(source),
      source,
      (hadEffects) => this.timeline.commit({ text, hadEffects }, this.capture()),
    );
  }

  /** Takes back the last entry that stands, and gives it. */
  undo(): Entry | undefined {
    return this.arrive(this.timeline.undo());
  }

  /** Brings back the state after the last entry that was undone, without running it again. */
  redo(): Entry | undefined {
    return this.arrive(this.timeline.redo());
  }

  /** Tries a line, within a small budget. It has no effect and changes nothing. */
  preview(text: string): Preview {
    const { holdings, failure } = this.trials.line(text);
    return { view: holdings && viewOf(holdings, this.timeline.now), failure };
  }

  /** The steps of a line, or those inside one of them. It has no effect and changes nothing. */
  steps(text: string, inside?: Pick<Step, "ordinal" | "depth">): Trail {
    const source = sourceOf(text);
    const recorder = new TrailRecorder(this.interpreter, source, inside);
    let end: StackView | undefined;
    const failure = this.trials.run(source, STEP_BUDGET, { onStep: recorder.onStep }, () => {
      if (!inside) end = recorder.look();
    });
    return { steps: recorder.steps, isCut: recorder.isCut, end, failure };
  }

  overview(): Overview {
    const { now } = this.timeline;
    return { view: viewOf(now), variables: variableHelp(now), ...this.prompt() };
  }

  /** Every word of every module. */
  words(): NameHelp[] {
    return wordHelp(this.interpreter);
  }

  /** The ways to go on from the cursor. */
  complete(text: string, cursor: number): Completion {
    const { lookout, listFolder, timeline } = this;
    const tokens = tokenize(text);
    const holdings = lookout.after(text.slice(0, statementStart(tokens, cursor))) ?? timeline.now;
    const names = [...variableHelp(holdings), ...this.words()];
    const meanings = new Map(names.toReversed().map((help) => [help.name, help]));
    const inside = tableFunctionsIn(text, tokens, meanings).find(({ start, end }) => start < cursor && cursor < end);
    const columns = inside ? lookout.columnsFor(inside) : new Map();
    let completion: Completion = { start: cursor, candidates: [] };
    this.trials.examine(() => {
      completion = complete(text, cursor, { names, holdings, columns, listFolder });
    });
    return completion;
  }

  /** The entries that stand, as a program. */
  script(): string {
    return scriptOf(this.timeline.entries.map(({ text }) => text));
  }

  private change(work: () => void, source: Source | undefined, keep: (hadEffects: boolean) => void): Outcome {
    const { interpreter } = this;
    const { effectCount } = interpreter;
    const before = this.timeline.now;
    this.forgotUndo = false;
    this.lookout.forget();
    const outcome = (): Outcome => {
      const hadEffects = interpreter.effectCount !== effectCount;
      return { ...resultsOf(before, this.timeline.now), hadEffects, forgotUndo: this.forgotUndo };
    };
    try {
      this.watchdog.watch(work);
    } catch (thrown) {
      this.trials.rewind();
      if (thrown instanceof Exit) return { ...outcome(), exitStatus: thrown.status };
      return { ...outcome(), failure: failureOf(thrown, source) };
    }
    keep(interpreter.effectCount !== effectCount);
    return outcome();
  }

  private prompt(): Pick<Overview, "prompt" | "promptProblem"> {
    const { stack, variables } = this.timeline.now;
    if (!variables.has("prompt")) return { prompt: DEFAULT_PROMPT };
    let prompt: string | undefined;
    const failure = this.trials.run(sourceOf("prompt"), PREVIEW_BUDGET, {}, () => {
      const given = this.interpreter.stack.depth > stack.length ? this.interpreter.stack.peek() : undefined;
      if (typeof given === "string") prompt = printable(given.slice(0, RESULT_LENGTH));
    });
    if (failure?.kind === "interrupt") prompt = this.lastPrompt;
    this.lastPrompt = prompt ?? DEFAULT_PROMPT;
    if (prompt !== undefined) return { prompt };
    const isError = failure && failure.kind !== "effect" && failure.kind !== "budget";
    const wanted = "it must be a string, or a quick function with no effects that gives one";
    return { prompt: DEFAULT_PROMPT, promptProblem: isError ? failure.reason : wanted };
  }

  private capture(): Moment {
    return { ...holdingsOf(this.interpreter), snapshot: this.interpreter.snapshot() };
  }

  private arrive(entry: Entry | undefined): Entry | undefined {
    this.trials.rewind();
    this.lookout.forget();
    return entry;
  }
}

function resultsOf(before: Holdings, after: Holdings): Pick<Outcome, "results" | "added"> {
  const added = after.stack.length - keptDepth(before, after);
  const values = after.stack.slice(after.stack.length - Math.min(added, MOST_RESULTS));
  const results = values.map((value, i) => {
    const index = values.length - 1 - i;
    const inside = index === 0 && { sample: sampleOf(value, after.digits), detail: detailOf(value, after.digits) };
    return { ...summarize(value, after.digits, RESULT_LENGTH), index, ...inside };
  });
  return { results, added };
}
