import { Operation } from "../../src/arrays/operation";

export const MAX_SAFE: f64 = 9007199254740991;
/** Every loop takes this many items in a round, and so may work on a few past the end of a block. */
export const ROUND: i32 = 16;

/** One operation of a program, with its result for the current block. src/arrays/vectors.ts knows this layout. */
@unmanaged
export class Step {
  operation: Operation = Operation.Input;
  a!: Step;
  b!: Step;
  /** Room for a block of doubles, or in an input or an output for a chunk. */
  buffer: usize = 0;
  /** Where the items are: in `buffer`, or in an operand's. */
  data: usize = 0;
  /** Bytes for each item. One byte is unsigned, and eight are a double. */
  width: i32 = 0;
  length: i32 = 0;
  /** Whether `least` and `most` are items, and not just bounds. */
  isMeasured: i32 = 0;
  /** Integers lie between these. That is what lets most arithmetic use narrow lanes with no check for overflow. */
  least: f64 = 0;
  most: f64 = 0;
  /** A constant, or a running result. */
  value: f64 = 0;
  /** What a step keeps beside `value`, from block to block. */
  carried: f64 = 0;
  /** How many items a reduction has taken, or an output has of this chunk. */
  count: f64 = 0;
}

export type Action = (step: Step) => bool;

// @inline
export function isConstant(step: Step): bool {
  return step.operation === Operation.Constant;
}

/** How far a loop moves along an operand in a round. A constant has only one round's items. */
// @inline
export function strideOf(step: Step, width: i32): usize {
  return isConstant(step) ? 0 : ROUND * width;
}

// @inline
export function magnitudeOf(step: Step): f64 {
  return max(abs(step.least), abs(step.most));
}

// @inline
export function fitsInts(least: f64, most: f64): bool {
  return least >= f64(i32.MIN_VALUE) && most <= f64(i32.MAX_VALUE);
}

export function setResult(step: Step, width: i32, least: f64, most: f64): void {
  step.data = step.buffer;
  step.width = width;
  step.least = least;
  step.most = most;
  step.isMeasured = 0;
}

/** Fills the last round of a block, for a loop whose result all its lanes go into. */
// @inline
export function pad<T>(data: usize, length: i32, filler: T): void {
  for (let i = length; i % ROUND !== 0; i++) store<T>(data + i * sizeof<T>(), filler);
}
