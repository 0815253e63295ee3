import { XsError } from "../errors.js";
import type { Machine } from "../machine.js";
import { Fn } from "./functions.js";
import { describeType, TYPE_NAMES, type TypeLetter, typeOf, type Value } from "./value.js";

const MAX_ALIAS_DEPTH = 100;

/** The letters that one alternative of a `def` or `expect` type stands for; `undefined` if it names a variable. */
export function lettersOf(alternative: string): readonly TypeLetter[] | undefined {
  if (alternative === "num") return ["Z", "R"];
  if (alternative === "any") return Object.keys(TYPE_NAMES) as TypeLetter[];
  return Object.hasOwn(TYPE_NAMES, alternative) ? [alternative as TypeLetter] : undefined;
}

/** Whether a value has one of the types: letters, `num`, `any`, or variables holding a type string or a predicate. */
export function hasType(value: Value, alternatives: readonly string[], machine: Machine, depth = 0): boolean {
  return alternatives.some((alternative) => {
    const letters = lettersOf(alternative);
    if (letters) return letters.includes(typeOf(value));
    const meaning = machine.variables.get(alternative);
    if (meaning instanceof Fn) return machine.caller(meaning).test(value);
    if (typeof meaning !== "string") {
      throw new XsError("type", `${alternative} holds ${describeType(meaning)}, not a type string or a predicate`);
    }
    if (depth > MAX_ALIAS_DEPTH) throw new XsError("domain", `the type ${alternative} is defined by itself`);
    return hasType(value, meaning.trim().split("|"), machine, depth + 1);
  });
}
