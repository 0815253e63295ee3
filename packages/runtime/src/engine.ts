import {
  type Caller,
  type Dict,
  Fn,
  type Host,
  type Limits,
  type List,
  type Loop,
  type Machine,
  type Module,
  refuse,
  type Scheduled,
  type ScheduleOptions,
  type Setting,
  Sym,
  type TableFunction,
  type Value,
  XsError,
} from "@xs-lang/core";
import { Builtin, Checked, Literal, parseProgram, Return, SCHEDULED } from "@xs-lang/core/internal";
import type { Span } from "@xs-lang/parser";
import type { Accelerator } from "./accelerator.js";
import { DirectCaller, LazyCaller } from "./calling/callers.js";
import { type Code, Linker, type Op } from "./calling/code.js";
import type { Feedback } from "./calling/feedback.js";
import { invoke } from "./calling/invoke.js";
import { LoadedWord } from "./calling/loaded-word.js";
import { ColumnCaller } from "./columns/column-caller.js";
import { EffectRefused } from "./errors/effect-refused.js";
import { explain, withTrace } from "./errors/explain.js";
import { CasesFrame } from "./frames/cases-frame.js";
import { CheckedFrame } from "./frames/checked-frame.js";
import { CodeFrame } from "./frames/code-frame.js";
import type { Frame } from "./frames/frame.js";
import { LoopFrame } from "./frames/loop-frame.js";
import { OperatorFrame } from "./frames/operator-frame.js";
import { TaskFrame } from "./frames/task-frame.js";
import { Budget } from "./state/budget.js";
import { ScopeHandles } from "./state/live-scopes.js";
import { Locals } from "./state/locals.js";
import { Notes } from "./state/notes.js";
import { RefHistory } from "./state/ref-history.js";
import { Scopes, UnknownName } from "./state/scopes.js";
import { ValueStack } from "./state/value-stack.js";

/** Besides its own frame, a call by name needs some for the branches and loops inside it. */
const FRAMES_PER_CALL = 12;

/** Runs frames. This is the definition of the language: compiled code must be indistinguishable from it. */
export class Engine implements Machine {
  readonly stack = new ValueStack();
  readonly variables = new Scopes();
  readonly liveScopes = new ScopeHandles(this.variables);
  readonly refCells = new RefHistory();
  readonly linker = new Linker(this.variables);
  readonly frames: Frame[] = [];
  readonly budget: Budget;
  readonly notes: Notes;
  /** Running calls by name. */
  callDepth = 0;
  accelerator: Accelerator | undefined = undefined;
  /** Set while the accelerator has unevaluated lists on the stack. */
  deferring = false;
  /** Set while compiled code holds variables outside their cells, when nothing may run xs code. */
  isInCompiledCode = false;
  /** Set when a word fails only for that reason. Compiled code clears it. */
  wasNeeded = false;
  /** How many runs of compiled code are waiting for the interpreter to make a call for them. */
  callOuts = 0;
  /** The word whose `run` was entered last. */
  word: LoadedWord | undefined = undefined;
  onStep: ((span: Span, depth: number) => void) | undefined = undefined;
  refusesEffects = false;
  effectCount = 0;
  /** The number of frames at which the innermost waiting JavaScript goes on. */
  awaitedHeight = 0;
  /** Words that came as values rather than in a module. */
  private readonly foreignWords = new WeakMap<Builtin, LoadedWord>();
  protected settings = new Map<Setting<unknown>, unknown>();

  constructor(
    readonly modules: readonly Module[],
    readonly host: Host,
    limits: Limits,
  ) {
    this.budget = new Budget(limits, host);
    this.notes = new Notes(host);
  }

  get limits(): Limits {
    return this.budget.limits;
  }

  /** Whether JavaScript will take what the newest frame leaves, before the one below goes on. */
  get isNextAwaited(): boolean {
    return this.frames.length - 1 <= this.awaitedHeight;
  }

  get place(): Span | undefined {
    const frame = this.frames.findLast((candidate) => candidate instanceof CodeFrame && candidate.op?.span);
    return (frame as CodeFrame | undefined)?.op?.span;
  }

  /** How many more frames are sure to fit, whichever of them are calls by name. */
  roomForCalls(): number {
    return Math.min(this.budget.limits.depth - this.callDepth, this.roomForFrames());
  }

  push(frame: Frame): void {
    this.frames.push(frame);
  }

  pop(): void {
    (this.frames.pop() as Frame).leave(this);
  }

  /** Starts a call. A built-in or checked operator first resolves its left operand, which is on top of the stack. */
  call(fn: Fn, name?: string, feedback?: Feedback, leftToken?: Op): void {
    const mode = !fn.isOperator || fn instanceof Literal ? undefined : this.leftMode(fn);
    if (mode === undefined || this.stack.depth === 0) {
      this.callAsIs(fn, name, feedback);
      return;
    }
    let left = this.stack.peek();
    if (left instanceof Sym && mode !== "name") {
      const symbol = left;
      left = this.resolve(symbol, leftToken);
      if (mode === "function" && left instanceof Literal) this.linker.codeOf(left).alias ??= symbol.name;
      this.stack.pop();
      this.stack.push(left);
    }
    if (left instanceof Fn && mode !== "function") {
      const operandName = leftToken?.cell?.name;
      this.stack.pop();
      this.push(new OperatorFrame(fn, name, feedback, true));
      this.call(left, operandName, operandName === undefined ? undefined : leftToken);
    } else {
      this.callAsIs(fn, name, feedback);
    }
  }

  /** Starts a call whose arguments are final. */
  callAsIs(fn: Fn, name?: string, feedback?: Feedback): void {
    if (fn instanceof Builtin) {
      const word = this.loaded(fn);
      invoke(this, word, feedback ?? word);
      return;
    }
    const code = this.linker.codeOf(fn);
    if (this.accelerator?.call(code, name ?? code.alias)) return;
    if (fn instanceof Checked) {
      code.entries++;
      this.settle();
      CheckedFrame.enter(this, fn);
    } else {
      this.enter(code, fn instanceof Literal, name ?? code.alias);
    }
  }

  /** Runs a frame, and returns when it is done. */
  private runToEnd(frame: Frame): void {
    this.runDownTo(this.frames.push(frame) - 1);
  }

  /** Makes a call whose arguments are final, and returns when it is done. */
  callToEnd(fn: Fn, name?: string, feedback?: Feedback): void {
    const height = this.frames.length;
    try {
      this.callAsIs(fn, name, feedback);
    } catch (thrown) {
      this.unwind(thrown, height);
    }
    this.runDownTo(height);
  }

  /** Calls a function on a hidden stack. Gives its result, or `SCHEDULED` if it has left its results on the stack. */
  apply(code: Code, first: Value, second: Value | undefined): Value | Scheduled {
    this.leaveCompiledCode();
    const height = this.frames.length;
    try {
      const result = this.accelerator?.apply(code, first, second);
      if (result === undefined) {
        if (second !== undefined) this.stack.push(second);
        this.stack.push(first);
        this.callAsIs(code.fn);
      } else if (result !== SCHEDULED) {
        return result;
      }
    } catch (thrown) {
      this.unwind(thrown, height);
    }
    this.runDownTo(height);
    return SCHEDULED;
  }

  private runDownTo(height: number): void {
    const { frames } = this;
    while (frames.length > height || this.deferring) {
      try {
        while (frames.length > height) {
          this.awaitedHeight = height;
          const frame = frames[frames.length - 1];
          if (this.deferring && !frame.defers) this.settle();
          frame.resume(this);
        }
        this.settle();
      } catch (thrown) {
        this.unwind(thrown, height);
      }
    }
  }

  settle(): void {
    if (this.deferring) this.accelerator?.settle();
  }

  reportStep(span = (this.frames.at(-1) as CodeFrame | undefined)?.op?.span): void {
    if (span) this.onStep?.(span, this.variables.depth);
  }

  schedule(fn: Fn, options?: ScheduleOptions): Scheduled {
    const code = fn instanceof Literal ? this.linker.codeOf(fn) : undefined;
    if (options) {
      this.enter(code ?? this.linker.callOf(fn), !options.inCurrentScope, options.name);
      for (const [name, value] of options.bindings ?? []) this.variables.bind(name, value);
    } else if (code && !this.accelerator?.wants(code)) {
      this.enter(code, true, code.alias);
    } else {
      // Built-in words and compiled code run at once, so their call has to wait in a frame.
      this.push(new OperatorFrame(fn, undefined, undefined, false));
    }
    return SCHEDULED;
  }

  scheduleLoop(loop: Loop): Scheduled {
    this.push(LoopFrame.start(this, loop));
    return SCHEDULED;
  }

  scheduleCases(cases: readonly Fn[]): Scheduled {
    this.push(new CasesFrame(cases));
    return SCHEDULED;
  }

  scheduleTask(task: Generator<Scheduled, void, void>): Scheduled {
    this.push(new TaskFrame(task, this.word));
    return SCHEDULED;
  }

  runLoop(loop: Loop): Value {
    this.leaveCompiledCode();
    this.runToEnd(LoopFrame.start(this, loop));
    return this.stack.pop();
  }

  caller(fn: Fn): Caller {
    return new DirectCaller(this, fn);
  }

  lazyCaller(fn: Fn): Caller {
    return new LazyCaller(this, fn);
  }

  tableFunction(fn: Fn, table: List): TableFunction {
    this.leaveCompiledCode();
    return new ColumnCaller(this, fn, table);
  }

  runApart(fn: Fn, name: string): Dict {
    const { stack, variables } = this;
    const outerLocals = variables.switchTo(new Locals());
    const outerGlobals = variables.saveGlobals();
    const outerBase = stack.isolate();
    const closeTop = this.liveScopes.replaceTop();
    try {
      variables.restoreGlobals({ bindings: [], sealed: [] });
      this.runInCurrentScope(fn, name);
      return variables.scopes()[0];
    } finally {
      closeTop();
      stack.reveal(outerBase);
      variables.restoreGlobals(outerGlobals);
      variables.switchTo(outerLocals);
    }
  }

  parseHere(name: string, text: string): Fn {
    this.leaveCompiledCode();
    return parseProgram({ name, text, path: this.place?.source.path }, { maxNesting: this.limits.nesting });
  }

  leaveChecked(): never {
    if (!this.frames.some((frame) => frame instanceof CheckedFrame)) refuse("domain", "works only inside a def word");
    throw new Return();
  }

  read<Content>(setting: Setting<Content>): Content {
    if (!this.settings.has(setting)) this.settings.set(setting, setting.initial());
    return this.settings.get(setting) as Content;
  }

  write<Content>(setting: Setting<Content>, content: Content): void {
    this.settings.set(setting, content);
  }

  announceEffect(description: string): void {
    if (this.refusesEffects) throw new EffectRefused(description, this.place);
    this.effectCount++;
  }

  print(text: string): void {
    this.announceEffect("prints");
    if (!this.host.stdout) throw new XsError("io", "this interpreter has no standard output");
    this.host.stdout.write(text);
  }

  loaded(fn: Builtin): LoadedWord {
    if (fn instanceof LoadedWord) return fn;
    const loaded = this.foreignWords.get(fn) ?? new LoadedWord(fn.word);
    this.foreignWords.set(fn, loaded);
    return loaded;
  }

  leftMode(operator: Fn): "value" | "function" | "name" {
    return operator instanceof Builtin ? this.loaded(operator).signature().left : "value";
  }

  /** Compiled code answers any error by handing the same token to the interpreter, where the state is complete. */
  protected leaveCompiledCode(): void {
    if (!this.isInCompiledCode) return;
    this.wasNeeded = true;
    throw new Error("this needs the interpreter");
  }

  /** Runs a whole program, which must close every list that it opens. */
  runInCurrentScope(program: Fn, name?: string): void {
    this.leaveCompiledCode();
    const outerMarks = this.stack.marks.length;
    const code = this.linker.codeOf(program);
    const height = this.frames.length;
    try {
      const isTopLevel = height === 0 && name === undefined && this.variables.depth === 0;
      if (!isTopLevel || !this.accelerator?.run(code)) {
        if (name !== undefined) this.callDepth++;
        this.frames.push(new CodeFrame(code, 0, code.ops.length, -1, name));
      }
    } catch (thrown) {
      this.unwind(thrown, height);
    }
    this.runDownTo(height);
    const unmatched = this.stack.marks[outerMarks];
    if (unmatched) throw new XsError("syntax", "this ] has no matching [", { span: unmatched.span });
  }

  private enter(code: Code, opensScope: boolean, name: string | undefined): void {
    this.budget.step();
    if ((name === undefined ? this.roomForFrames() : this.roomForCalls()) < 1) {
      throw new XsError("limit", `calls nest more than ${this.limits.depth.toLocaleString("en-US")} deep`, {
        hint: "a recursive function needs a case that ends it",
      });
    }
    code.entries++;
    if (name !== undefined) this.callDepth++;
    this.push(new CodeFrame(code, 0, code.ops.length, opensScope ? this.variables.open() : -1, name));
  }

  private roomForFrames(): number {
    return (this.budget.limits.depth + 10) * FRAMES_PER_CALL - this.frames.length;
  }

  private resolve(symbol: Sym, token: Op | undefined): Value {
    const value = token?.cell ? token.cell.value : this.variables.lookup(symbol.name);
    if (value !== undefined) return value;
    const error = new UnknownName(symbol.name);
    error.span = token?.span;
    throw error;
  }

  /** Pops frames down to `height`, unless one of them deals with what was thrown. */
  private unwind(thrown: unknown, height: number): void {
    const { frames } = this;
    let passing = explain(thrown, this);
    if (this.deferring) this.accelerator?.abandon();
    while (frames.length > height) {
      const remaining = frames.length - 1;
      try {
        if (frames[remaining].intercept(this, passing)) return;
      } catch (replacement) {
        passing = explain(replacement, this);
      }
      while (frames.length > remaining) this.pop();
    }
    throw frames.length === 0 ? withTrace(passing) : passing;
  }
}
