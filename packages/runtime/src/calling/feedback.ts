import { Dict, List, Real, type Value } from "@xs-lang/core";

/** A place that calls a built-in word, and remembers for the compiler what came of it. */
export interface Feedback {
  /** The union of the flags below. */
  seen: number;
  /** For a word that spreads a list: the same for each item of the first short one. */
  itemsSeen: number[] | undefined;
}

export const SEEN_INT = 1;
export const SEEN_REAL = 2;
export const SEEN_BOOL = 4;
export const SEEN_LIST = 8;
export const SEEN_OTHER = 16;
/** The call was part of a fused loop over a long list. */
export const SEEN_FUSED = 32;
export const SEEN_TEXT = 64;
export const SEEN_DICT = 128;

export function flagOf(value: Value): number {
  if (typeof value === "number") return SEEN_INT;
  if (typeof value === "boolean") return SEEN_BOOL;
  if (typeof value !== "object") return typeof value === "string" ? SEEN_TEXT : SEEN_OTHER;
  if (value instanceof Real) return SEEN_REAL;
  if (value instanceof List) return SEEN_LIST;
  return value instanceof Dict ? SEEN_DICT : SEEN_OTHER;
}

/** A longer list is not one that a program takes apart by name. */
const MAX_SPREAD = 16;

export function noteSpread(feedback: Feedback, value: Value): void {
  if (!(value instanceof List) || value.length > MAX_SPREAD) {
    feedback.seen |= SEEN_OTHER;
    return;
  }
  if (feedback.itemsSeen && feedback.itemsSeen.length !== value.length) feedback.seen |= SEEN_OTHER;
  feedback.itemsSeen ??= new Array<number>(value.length).fill(0);
  const { itemsSeen } = feedback;
  for (let i = Math.min(itemsSeen.length, value.length) - 1; i >= 0; i--) itemsSeen[i] |= flagOf(value.at(i));
}
