import { DEFAULT_LIMITS, Fn, type Limits, type NoteOptions, type Setting, type Value, XsError } from "@xs-lang/core";
import { parseProgram, type Supervisor, supervise } from "@xs-lang/core/internal";
import type { Source, Span } from "@xs-lang/parser";
import type { Accelerator, PluggableCompiler } from "./accelerator.js";
import { Engine } from "./engine.js";
import { explain } from "./errors/explain.js";
import type { Interpreter, InterpreterOptions, RunOptions, Snapshot } from "./interpreter.js";
import { loadModules } from "./load-modules.js";
import type { RefVersion } from "./state/ref-history.js";
import type { SavedGlobals } from "./state/scopes.js";
import { language } from "./words/language.js";

const ANYTHING = /^/;

interface SavedState extends Snapshot {
  readonly values: readonly Value[];
  readonly globals: SavedGlobals;
  readonly cells: RefVersion;
  readonly settings: ReadonlyMap<Setting<unknown>, unknown>;
}

/** Makes an interpreter that knows the language's own words and those of the given modules, and no others. */
export function createInterpreter(options: InterpreterOptions = {}): Interpreter {
  return new Runner(options);
}

/** The engine as its owner drives it: whole runs, and the state between them. */
class Runner extends Engine implements Interpreter, Supervisor {
  private readonly usualLimits: Limits;
  private readonly usualAccelerator: Accelerator | undefined;
  private readonly memos = new Map<Setting<unknown>, unknown>();
  private onNote: RunOptions["onNote"] = undefined;
  private isRunning = false;

  constructor({ modules = [], host = {}, limits, compiler }: InterpreterOptions) {
    super([language, ...modules], host, withLimits(DEFAULT_LIMITS, limits));
    this.usualLimits = this.limits;
    loadModules(this.modules, this.variables);
    this.usualAccelerator = (compiler as PluggableCompiler | undefined)?.attach(this);
  }

  parse(program: string | Source): Fn {
    const source = typeof program === "string" ? { name: "input", text: program } : program;
    const outer = supervise(this);
    try {
      return parseProgram(source, { maxNesting: this.limits.nesting });
    } finally {
      supervise(outer);
    }
  }

  run(program: string | Source | Fn, options?: RunOptions): void {
    const before = this.stack.checkpoint();
    try {
      this.within(() => this.runInCurrentScope(program instanceof Fn ? program : this.parse(program)), options);
    } catch (thrown) {
      if (thrown instanceof XsError) before.restore();
      else if (!this.isRunning) this.stack.marks = [];
      throw thrown;
    } finally {
      before.release();
    }
  }

  within<Result>(work: () => Result, options: RunOptions = {}): Result {
    const wasRunning = this.isRunning;
    if (!wasRunning) this.prepare(options);
    const outer = supervise(this);
    this.isRunning = true;
    try {
      return work();
    } catch (thrown) {
      throw explain(thrown, this);
    } finally {
      supervise(outer);
      this.isRunning = wasRunning;
      if (!wasRunning) {
        this.prepare({});
        // JavaScript keeps the last text that any pattern matched, however large.
        ANYTHING.test("");
        this.host.flush?.();
      }
    }
  }

  snapshot(): Snapshot {
    const values = [...this.stack.items];
    const globals = this.variables.saveGlobals();
    const cells = this.refCells.save();
    const saved: SavedState = { depth: values.length, values, globals, cells, settings: new Map(this.settings) };
    return saved;
  }

  restore(snapshot: Snapshot): void {
    const { values, globals, cells, settings } = snapshot as SavedState;
    if (this.isRunning) supervise();
    this.isRunning = false;
    this.isInCompiledCode = false;
    this.callOuts = 0;
    this.notes.isMuted = false;
    this.notes.lazyPlace = undefined;
    this.usualAccelerator?.abandon();
    this.frames.length = 0;
    this.callDepth = 0;
    this.stack.reset(values);
    this.liveScopes.reset();
    this.variables.restoreGlobals(globals);
    this.refCells.restore(cells);
    this.settings = new Map(settings);
    this.prepare({});
  }

  claimMemory: Supervisor["claimMemory"] = (bytes, area) => this.budget.claimMemory(bytes, area, this.isInCompiledCode);
  applyKernel: Supervisor["applyKernel"] = (kernel, a, b) => this.accelerator?.applyKernel(kernel, a, b);

  specialise<Loop extends object>(loop: Loop, args: readonly unknown[]): Loop {
    return this.usualAccelerator?.specialise(loop, args) ?? loop;
  }

  memo<Content>(memo: Setting<Content>): Content {
    const known = this.memos.get(memo);
    if (known !== undefined) return known as Content;
    this.memos.set(memo, memo.initial());
    return this.memos.get(memo) as Content;
  }

  step(): void {
    this.budget.step();
  }

  poll(): void {
    this.budget.poll();
  }

  beforeReading(): void {
    this.leaveCompiledCode();
  }

  note(message: string, options: NoteOptions): void {
    const isMuted = this.notes.isMuted && options.subject === undefined && !options.span;
    if (isMuted || !this.isHeard) return;
    const span = options.span ?? this.placeForNote();
    const { onNote } = this;
    this.onNote = undefined;
    if (onNote) onNote({ message, hint: options.hint, kind: options.kind ?? "domain", span });
    else this.notes.give(message, options, span);
  }

  wantsNote(): boolean {
    return !this.notes.isMuted && this.isHeard && !this.notes.isSilent(this.placeForNote());
  }

  placeForNote(): Span | undefined {
    this.leaveCompiledCode();
    return this.notes.lazyPlace ?? this.place;
  }

  notingAt(span: Span | undefined, work: (item: Value) => Value, item: Value): Value {
    const { notes } = this;
    const outer = notes.lazyPlace;
    notes.lazyPlace = span;
    try {
      return work(item);
    } finally {
      notes.lazyPlace = outer;
    }
  }

  /** A preview is taken back, so its notes are left for the real run. */
  private get isHeard(): boolean {
    return (this.refusesEffects ? this.onNote : this.host.note) !== undefined;
  }

  blameForLater(): (thrown: unknown) => unknown {
    this.leaveCompiledCode();
    const { word, place } = this;
    return (thrown) => {
      const error = word ? word.blame(thrown) : thrown;
      if (error instanceof XsError) error.span ??= place;
      return error;
    };
  }

  private prepare({ withoutEffects = false, onStep, onNote, limits }: RunOptions): void {
    this.budget.start(limits ? withLimits(this.usualLimits, limits) : this.usualLimits);
    this.refusesEffects = withoutEffects;
    this.onStep = onStep;
    this.onNote = onNote;
    this.accelerator = onStep ? undefined : this.usualAccelerator;
  }
}

function withLimits(base: Limits, changes: Partial<Limits> = {}): Limits {
  const given = Object.entries(changes).filter(([, limit]) => limit !== undefined);
  for (const [name, limit] of given) {
    if (!Object.hasOwn(base, name)) throw new TypeError(`there is no limit called ${name}`);
    if (!(typeof limit === "number" && limit >= 0)) throw new RangeError(`the limit on ${name} must be 0 or more`);
  }
  return { ...base, ...Object.fromEntries(given) };
}
