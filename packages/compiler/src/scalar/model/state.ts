import type { Fn, Loop, Value } from "@xs-lang/core";
import { Builtin, type Checked, type Role } from "@xs-lang/core/internal";
import {
  type Cell,
  type Code,
  type Feedback,
  isIsolated,
  type LoadedWord,
  type LoopStage,
  type Mark,
  type Op,
} from "@xs-lang/runtime/internal";
import type { Operand } from "./operand.js";
import type { RunningTotal } from "./running-total.js";

/** A frame that the interpreter would have at this point. Compiled code makes it only if it hands back. */
export type PendingFrame =
  | PendingCode
  | PendingLoop
  | PendingCall
  | PendingTask
  | PendingUpdate
  /** Whoever entered the compiled code has hidden the stack below. */
  | { readonly is: "floor"; readonly height: number }
  /** A `try` that has caught an error, and only waits for its handler. */
  | { readonly is: "handling" }
  | { readonly is: "cases"; readonly cases: readonly Fn[]; readonly tested: number }
  | { readonly is: "checked"; readonly fn: Checked; readonly height: number; readonly marks: number };

/** A frame whose function may only be a model of the one that is running. */
interface MaybeModelled {
  /** The one that is, if so. It differs only in the values that it keeps. */
  readonly closure?: Operand;
}

export interface PendingCode extends MaybeModelled {
  readonly is: "code";
  readonly code: Code;
  readonly next: number;
  readonly end: number;
  readonly op: Op | undefined;
  readonly opensScope: boolean;
  readonly name: string | undefined;
}

export interface PendingCall extends MaybeModelled {
  readonly is: "call";
  readonly fn: Fn;
  readonly name?: string;
  readonly feedback?: Feedback;
  readonly isResolved: boolean;
}

/** A word whose task is waiting for the function that it called first. */
export interface PendingTask {
  readonly is: "task";
  readonly word: LoadedWord;
  /** Its arguments, with `undefined` for that function. */
  readonly args: readonly (Value | undefined)[];
  /** For `try`: what it found when it started, which it may have to put back. */
  readonly found?: { readonly stack: readonly Operand[]; readonly marks: readonly Mark[] };
}

/** A word that is waiting for an item's new value. */
export interface PendingUpdate {
  readonly is: "update";
  readonly word: LoadedWord;
  readonly role: Extract<Role, { is: "update" }>;
  readonly height: number;
  readonly container: Operand;
  readonly place: Operand;
}

export interface PendingLoop extends MaybeModelled {
  readonly is: "loop";
  readonly kind: Loop["kind"];
  readonly body: Fn;
  readonly test?: Fn;
  /** The loop at which compiled code was entered. Its frame exists already. */
  readonly isRoot: boolean;
  /** The height of the stack when it started. */
  readonly height: number;
  readonly stage: LoopStage;
  readonly index: Operand;
  readonly count?: Operand;
  /** For the root loop: a variable that keeps what the test gave last. */
  readonly verdict?: Operand;
  readonly items?: Operand;
  readonly others?: Operand;
  readonly results?: Operand;
  readonly total?: Operand;
  /** For a map: what the next token will make of the results. */
  readonly reduction?: RunningTotal;
}

/** The interpreter's state at one point of one generated function, with operands in place of values. */
export class State {
  constructor(
    public stack: Operand[] = [],
    /** Copies share these, since a state is copied for nearly every token. */
    public scopes: ReadonlyMap<Cell, Operand>[] = [],
    public frames: PendingFrame[] = [],
    public marks: Mark[] = [],
  ) {}

  clone(): State {
    return new State(this.stack.slice(), this.scopes.slice(), this.frames.slice(), this.marks.slice());
  }

  /** A copy with one more frame. */
  with(frame: PendingFrame): State {
    const state = this.clone();
    state.frames.push(frame);
    return state;
  }

  /** Changes the newest frame, which the caller knows to be of this kind. */
  update<Kind extends PendingFrame>(changes: Partial<Kind>): void {
    this.frames.push({ ...(this.frames.pop() as Kind), ...changes });
  }

  /** Drops the frames from a position on, with the scopes that they opened, and gives them. */
  unwindTo(position: number): PendingFrame[] {
    const dropped = this.frames.splice(position);
    this.scopes.length -= dropped.filter(
      (frame) => frame.is === "checked" || (frame.is === "code" && frame.opensScope),
    ).length;
    return dropped;
  }

  /** The height below which the running code cannot see, if something in this function hides it. */
  get base(): number | undefined {
    const hiding = this.frames.findLast((frame) => isolationOf(frame) !== undefined);
    return hiding && isolationOf(hiding);
  }

  /** The innermost token that is running and has a place in the source. */
  get token(): Op | undefined {
    return this.frames.findLast((frame): frame is PendingCode => frame.is === "code" && !!frame.op?.span)?.op;
  }

  /** The role of the word that the next token names. Compiled code may hide that name, so this is only a guide to what is worth doing. */
  get nextRole(): Role | undefined {
    const next = this.nextCell?.value;
    return next instanceof Builtin ? next.word.role : undefined;
  }

  get nextCell(): Cell | undefined {
    const frame = this.frames.at(-1);
    return frame?.is === "code" && frame.next < frame.end ? frame.code.ops[frame.next].cell : undefined;
  }

  get depth(): number {
    return this.stack.length - (this.base ?? 0);
  }

  /** Pops operands, top first. */
  take(count: number): Operand[] {
    const operands = this.top(count);
    this.stack.length -= operands.length;
    return operands;
  }

  /** The top operands, top first. */
  top(count: number): Operand[] {
    const operands = this.stack.slice(this.stack.length - count).reverse();
    for (const { loan } of operands) loan?.countTaker();
    return operands;
  }

  /** Which scope has the innermost binding, or -1. */
  scopeOf(cell: Cell): number {
    return this.scopes.findLastIndex((scope) => scope.has(cell));
  }

  scopeBinding(cell: Cell): ReadonlyMap<Cell, Operand> | undefined {
    return this.scopes.findLast((scope) => scope.has(cell));
  }

  /** Binds a name in the innermost scope. */
  bind(cell: Cell, operand: Operand): void {
    this.scopes.push(new Map(this.scopes.pop()).set(cell, operand));
  }

  /** Changes the innermost binding, which the caller knows to be in one of these scopes. */
  assign(cell: Cell, operand: Operand): void {
    const position = this.scopeOf(cell);
    this.scopes[position] = new Map(this.scopes[position]).set(cell, operand);
  }

  /** The stack and then the variables: all that can differ between two ways of reaching a point. */
  slots(): Operand[] {
    const slots = this.stack.slice();
    for (const scope of this.scopes) if (scope.size > 0) slots.push(...scope.values());
    return slots;
  }

  withSlots(slots: readonly Operand[]): State {
    const state = this.clone();
    let next = this.stack.length;
    state.stack = slots.slice(0, next);
    state.scopes = this.scopes.map((scope) => new Map(Array.from(scope.keys(), (cell) => [cell, slots[next++]])));
    return state;
  }

  /** Whether the two states' slots correspond one to one. */
  linesUpWith(other: State): boolean {
    const cells = (state: State): Cell[] => state.scopes.flatMap((scope) => [...scope.keys()]);
    return (
      this.stack.length === other.stack.length && areSame(this.marks, other.marks) && areSame(cells(this), cells(other))
    );
  }

  /** Every operand that handing back needs. */
  operands(): Operand[] {
    const operands = this.slots();
    for (const frame of this.frames) {
      if ("closure" in frame && frame.closure) operands.push(frame.closure);
      if (frame.is !== "code") operands.push(...heldBy(frame).filter((operand) => operand !== undefined));
    }
    return operands;
  }
}

/** The height at which a frame hides the stack, if it does. */
export function isolationOf(frame: PendingFrame): number | undefined {
  return "height" in frame && (frame.is !== "loop" || isIsolated(frame.kind)) ? frame.height : undefined;
}

function heldBy(frame: PendingFrame): readonly (Operand | undefined)[] {
  if (frame.is === "loop") return [frame.index, frame.count, frame.items, frame.others, frame.results, frame.total];
  if (frame.is === "update") return [frame.container, frame.place];
  return frame.is === "task" ? (frame.found?.stack ?? []) : [];
}

function areSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}
