import { describeType, mapDistinct, refuse, type Value } from "@xs-lang/core";

/**
 * Applies a pure `change` to a string, or to each one in nested lists and, lazily, in a stream. Null, which is what an empty
 * cell holds, gives `forNull`.
 */
export function eachString(x: Value, change: (text: string) => Value, forNull: Value = null): Value {
  if (typeof x === "string") return change(x);
  return mapDistinct(x, (atom) => {
    if (typeof atom === "string") return change(atom);
    return atom === null ? forNull : refuse("type", `needs a string, not ${describeType(atom)}`);
  });
}
