import { Operation } from "../../src/arrays/operation";
import { ROUND, Step, setResult, strideOf } from "./step";
import { asBytes, asDoubles, asInts, FIRST, SECOND } from "./widths";

/** A comparison with no tolerance, in the narrowest lanes that hold both operands. */
// @inline
export function exactly(operation: Operation, step: Step): bool {
  const width = max(step.a.width, step.b.width);
  if (width === 8) return amongDoubles(operation, step);
  if (width === 1) amongBytes(operation, step);
  else amongInts(operation, step);
  setResult(step, 1, 0, 1);
  return true;
}

// @inline
export function amongDoubles(operation: Operation, step: Step): bool {
  let a = asDoubles(step.a, FIRST);
  let b = asDoubles(step.b, SECOND);
  const strideA = strideOf(step.a, 8);
  const strideB = strideOf(step.b, 8);
  for (let to = step.buffer, end = to + step.length; to < end; to += ROUND, a += strideA, b += strideB) {
    const first = i16x8.narrow_i32x4_s(fourDoubles(operation, a, b, 0), fourDoubles(operation, a, b, 32));
    const second = i16x8.narrow_i32x4_s(fourDoubles(operation, a, b, 64), fourDoubles(operation, a, b, 96));
    v128.store(to, i8x16.abs(i8x16.narrow_i16x8_s(first, second)));
  }
  setResult(step, 1, 0, 1);
  return true;
}

export function within(step: Step): bool {
  let a = asDoubles(step.a, FIRST);
  const low = f64x2.splat(step.value);
  const high = f64x2.splat(step.b.value);
  for (let to = step.buffer, end = to + step.length; to < end; to += ROUND, a += ROUND * 8) {
    const first = i16x8.narrow_i32x4_s(fourWithin(a, low, high), fourWithin(a + 32, low, high));
    const second = i16x8.narrow_i32x4_s(fourWithin(a + 64, low, high), fourWithin(a + 96, low, high));
    v128.store(to, i8x16.abs(i8x16.narrow_i16x8_s(first, second)));
  }
  setResult(step, 1, 0, 1);
  return true;
}

// @inline
function fourWithin(at: usize, low: v128, high: v128): v128 {
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const first = v128.and(f64x2.le(low, a), f64x2.le(a, high));
  return i16x8.narrow_i32x4_s(first, v128.and(f64x2.le(low, b), f64x2.le(b, high)));
}

/** A lane of all ones or all zeros is the same when narrowed, so two comparisons of doubles make one of four lanes. */
// @inline
function fourDoubles(operation: Operation, a: usize, b: usize, offset: usize): v128 {
  const low = ofDoubles(operation, v128.load(a + offset), v128.load(b + offset));
  const high = ofDoubles(operation, v128.load(a + offset, 16), v128.load(b + offset, 16));
  return i16x8.narrow_i32x4_s(low, high);
}

/** The tolerance is that of core's `nearlyEqual` and `clearlyLess`, operation for operation. */
// @inline
function ofDoubles(operation: Operation, a: v128, b: v128): v128 {
  if (operation === Operation.Equal) return f64x2.eq(a, b);
  if (operation === Operation.Less) return f64x2.lt(a, b);
  if (operation === Operation.AtMost) return f64x2.le(a, b);
  const share = f64x2.splat(0.5e-13);
  const size = i64x2.splat(i64.MAX_VALUE);
  const unbounded = f64x2.add(f64x2.mul(share, v128.and(a, size)), f64x2.mul(share, v128.and(b, size)));
  const tolerance = f64x2.pmin(unbounded, f64x2.splat(f64.MAX_VALUE));
  if (operation === Operation.ClearlyLess) return f64x2.gt(f64x2.sub(b, a), tolerance);
  const excess = f64x2.sub(a, b);
  const gap = operation === Operation.NearlyEqual ? v128.and(excess, size) : excess;
  return v128.or(f64x2.eq(a, b), f64x2.le(gap, tolerance));
}

// @inline
function amongInts(operation: Operation, step: Step): void {
  let a = asInts(step.a, FIRST);
  let b = asInts(step.b, SECOND);
  const strideA = strideOf(step.a, 4);
  const strideB = strideOf(step.b, 4);
  for (let to = step.buffer, end = to + step.length; to < end; to += ROUND, a += strideA, b += strideB) {
    const first = i16x8.narrow_i32x4_s(fourInts(operation, a, b, 0), fourInts(operation, a, b, 16));
    const second = i16x8.narrow_i32x4_s(fourInts(operation, a, b, 32), fourInts(operation, a, b, 48));
    v128.store(to, i8x16.abs(i8x16.narrow_i16x8_s(first, second)));
  }
}

// @inline
function fourInts(operation: Operation, a: usize, b: usize, offset: usize): v128 {
  const x = v128.load(a + offset);
  const y = v128.load(b + offset);
  if (operation === Operation.Equal) return i32x4.eq(x, y);
  return operation === Operation.Less ? i32x4.lt_s(x, y) : i32x4.le_s(x, y);
}

// @inline
function amongBytes(operation: Operation, step: Step): void {
  let a = asBytes(step.a, FIRST);
  let b = asBytes(step.b, SECOND);
  const strideA = strideOf(step.a, 1);
  const strideB = strideOf(step.b, 1);
  for (let to = step.buffer, end = to + step.length; to < end; to += ROUND, a += strideA, b += strideB) {
    const x = v128.load(a);
    const y = v128.load(b);
    if (operation === Operation.Equal) v128.store(to, i8x16.abs(i8x16.eq(x, y)));
    else v128.store(to, i8x16.abs(operation === Operation.Less ? i8x16.lt_u(x, y) : i8x16.le_u(x, y)));
  }
}
