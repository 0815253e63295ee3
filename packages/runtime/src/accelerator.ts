import type { Kernel, List, Scheduled, Value } from "@xs-lang/core";
import type { Code } from "./calling/code.js";
import type { Feedback } from "./calling/feedback.js";
import type { LoadedWord } from "./calling/loaded-word.js";
import type { Engine } from "./engine.js";
import type { LoopFrame } from "./frames/loop-frame.js";
import type { Compiler } from "./interpreter.js";

/** Gives what a function would leave, or `undefined` if the usual call is needed. Either way it has changed nothing. */
export type Shortcut = (first: Value, second: Value | undefined) => Value | undefined;

/**
 * The points at which the interpreter offers work to the compiler. A method that returns true has done some or all of
 * that work, and has left the stack, scopes and frames exactly as the interpreter would have at some later moment.
 */
export interface Accelerator {
  /** How many calls make a function worth compiling. */
  readonly hotAfter: number;
  /** Whether it is worth offering calls of this code. */
  wants(code: Code): boolean;
  /** A function is about to be called. */
  call(code: Code, name: string | undefined): boolean;
  /** A program is about to run at the top level, as one does for each row of an input. */
  run(code: Code): boolean;
  /**
   * A `Caller` is about to call a function, and has hidden the stack. Gives its lone result, or `SCHEDULED` if the results
   * are on the stack or in frames still to run, or `undefined` if it did nothing.
   */
  apply(code: Code, first: Value, second: Value | undefined): Value | Scheduled | undefined;
  /** A shortcut for calls with arguments like these, if the function changes nothing and leaves one value. */
  shortcut(code: Code, args: readonly Value[]): Shortcut | undefined;
  /** A loop is between two rounds. */
  loop(frame: LoopFrame): boolean;
  /** A word is about to be applied to the stack. Its result may be left there unevaluated, with `engine.deferring` set. */
  fuse(word: LoadedWord, feedback: Feedback): boolean;
  /** Evaluates whatever `fuse` left unevaluated. */
  settle(): void;
  /** Forgets it instead, because an error is about to discard that part of the stack. */
  abandon(): void;
  applyKernel(kernel: Kernel, a: Value, b: Value | undefined): List | undefined;
  specialise<Loop extends object>(loop: Loop, args: readonly unknown[]): Loop;
}

export interface PluggableCompiler extends Compiler {
  attach(engine: Engine): Accelerator;
}
