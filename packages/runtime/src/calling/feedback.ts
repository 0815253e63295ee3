import { List, Real, type Value } from "@xs-lang/core";

/** A place that calls a built-in word, and remembers for the compiler what came of it. */
export interface Feedback {
  /** The union of the flags below. */
  seen: number;
}

export const SEEN_INT = 1;
export const SEEN_REAL = 2;
export const SEEN_BOOL = 4;
export const SEEN_LIST = 8;
export const SEEN_OTHER = 16;
/** The call was part of a fused loop over a long list. */
export const SEEN_FUSED = 32;

export function flagOf(value: Value): number {
  if (typeof value === "number") return SEEN_INT;
  if (typeof value === "boolean") return SEEN_BOOL;
  if (typeof value !== "object") return SEEN_OTHER;
  if (value instanceof Real) return SEEN_REAL;
  return value instanceof List ? SEEN_LIST : SEEN_OTHER;
}
