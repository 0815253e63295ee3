import { compiler } from "@xs-lang/compiler";
import type { Host, Limits, Module } from "@xs-lang/core";
import { Builtin } from "@xs-lang/core/internal";
import { createInterpreter, type Interpreter } from "@xs-lang/runtime";
import { fromJs, type JsValue, toJs } from "./convert.js";
import { type DefineOptions, type JsFunction, jsWord } from "./js-word.js";
import { standardModules } from "./standard-modules.js";

/** Options of {@link createXs}. */
export interface XsOptions {
  /** Modules to add to the standard ones. */
  readonly modules?: readonly Module[];
  /** What programs may touch. Without it they have no files, streams, environment or process. */
  readonly host?: Host;
  readonly limits?: Partial<Limits>;
  /** False to interpret only. xs also does that by itself where generated code is forbidden. */
  readonly compile?: boolean;
}

/** An xs interpreter that speaks JavaScript values. Failures are thrown as `XsError`. */
export interface Xs {
  /** The interpreter itself, which speaks xs values and has snapshots, previews and stepping. */
  readonly interpreter: Interpreter;
  /** A converted copy of the stack, deepest first. */
  readonly stack: JsValue[];
  /** Runs a program, leaving its results on the stack. If it fails, the stack is as it was. */
  run(program: string): void;
  /** Runs a program, then pops and returns the top of the stack; `undefined` if the stack is empty. */
  evaluate(program: string): JsValue | undefined;
  push(value: unknown): void;
  pop(): JsValue;
  /** A variable's value, or `undefined`. */
  get(name: string): JsValue | undefined;
  /** Binds a top-level variable. */
  set(name: string, value: unknown): void;
  /** Binds a JavaScript function as a word. Its first argument is the leftmost. */
  define(name: string, fn: JsFunction, options?: DefineOptions): void;
}

/** Makes an interpreter with the compiler and every standard module. */
export function createXs({ modules = [], host, limits, compile = true }: XsOptions = {}): Xs {
  const interpreter = createInterpreter({
    modules: [...standardModules, ...modules],
    host,
    limits,
    compiler: compile ? compiler : undefined,
  });
  const { stack, variables } = interpreter;
  const pop = (): JsValue => interpreter.within(() => toJs(stack.pop()));
  return {
    interpreter,
    get stack(): JsValue[] {
      return Array.from({ length: stack.depth }, (_, i) => toJs(stack.peek(stack.depth - 1 - i)));
    },
    run: (program) => interpreter.run(program),
    evaluate(program) {
      interpreter.run(program);
      return stack.depth > 0 ? pop() : undefined;
    },
    push: (value) => interpreter.within(() => stack.push(fromJs(value))),
    pop,
    get(name) {
      const value = variables.lookup(name);
      return value === undefined ? undefined : toJs(value);
    },
    set: (name, value) => interpreter.within(() => variables.bindGlobal(name, fromJs(value))),
    define: (name, fn, options = {}) => variables.bindGlobal(name, new Builtin(jsWord(name, fn, options))),
  };
}
