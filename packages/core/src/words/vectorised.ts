/** What the vector loops can do. Those that have a twin for reals are for safe integers. */
export type VectorName =
  | `${"add" | "subtract" | "multiply" | "divide" | "power" | "negate" | "abs" | "lesser" | "greater"}${"" | " reals"}`
  | `${"=" | "ne" | "<" | ">" | "lq" | "gq"}${"" | " reals"}`
  | "remainder"
  | "floored remainder"
  | "and"
  | "or"
  | "xor"
  | "not"
  | "shift left"
  | "shift right"
  | "same"
  | "floor"
  | "ceil"
  | "round"
  | "sqrt"
  | "least"
  | "greatest";

type Apply = (a: number, b: number) => number;

/**
 * Promises that a kernel's function gives what the vector loop of this name does, to the last bit. The promise is on
 * the function, so that a kernel made from another by replacing it does not inherit the name.
 */
export function vectorised(vectorName: VectorName, apply: Apply): Apply {
  return Object.assign(apply, { vectorName });
}

export function vectorNameOf(apply: Apply): VectorName | undefined {
  return (apply as { vectorName?: VectorName }).vectorName;
}
