// Chooses the lanes for each block of integers: 32 bits where the operands' bounds show that the result fits, and
// otherwise doubles, which are checked unless the bounds show that they are safe.
import { Operation } from "../../src/arrays/operation";
import { overBytes, overConstantDivisor, overDoubles, overInts } from "./lanes";
import { fitsInts, isConstant, MAX_SAFE, magnitudeOf, Step, setResult } from "./step";
import { MOST_WRAPPED, measure } from "./widths";

// @inline
export function ofReals(operation: Operation, step: Step): bool {
  overDoubles(operation, step);
  setResult(step, 8, -Infinity, Infinity);
  return true;
}

// @inline
export function rounded(operation: Operation, step: Step): bool {
  return ofReals(operation, step) && measure(step);
}

/** `onDoubles` gives the same as `operation` for integers that are held in doubles. */
// @inline
export function ofIntegers(operation: Operation, onDoubles: Operation, step: Step): bool {
  if (isNarrow(step)) overInts(operation, step);
  else overDoubles(onDoubles, step);
  return isSafe(step);
}

// @inline
export function quotients(operation: Operation, step: Step): bool {
  const b = step.b;
  const isQuick = step.a.width <= 4 && isConstant(b) && b.width <= 4 && b.value >= 2;
  if (isQuick) overConstantDivisor(operation, step);
  else overDoubles(operation, step);
  boundQuotients(step, isQuick ? 4 : 8);
  return b.least > 0 || b.most < 0 || measure(step);
}

// @inline
export function ofBits(operation: Operation, step: Step): bool {
  if (step.a.width === 1 && step.b.width === 1) {
    overBytes(operation, step);
    setResult(step, 1, 0, 255);
    return true;
  }
  if (!boundBits(step)) return false;
  overInts(operation, step);
  return true;
}

function isNarrow(step: Step): bool {
  const a = step.a;
  const b = step.b;
  bound(step);
  if (a.width === 8 || b.width === 8) return false;
  if (!fitsInts(step.least, step.most)) {
    measure(a);
    measure(b);
    bound(step);
  }
  if (fitsInts(step.least, step.most)) step.width = 4;
  return step.width === 4;
}

function isSafe(step: Step): bool {
  return magnitudeOf(step) <= MAX_SAFE || measure(step);
}

function bound(step: Step): void {
  const a = step.a;
  const b = step.b;
  const operation = step.operation;
  if (operation === Operation.Add) setResult(step, 8, a.least + b.least, a.most + b.most);
  else if (operation === Operation.Subtract) setResult(step, 8, a.least - b.most, a.most - b.least);
  else if (operation === Operation.Lesser) setResult(step, 8, min(a.least, b.least), min(a.most, b.most));
  else if (operation === Operation.Greater) setResult(step, 8, max(a.least, b.least), max(a.most, b.most));
  else if (operation === Operation.Abs) setResult(step, 8, 0, magnitudeOf(a));
  else {
    const least = min(min(a.least * b.least, a.least * b.most), min(a.most * b.least, a.most * b.most));
    const most = max(max(a.least * b.least, a.least * b.most), max(a.most * b.least, a.most * b.most));
    setResult(step, 8, least, most);
  }
}

function boundQuotients(step: Step, width: i32): void {
  const a = step.a;
  const b = step.b;
  const rest = magnitudeOf(b) - 1;
  if (step.operation === Operation.Remainder) setResult(step, width, a.least < 0 ? -rest : 0, rest);
  else if (step.operation === Operation.FlooredRemainder) setResult(step, width, b.least < 0 ? -rest : 0, rest);
  else if (b.least > 0) setResult(step, width, trunc(min(a.least, 0) / b.least), trunc(max(a.most, 0) / b.least));
  else setResult(step, width, -magnitudeOf(a), magnitudeOf(a));
}

/** Gives false if the low 32 bits of the operands do not settle the result. */
function boundBits(step: Step): bool {
  const a = step.a;
  const b = step.b;
  if ((a.width === 8 && !measure(a)) || (b.width === 8 && !measure(b))) return false;
  if (step.operation === Operation.And && (isMask(a) || isMask(b))) {
    setResult(step, 4, 0, isMask(b) ? b.most : a.most);
    return max(magnitudeOf(a), magnitudeOf(b)) < MOST_WRAPPED;
  }
  setResult(step, 4, f64(i32.MIN_VALUE), f64(i32.MAX_VALUE));
  return fitsInts(a.least, a.most) && fitsInts(b.least, b.most);
}

function isMask(step: Step): bool {
  return step.least >= 0 && step.most <= f64(i32.MAX_VALUE);
}
