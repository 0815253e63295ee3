import type { Span } from "@xs-lang/parser";
import type { Host } from "./host.js";
import type { Limits } from "./limits.js";
import type { List } from "./storage/list.js";
import type { TableFunction } from "./tables/table-function.js";
import type { Dict } from "./values/dict.js";
import type { Fn } from "./values/functions.js";
import type { LiveScopes, RefCells } from "./values/references.js";
import type { Value } from "./values/value.js";
import type { Module } from "./words/word.js";

/** What a word returns when the work that it scheduled will leave its results. */
export const SCHEDULED: unique symbol = Symbol.for("xs.scheduled");
/** See {@link SCHEDULED}. */
export type Scheduled = typeof SCHEDULED;

/** The part of the stack that the running code may see. */
export interface Stack {
  readonly depth: number;
  push(value: Value): void;
  pop(): Value;
  /** The value `index` places below the top. */
  peek(index?: number): Value;
  /** Pops `count` values, top first. */
  take(count: number): Value[];
  /** Remembers the stack and its open list marks, at no cost. Release checkpoints newest first. */
  checkpoint(): { restore(): void; release(): void };
}

/** The variables in scope. */
export interface Variables {
  /** The innermost binding, a built-in word as a function, or `undefined`. */
  lookup(name: string): Value | undefined;
  /** Like `lookup`, but an unknown name is a `name` error. */
  get(name: string): Value;
  /** Binds in the current scope, as `:` does. */
  bind(name: string, value: Value): void;
  /** Rebinds the innermost binding, as `::` does. */
  assign(name: string, value: Value): void;
  /** Binds at the top level. */
  bindGlobal(name: string, value: Value): void;
  /** Removes the innermost binding that a program made. Returns whether there was one. */
  unbind(name: string): boolean;
  setSealed(name: string, sealed: boolean): void;
  isSealed(name: string): boolean;
  /** Every name that has a value, built-in words included. */
  names(): string[];
  /** What programs have bound, one dictionary a scope, innermost first. */
  scopes(): Dict[];
}

/** Calls one function again and again, each time on a stack that holds only its arguments, the first on top. */
export interface Caller {
  /** The function must leave exactly one value. */
  one(first: Value, second?: Value): Value;
  /** The function must leave exactly one boolean. */
  test(first: Value): boolean;
  /** All that the function leaves, top first. */
  all(first: Value, second?: Value): Value[];
}

/**
 * The loops that the interpreter runs, and the compiler with it. `times`, `while` and `each` run on the real stack
 * and have no result. In the rest the body sees only its arguments.
 */
export type Loop =
  | { readonly kind: "times"; readonly body: Fn; readonly count: number }
  /** If `test` first gives an integer, that is the count. */
  | { readonly kind: "while"; readonly body: Fn; readonly test: Fn }
  | {
      /**
       * `map` collects all that the body leaves, `splice` also opens lists and streams among that, and `mapOne` needs
       * one value. `fold` and `scan` need an item.
       */
      readonly kind: "each" | "map" | "splice" | "mapOne" | "filter" | "fold" | "scan";
      readonly body: Fn;
      readonly items: List;
      /** For `map` and `mapOne`: the second arguments, as many as there are items. */
      readonly others?: List;
    };

/** Options of {@link Machine.schedule}. */
export interface ScheduleOptions {
  /** Run a function literal in the current scope, as `eval` does, instead of a new one. */
  readonly inCurrentScope?: boolean;
  /** Bound in the new scope first. */
  readonly bindings?: Iterable<readonly [name: string, value: Value]>;
  /** What the chain of calls in an error names this call. */
  readonly name?: string;
}

/** A module's state in one interpreter. Undo and previews restore it, so replace its value; never change it. */
export interface Setting<Content> {
  readonly initial: () => Content;
}

/** The interpreter as a word sees it: the last argument of every `run`. */
export interface Machine {
  readonly host: Host;
  readonly limits: Limits;
  readonly modules: readonly Module[];
  readonly stack: Stack;
  readonly variables: Variables;
  /** @internal */
  readonly refCells: RefCells;
  /** @internal */
  readonly liveScopes: LiveScopes;
  /** The token that is running. */
  readonly place: Span | undefined;

  /** Calls `fn` on the real stack once the word has returned. Such calls nest without using the JavaScript stack. */
  schedule(fn: Fn, options?: ScheduleOptions): Scheduled;
  /** Runs a loop once the word has returned, and pushes its result. */
  scheduleLoop(loop: Loop): Scheduled;
  /** Given test, action, test, action, …, default: runs the action of the first test that holds. */
  scheduleCases(cases: readonly Fn[]): Scheduled;
  /** Runs a generator. Each `yield machine.schedule(…)` waits for that work, and throws what it throws. */
  scheduleTask(task: Generator<Scheduled, void, void>): Scheduled;

  /** Runs a loop that has a result, now. Much faster than a {@link Caller} over the same items. */
  runLoop(loop: Loop): Value;
  /** For calling `fn` while the word runs. */
  caller(fn: Fn): Caller;
  /** For calling `fn` later, from a stream: it sees the globals of that time and the local variables of now. */
  lazyCaller(fn: Fn): Caller;
  /** @internal Words reach it through the function of that name. */
  tableFunction(fn: Fn, table: List): TableFunction;
  /** @internal Runs `fn` with no variables and an empty stack, and gives what it bound. Errors list the call as `name`. */
  runApart(fn: Fn, name: string): Dict;
  /** @internal Text as a function. It counts as part of the running file, so that an `include` in it looks there. */
  parseHere(name: string, text: string): Fn;
  /** @internal Leaves the innermost running function that has a checked signature. */
  leaveChecked(): never;

  read<Content>(setting: Setting<Content>): Content;
  write<Content>(setting: Setting<Content>, content: Content): void;
  /**
   * Call before an effect that a word's `effects` do not declare, because it only sometimes has it. A preview stops
   * here and shows `description`, as in "prints".
   */
  announceEffect(description: string): void;
  /** Writes to standard output, announcing that effect. */
  print(text: string): void;
}
