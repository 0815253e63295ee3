import type { Fn, Host, Limits, Machine, Module, Note } from "@xs-lang/core";
import type { Source, Span } from "@xs-lang/parser";

/** Plugs into an interpreter to speed it up. `@xs-lang/compiler` exports one. */
export interface Compiler {
  readonly name: string;
}

/** Options of {@link createInterpreter}. */
export interface InterpreterOptions {
  /**
   * Their words join those that are the language itself. An outside module's word hides a standard module's, in either
   * order. Any other two words with one name are an error.
   */
  readonly modules?: readonly Module[];
  /** Without one, programs can touch nothing outside the interpreter. */
  readonly host?: Host;
  readonly limits?: Partial<Limits>;
  readonly compiler?: Compiler;
}

/** Options of {@link Interpreter.run}. */
export interface RunOptions {
  /** Throw `EffectRefused` instead of having any effect outside the interpreter. */
  readonly withoutEffects?: boolean;
  /** Called before each token runs, with the number of functions that are running around it. */
  readonly onStep?: (span: Span, depth: number) => void;
  /** @internal Gets the first note of a run without effects, whose notes are otherwise left for the real run. */
  readonly onNote?: (note: Note) => void;
  /** For this run only. */
  readonly limits?: Partial<Limits>;
}

/** An interpreter's stack, variables, cells and settings at one moment. It shares their data and copies none. */
export interface Snapshot {
  /** The number of values on the stack. */
  readonly depth: number;
}

/** An xs interpreter. Two of them share nothing. */
export interface Interpreter extends Machine {
  /** Grows with each effect that a program has outside the interpreter. */
  readonly effectCount: number;
  /** A program as a function, to `run` many times. */
  parse(program: string | Source): Fn;
  /** Runs a program. After an `XsError` the stack is as it was before; assignments already made stay. */
  run(program: string | Source | Fn, options?: RunOptions): void;
  /**
   * Does work on values outside a program, such as reading a stream, under the limits and with xs errors.
   * Runs inside it share its options and its budget.
   */
  within<Result>(work: () => Result, options?: RunOptions): Result;
  /** Only between runs. */
  snapshot(): Snapshot;
  /** Goes back to a snapshot of this interpreter, even if its thread was stopped in the middle of a run. */
  restore(snapshot: Snapshot): void;
}
