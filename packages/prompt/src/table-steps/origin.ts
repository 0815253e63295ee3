import { Dict, List, type Value } from "@xs-lang/core";
import { isName } from "@xs-lang/lexer";
import { type Holdings, printable } from "@xs-lang/repl/internal";
import { leftOperand, Unwritable } from "./literal.js";

/** Where a value is. */
export interface Origin {
  /** A place below the top of the stack, or a variable. */
  readonly root: number | string;
  /** The keys and indices that lead from there to it. */
  readonly path: readonly Value[];
}

export function valueAt({ root, path }: Origin, { stack, variables }: Holdings): Value | undefined {
  const step = (outer: Value | undefined, key: Value): Value | undefined =>
    outer instanceof Dict ? outer.get(key) : outer instanceof List ? outer.at(key as number) : undefined;
  return path.reduce(step, typeof root === "string" ? variables.get(root) : stack.at(-1 - root));
}

/** Source that pushes a copy of the value. The top of the stack needs none: a step takes that and leaves its result. */
export function sourceAt({ root, path }: Origin): string {
  if (root === 0 && path.length === 0) return "";
  if (typeof root === "string" && !isName(root)) throw new Unwritable(`${printable(root)} cannot be written as a name`);
  const start = typeof root === "string" ? root : (["dup", "over"][root] ?? `${root}@stack`);
  return path.reduce<string>((source, key) => `${leftOperand(plainKey(key))}@${source}`, start);
}

export function plainKey(key: Value): string | number {
  if (typeof key === "string" || typeof key === "number") return key;
  throw new Unwritable("only a key that is text or an integer can be written in a step");
}
