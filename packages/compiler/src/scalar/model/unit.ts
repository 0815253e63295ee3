import { Fn, type Value } from "@xs-lang/core";
import { SoleHolder } from "@xs-lang/core/internal";
import type { Cell, Engine, Feedback } from "@xs-lang/runtime/internal";
import { Constants } from "../../generate.js";
import type { TextReader } from "../fast-paths/text-reader.js";
import { asCell, asHolder, asReal, type Typed } from "../typed-source.js";
import { boxed, type Operand, type Type, typeOfValue, unboxed } from "./operand.js";
import type { Plan, ProcedurePlan } from "./plan.js";
import type { State } from "./state.js";

/** A place where compiled code hands back to the interpreter. */
export interface ExitSite {
  readonly state: State;
  /** The operands whose values it passes, in order. */
  readonly passed: readonly string[];
  /** Whether a guess was wrong here, so that compiling again would do better. */
  readonly isSurprise: boolean;
  /** Told about the value on top of the stack, which the interpreter did not compute and so will not see. */
  readonly feedback?: Feedback;
  readonly lesson?: Lesson;
}

/** Notes for the next compilation that an exit was taken, and what an operand was then. */
export interface Lesson {
  readonly about?: Operand;
  learn(value: Value): void;
}

/** A variable bound outside the compiled code. It is read from its cell on entry and written back on leaving. */
export interface OuterVariable {
  readonly js: string;
  readonly type: Type;
  isAssigned: boolean;
}

/** What the generated functions of one attempt at translation share. */
export class Unit {
  readonly constants = new Constants();
  readonly exits: ExitSite[] = [];
  /** Cells that must hold these very functions on entry. Compiled code never assigns them. */
  readonly functions = new Map<Cell, Fn>();
  readonly variables = new Map<Cell, OuterVariable>();
  /** Cells that are bound or assigned, and so must not be sealed. */
  readonly written = new Set<Cell>();
  /** For each variable that is edited in place, what knows whether it may be. */
  readonly holders = new Map<Cell, SoleHolder>();
  /** Those of them whose items are edited in place too. */
  readonly grids = new Set<Cell>();
  /** One for each variable, or other operand, whose strings are read. */
  readonly textReaders = new Map<object, TextReader>();
  /** The procedures that are called, in the order of their numbers. */
  readonly procedures: ProcedurePlan[] = [];
  /** The token by which each function was first inlined, and how many tokens that came to. */
  readonly inlined = new Map<Fn, { readonly by: unknown; readonly size: number }>();
  /** Statements that run however the entry function ends. */
  readonly onLeaving: string[] = [];
  /** Whether every step must be counted, rather than just enough of them to poll. */
  readonly countsSteps: boolean;
  /** Whether it assigns an outer variable, uses a setting or leaves values on the real stack. */
  changesState = false;
  /** Whether it has the interpreter make any call. */
  callsOut = false;
  /** Tokens translated so far. */
  size = 0;
  /** The most frames that one generated function stands for. */
  maxFrames = 1;
  /** Each takes a slot of JavaScript's stack in every call. */
  mostNamesInProcedure = 0;
  /** The limits below which a deferred operand could fail. */
  minBits = 0;
  minItems = 0;
  private nextName = 0;

  constructor(
    readonly engine: Engine,
    readonly plan: Plan,
    /** False if the code has to decline instead. */
    readonly mayHandBack: boolean,
  ) {
    this.countsSteps = Number.isFinite(engine.limits.steps);
  }

  get nameCount(): number {
    return this.nextName;
  }

  freshName(prefix = "t"): string {
    return `${prefix}${this.nextName++}`;
  }

  operandOf(constant: Value): Operand {
    const type = typeOfValue(constant);
    if (type === "int" || type === "bool") return { js: `(${Number(constant)})`, type, constant };
    const name = this.constants.nameOf(constant);
    return { js: type === "real" ? `${asReal(name).value}` : name, type, constant };
  }

  hold(cell: Cell): void {
    if (!this.holders.has(cell)) this.holders.set(cell, new SoleHolder());
  }

  /** Holders are only all known once everything has been translated. */
  holderOf(cell: Cell): Typed<SoleHolder> | undefined {
    const holder = this.holders.get(cell);
    return holder && asHolder(this.constants.nameOf(holder));
  }

  /** Statements for when the values of these variables may get anywhere. */
  release(cells: Iterable<Cell> = this.holders.keys()): string {
    const holders = Array.from(cells, (cell) => this.holderOf(cell));
    return holders.map((holder) => (holder ? `${holder.held} = undefined;` : "")).join("");
  }

  /** The same for an item of one's value. */
  releaseRows(cell: Cell): string {
    const holder = this.grids.has(cell) ? this.holderOf(cell) : undefined;
    return holder ? `${holder.forgetRows()};` : "";
  }

  /** Statements that read the outer variables from their cells. */
  loadVariables(): string {
    return Array.from(this.variables, ([cell, { js, type }]) => `${js} = ${unboxed(this.contentOf(cell), type)};`).join(
      " ",
    );
  }

  /** Statements that write back those that are assigned. */
  storeVariables(): string {
    const assigned = [...this.variables].filter(([, { isAssigned }]) => isAssigned);
    return assigned.map(([cell, variable]) => `${this.contentOf(cell)} = ${boxed(variable)};`).join(" ");
  }

  private contentOf(cell: Cell): string {
    return `${asCell(this.constants.nameOf(cell)).value}`;
  }

  /** What a name that compiled code has not bound means: a function, a variable or nothing. */
  outer(cell: Cell): Fn | OuterVariable | undefined {
    const { value } = cell;
    if (value === undefined) return undefined;
    if (value instanceof Fn) {
      this.functions.set(cell, value);
      return value;
    }
    let variable = this.variables.get(cell);
    if (variable === undefined) {
      const type = this.plan.untypedCells.has(cell) ? "any" : typeOfValue(value);
      variable = { js: this.freshName("outer"), type, isAssigned: false };
      this.variables.set(cell, variable);
    }
    return variable;
  }
}
