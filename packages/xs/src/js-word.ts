import { type Effects, type Machine, operator, type Value, type Word, word, XsError } from "@xs-lang/core";
import { fromJs, type ToJsOptions, toJs } from "./convert.js";

/** A JavaScript function to use as a word. It receives its arguments as `toJs` gives them. */
export type JsFunction = (...args: never[]) => unknown;

/** Options of `Xs.define`. */
export interface DefineOptions {
  /** How many values it takes: the function's `length` unless given. */
  readonly arity?: number;
  /** Whether its first argument stands on its left. */
  readonly operator?: boolean;
  /** `none` promises that it is pure, so that compiled code and previews may call it. `world` unless given. */
  readonly effects?: Extract<Effects, "none" | "reads" | "world">;
  /** What `help` says about it. */
  readonly summary?: string;
}

/** A word that converts its arguments and its result. Unless it is pure, returning `undefined` pushes nothing. */
export function jsWord(name: string, fn: JsFunction, options: DefineOptions, conversion: ToJsOptions): Word {
  if (typeof fn !== "function") throw new XsError("type", `${name} must be defined by a function`);
  const { arity = fn.length, effects = "world", summary = "A JavaScript function." } = options;
  if (!["none", "reads", "world"].includes(effects)) {
    throw new XsError("domain", `the effects of ${name} must be none, reads or world, not ${effects}`);
  }
  const least = options.operator ? 1 : 0;
  if (!Number.isInteger(arity) || arity < least) {
    throw new XsError("domain", `the arity of ${name} must be a whole number from ${least} up, not ${arity}`);
  }
  const inputs = Array.from({ length: arity }, (_, i) => `x${i + 1}:any`);
  const isPure = effects === "none";
  const signature = [...inputs.toSpliced(options.operator ? 1 : 0, 0, name), "->", isPure ? "any" : "..."].join(" ");
  const run = (...args: unknown[]): Value | undefined => {
    const result = fn(...((args.slice(0, arity) as Value[]).map((value) => toJs(value, conversion)) as never[]));
    if (isPure) return fromJs(result);
    if (result !== undefined) (args[arity] as Machine).stack.push(fromJs(result));
    return undefined;
  };
  // The signature is only known at run time, so TypeScript cannot check `run` against it.
  return (options.operator ? operator : word)({ name, signature, summary, examples: [], effects, run: run as never });
}
