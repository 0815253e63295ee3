// Allocating a list for every word costs far more than the arithmetic. So a word that maps, scans or selects over a
// long list leaves an expression on the stack instead of its result, and the next such word builds on it. The first
// word that reduces it, or needs the list itself, runs the whole chain as one loop. Only work that cannot fail is put
// off, and a loop that meets an integer too large for it is dropped in favour of running the words one by one.

import { type Kernel, type List, type Value, XsError } from "@xs-lang/core";
import { compress, noteNulls, nullNoteOf, type Role } from "@xs-lang/core/internal";
import {
  type Engine,
  type Feedback,
  type LoadedWord,
  type LoopFrame,
  SEEN_FUSED,
  toResult,
} from "@xs-lang/runtime/internal";
import { canGenerate } from "../generate.js";
import { asCodeTest } from "./coded.js";
import {
  cannotFail,
  Expression,
  itemsOf,
  listByRole,
  mapping,
  mayHaveNulls,
  roundsOfTerm,
  stepOf,
  type Term,
} from "./expression.js";
import { lift } from "./lift.js";
import { FusedLoops } from "./loops.js";

/** Below this, finding the generated loop takes longer than the interpreter's own. */
const MIN_KERNEL_LOOP = 200;
/** The word itself reduces a list nearly as fast, so one has to be this many times as long as those that are fused. */
const VERY_LONG = 32;
/** With fewer bits allowed than this, even the integers that a loop holds or sums could pass the limit. */
const MIN_BITS = 96;
const FUSING_ROLES: ReadonlySet<Role["is"] | undefined> = new Set([
  "reduce",
  "scan",
  "length",
  "range",
  "where",
  "index",
]);

export class Fuser {
  private madeLoops: FusedLoops | undefined = undefined;
  /** No expression is lower on the stack than this. */
  private lowest = Number.POSITIVE_INFINITY;

  constructor(
    private readonly engine: Engine,
    private readonly minLength: number,
  ) {}

  /** Most short programs never need them. */
  private get loops(): FusedLoops {
    this.madeLoops ??= new FusedLoops(this.minLength);
    return this.madeLoops;
  }

  fuse(loaded: LoadedWord, feedback: Feedback): boolean {
    const { role, run } = loaded.word;
    const items: Term[] = this.engine.stack.items;
    const count = loaded.signature().parameters.length;
    if (count !== 1 && count !== 2) return false;
    const first = items[items.length - 1];
    const codeTest =
      count === 2 && run.kernel ? asCodeTest(run.kernel, first, items[items.length - 2], this.minLength) : undefined;
    const isLong =
      codeTest !== undefined ||
      this.isLong(first) ||
      (count === 2 ? this.isLong(items[items.length - 2]) : this.isLongRange(first, role));
    if (!isLong || !(run.kernel || FUSING_ROLES.has(role?.is))) return false;
    if (this.engine.limits.bits < MIN_BITS || !canGenerate()) return false;

    const applied = this.apply(loaded, codeTest ?? items.slice(items.length - count).reverse());
    const mayPassLimit = applied instanceof Expression && applied.bits > this.engine.limits.bits;
    const result = mayPassLimit ? this.loops.toList(applied) : applied;
    if (result === undefined) return false;
    items.length -= count;
    if (result instanceof Expression) {
      result.origin = { word: loaded, span: this.engine.place };
      this.lowest = Math.min(this.lowest, items.length);
      this.engine.deferring = true;
    }
    items.push(result);
    feedback.seen |= SEEN_FUSED;
    return true;
  }

  /** Does the whole of a map or a filter that is about to start, if its function can take all the items at once. */
  loop(frame: LoopFrame): boolean {
    const { engine } = this;
    const { loop } = frame;
    if (frame.index > 0 || frame.rounds < this.minLength) return false;
    if (loop.kind !== "map" && loop.kind !== "mapOne" && loop.kind !== "filter") return false;
    if (engine.limits.bits < MIN_BITS || !canGenerate()) return false;
    const args = (loop.others ? [loop.items, loop.others] : [loop.items]).map((list) => itemsOf(list, 0));
    const arePlain = args.every((arg): arg is Expression => arg?.mayHaveNulls === false);
    const lifted = arePlain ? lift(engine, loop.body, args) : undefined;
    if (!lifted || (loop.kind === "filter" && lifted.type !== "bool")) return false;
    const fold = frame.nextReduction(engine);
    const step = fold && stepOf(fold, lifted.type);
    const total = step && this.loops.reduce(lifted, step, fold);
    if (total !== undefined) {
      frame.finishReduced(engine, total);
      return true;
    }
    const results = this.loops.toList(lifted);
    if (!results) return false;
    engine.pop();
    engine.stack.push(loop.kind === "filter" ? compress(loop.items, results) : results);
    return true;
  }

  settle(): void {
    const items: Term[] = this.engine.stack.items;
    const { lowest } = this;
    this.abandon();
    for (let i = lowest; i < items.length; i++) {
      const term = items[i];
      if (term instanceof Expression) items[i] = this.evaluate(term);
    }
  }

  abandon(): void {
    this.engine.deferring = false;
    this.lowest = Number.POSITIVE_INFINITY;
  }

  applyKernel(kernel: Kernel, a: Value, b: Value | undefined): List | undefined {
    const rounds = roundsOfTerm(a) ?? roundsOfTerm(b ?? null) ?? 0;
    if (rounds < Math.min(MIN_KERNEL_LOOP, this.minLength) || !canGenerate()) return undefined;
    const expression = mapping(kernel, b === undefined ? [a] : [a, b]);
    return expression && this.loops.toList(expression);
  }

  private apply({ word: { role, run } }: LoadedWord, terms: readonly Term[]): Term | undefined {
    if (run.kernel) {
      // Whether a null really meets a number shows only in lists that have been made.
      const mayNote = nullNoteOf(run.kernel) && terms.some(mayHaveNulls);
      if (mayNote && terms.some((term) => term instanceof Expression)) return undefined;
      const expression = mapping(run.kernel, terms);
      if (mayNote && expression) noteNulls(run.kernel, terms[0] as Value, terms[1] as Value);
      return !expression || cannotFail(run.kernel, expression) ? expression : this.loops.toList(expression);
    }
    if (role?.is !== "reduce" && role?.is !== "length") return role && listByRole(role, terms);
    const [first] = terms;
    const stored =
      role.is === "reduce" && !(first instanceof Expression) ? itemsOf(first, VERY_LONG * this.minLength) : undefined;
    const term = stored ?? first;
    if (!(term instanceof Expression)) return undefined;
    if (role.is === "length") return this.loops.count(term);
    const step = term.mayHaveNulls && role.fold.kernel.takes ? undefined : stepOf(role.fold, term.type);
    const result = step && this.loops.reduce(term, step, role.fold);
    return result === undefined ? undefined : toResult(result);
  }

  private evaluate(expression: Expression): Value {
    const { word: loaded, span } = expression.origin as NonNullable<Expression["origin"]>;
    try {
      const fused = this.loops.toList(expression);
      if (fused) return fused;
      const args = expression.terms.map((term) => (term instanceof Expression ? this.evaluate(term) : term));
      return toResult((loaded.word.run as (...args: unknown[]) => unknown)(...args, this.engine));
    } catch (thrown) {
      const error = loaded.blame(thrown);
      if (error instanceof XsError) error.span ??= span;
      throw error;
    }
  }

  private isLong(term: Term): boolean {
    return typeof term === "object" && (roundsOfTerm(term) ?? 0) >= this.minLength;
  }

  private isLongRange(term: Term, role: Role | undefined): boolean {
    return (
      typeof term === "number" && term >= this.minLength && role?.is === "range" && term <= this.engine.limits.items
    );
  }
}
