import { Fn } from "@xs-lang/core";
import type { Cell } from "@xs-lang/runtime/internal";
import { globals } from "../typed-source.js";
import type { Join } from "./join.js";
import { type Custody, Loan } from "./loan.js";
import { boxed, hasType, isUnboxed, type Operand, type Type, unboxed } from "./operand.js";
import { type ProcedurePlan, Replan } from "./plan.js";
import { State } from "./state.js";
import type { ExitSite, Unit } from "./unit.js";
import { listSource } from "./written-list.js";

/** More arguments than this are a sign of code that eats its way down the stack. */
const MAX_INPUTS = 12;

/** Thrown after an exit that is always taken: nothing that would come next can run. */
class Unreachable {}

/** A line whose text is only known later. */
export interface Placeholder {
  text: string;
}

/** Source that is only known once everything has been translated. */
export type Later = () => string;

export interface ExitOptions extends Partial<Pick<ExitSite, "isSurprise" | "feedback" | "lesson">> {
  /** A variable holding an error, which is thrown once the interpreter's state is back. */
  readonly throws?: string;
}

/** One generated function while it is being written: its lines so far, and the interpreter's state at their end. */
export class Body {
  state = new State();
  custody: Custody = { join: undefined, disturbances: 0 };
  readonly lines: (string | Placeholder | Later)[] = [];
  /** The names that it does not bind itself. */
  readonly freeCells = new Set<Cell>();
  /** Its calls of procedures, each with the cells that it holds bound meanwhile. */
  readonly calls: { readonly callee: ProcedurePlan; readonly bound: readonly Cell[] }[] = [];
  /** Where `return` goes, for each checked function that is being inlined. */
  readonly returns: Join[] = [];
  /** Where an error goes, for each `try` that is being inlined, unless its handler has never run. */
  readonly catches: (Join | undefined)[] = [];
  /** Set where no scope is open outside it. */
  isTopLevel = false;

  constructor(
    readonly unit: Unit,
    readonly procedure?: ProcedurePlan,
  ) {}

  get source(): string {
    return this.lines
      .map((line) => (typeof line === "string" ? line : typeof line === "function" ? line() : line.text))
      .join("\n");
  }

  emit(line: string | Placeholder | Later): void {
    this.lines.push(line);
  }

  /** Computes a value into a new variable. They are all `var`, so that they outlive the blocks that set them. */
  define(type: Type, source: string | Later): Operand {
    const js = this.unit.freshName();
    this.emit(typeof source === "string" ? `var ${js} = ${source};` : () => `var ${js} = ${source()};`);
    return { js, type };
  }

  /** The operand in a variable, so that it is made once however often it is used. */
  made(operand: Operand): Operand {
    if (!operand.isDeferred) return operand;
    const items = operand.items?.map((item) => this.made(item));
    return {
      ...operand,
      ...this.define(operand.type, items ? listSource(items) : operand.js),
      items,
      isDeferred: false,
      rest: undefined,
      keysOf: undefined,
      reduced: undefined,
    };
  }

  /** The statement that hands back to the interpreter in the given state. */
  exit(state: State, { throws = "undefined", ...options }: ExitOptions = {}): string {
    const [site, values] = this.siteOf(state, options);
    // A bare call: until it has run, V8 leaves it out altogether, which it would not do for an array literal.
    return `return leave(${[this.unit.exits.push(site) - 1, throws, ...values].join(", ")});`;
  }

  /** What is needed to rebuild a state: its description, and source for the values that it passes. */
  siteOf(state: State, options?: ExitOptions): [ExitSite, values: string[]] {
    const about = options?.lesson?.about;
    const unknown = [...state.operands(), ...(about ? [about] : [])].filter(({ constant }) => constant === undefined);
    const values = new Map(unknown.map((operand) => [operand.js, boxed(operand)]));
    return [{ state: state.clone(), passed: [...values.keys()], isSurprise: false, ...options }, [...values.values()]];
  }

  exitIf(condition: string, state: State, options?: ExitOptions): void {
    this.emit(`if (${condition}) ${this.exit(state, options)}`);
  }

  /** Leaves what comes next to the interpreter. */
  giveUp(state: State, options?: ExitOptions): never {
    this.emit(this.exit(state, options));
    return this.stop();
  }

  /** Ends a path whose last statement does not fall through. */
  stop(): never {
    throw new Unreachable();
  }

  /** Translates one path, and says whether its end can be reached. */
  reaches(translate: () => void): boolean {
    try {
      translate();
      return true;
    } catch (thrown) {
      if (thrown instanceof Unreachable) return false;
      throw thrown;
    }
  }

  /** Gives a function that takes back everything translated after now. */
  bookmark(): () => void {
    const { length } = this.lines;
    const state = this.state.clone();
    const { join } = this.custody;
    return () => {
      this.enter(join);
      this.lines.length = length;
      this.state = state.clone();
    };
  }

  /** Makes sure of `count` operands, by taking more arguments if need be; otherwise gives up in `state`. */
  need(count: number, state: State): void {
    const missing = count - this.state.depth;
    if (missing <= 0) return;
    const { plan, engine } = this.unit;
    const wanted = (this.procedure?.inputs.length ?? plan.inputs) + missing;
    const available = Math.min(MAX_INPUTS, this.procedure ? MAX_INPUTS : engine.stack.depth);
    if (this.state.base !== undefined || wanted > available) this.giveUp(state);
    if (this.procedure) this.procedure.inputs.length = wanted;
    else plan.inputs = wanted;
    throw new Replan();
  }

  /** The operand as the given type, or an exit in `state`. It is sure to have that type unless `inDoubt` holds. */
  narrow(operand: Operand, type: Type, state: State, options?: ExitOptions, inDoubt?: string): Operand {
    if (operand.type === type || type === "any") return operand;
    if (operand.type !== "any") this.giveUp(state, options);
    this.exitIf(`${inDoubt ? `${inDoubt} && ` : ""}!(${hasType(operand.js, type)})`, state, options);
    return this.define(type, unboxed(operand.js, type));
  }

  /** Counts a step, or exits in `state` so that the interpreter can raise the interrupt or the limit. */
  step(state: State): void {
    this.exitIf(`!${globals.budget.tryStep()}`, state);
  }

  /** What a name holds, or `undefined` if it is unbound. */
  lookUp(cell: Cell): Operand | undefined {
    const local = this.state.scopeBinding(cell)?.get(cell);
    if (local) return this.lent(cell, withOrigin(local, local));
    this.freeCells.add(cell);
    const outer = this.unit.outer(cell);
    if (outer === undefined) return undefined;
    return outer instanceof Fn
      ? this.unit.operandOf(outer)
      : this.lent(cell, withOrigin(this.define(outer.type, outer.js), cell));
  }

  /** Goes into a branch or a loop, or back out to this one. */
  enter(join: object | undefined): void {
    this.custody = { ...this.custody, join };
  }

  /** Ends the loans that are on the stack. */
  disturb(): void {
    this.custody = { ...this.custody, disturbances: this.custody.disturbances + 1 };
  }

  /** A variable's value, or with `isRow` one of its items, which escapes unless its loan is given back. */
  lent(cell: Cell, operand: Operand, isRow = false): Operand {
    if (operand.constant !== undefined || isUnboxed(operand.type)) return operand;
    if (operand.type === "text") return operand;
    const loan = new Loan(cell, this.state.scopeOf(cell), this.custody, isRow);
    this.emit(() => (loan.isContained ? "" : isRow ? this.unit.releaseRows(cell) : this.unit.release([cell])));
    return { ...operand, loan };
  }
}

function withOrigin(operand: Operand, origin: object): Operand {
  return operand.type === "text" && !operand.origin ? { ...operand, origin } : operand;
}
