import { compiler } from "@xs-lang/compiler";
import { type Host, type Limits, type Module, type Value, XsError } from "@xs-lang/core";
import { Builtin } from "@xs-lang/core/internal";
import { isName } from "@xs-lang/lexer";
import type { Source } from "@xs-lang/parser";
import { createInterpreter, type Interpreter } from "@xs-lang/runtime";
import { fromJs, type JsValue, type ToJsOptions, toJs } from "./convert.js";
import { type DefineOptions, type JsFunction, jsWord } from "./js-word.js";
import { standardModules } from "./standard-modules.js";

/** Options of {@link createXs}. */
export interface XsOptions extends ToJsOptions {
  /** Modules to add to the standard ones. Their words hide standard words of the same name. */
  readonly modules?: readonly Module[];
  /** What programs may touch. Without it they have no files, streams, environment or process. */
  readonly host?: Host;
  /** Those left out are as in `DEFAULT_LIMITS`. */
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
  run(program: string | Source): void;
  /** Runs a program, then pops and returns the top of the stack; `undefined` if the stack is empty. */
  evaluate(program: string | Source): JsValue | undefined;
  /** Pushes a value, converted as by `fromJs`. */
  push(value: unknown): void;
  /** Pops a value, converted as by `toJs`. */
  pop(): JsValue;
  /** A variable's value, or `undefined`. */
  get(name: string): JsValue | undefined;
  /** Binds a top-level variable. */
  set(name: string, value: unknown): void;
  /** Binds a JavaScript function as a word. Its first argument is the leftmost. What it throws becomes an xs error. */
  define(name: string, fn: JsFunction, options?: DefineOptions): void;
}

/** Makes an interpreter with the compiler and every standard module. */
export function createXs({ modules = [], host, limits, compile = true, typedArrays }: XsOptions = {}): Xs {
  const interpreter = createInterpreter({
    modules: [...standardModules, ...modules],
    host,
    limits,
    compiler: compile ? compiler : undefined,
  });
  const { stack, variables } = interpreter;
  const convert = (value: Value): JsValue => interpreter.within(() => toJs(value, { typedArrays }));
  const pop = (): JsValue => {
    // A value that cannot be converted stays where it is.
    const top = convert(interpreter.within(() => stack.peek()));
    stack.pop();
    return top;
  };
  const bind = (name: string, make: () => Value): void => {
    if (typeof name !== "string" || !isName(name))
      throw new XsError("name", `"${String(name)}" cannot be a name in xs`, {
        hint: "a name is a letter and then letters or digits, or a run of one sign",
      });
    interpreter.within(() => variables.bindGlobal(name, make()));
  };
  return {
    interpreter,
    get stack(): JsValue[] {
      return Array.from({ length: stack.depth }, (_, i) => convert(stack.peek(stack.depth - 1 - i)));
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
      return value === undefined ? undefined : convert(value);
    },
    set: (name, value) => bind(name, () => fromJs(value)),
    define: (name, fn, options = {}) => bind(name, () => new Builtin(jsWord(name, fn, options, { typedArrays }))),
  };
}
