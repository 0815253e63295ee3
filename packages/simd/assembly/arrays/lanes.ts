// Element-wise loops. `operation` is a constant wherever these are inlined, so each caller gets a loop with one case.
import { Operation } from "../../src/arrays/operation";
import { ROUND, Step, strideOf } from "./step";
import { asBytes, asDoubles, asInts, FIRST, SECOND } from "./widths";

// @inline
function ofInts(operation: Operation, a: v128, b: v128): v128 {
  if (operation === Operation.Add) return i32x4.add(a, b);
  if (operation === Operation.Subtract) return i32x4.sub(a, b);
  if (operation === Operation.Multiply) return i32x4.mul(a, b);
  if (operation === Operation.Lesser) return i32x4.min_s(a, b);
  if (operation === Operation.Greater) return i32x4.max_s(a, b);
  if (operation === Operation.Abs) return i32x4.abs(a);
  if (operation === Operation.And) return v128.and(a, b);
  return operation === Operation.Or ? v128.or(a, b) : v128.xor(a, b);
}

/** Each is the kernel in stdlib-math, operation for operation. Adding 0 clears the -0 that no integer may be. */
// @inline
function ofDoubles(operation: Operation, a: v128, b: v128): v128 {
  const zero = f64x2.splat(0);
  if (operation === Operation.AddReals) return f64x2.add(a, b);
  if (operation === Operation.SubtractReals) return f64x2.sub(a, b);
  if (operation === Operation.MultiplyReals) return f64x2.mul(a, b);
  if (operation === Operation.DivideReals) return f64x2.div(a, b);
  if (operation === Operation.LesserReal) return v128.bitselect(b, a, v128.or(f64x2.lt(b, a), f64x2.ne(a, a)));
  if (operation === Operation.GreaterReal) return v128.bitselect(b, a, v128.or(f64x2.gt(b, a), f64x2.ne(b, b)));
  if (operation === Operation.AbsReal) return v128.and(a, i64x2.splat(i64.MAX_VALUE));
  if (operation === Operation.NegateReal) return v128.xor(a, i64x2.splat(i64.MIN_VALUE));
  if (operation === Operation.SquareRoot) return f64x2.sqrt(a);
  if (operation === Operation.Floor) return f64x2.add(f64x2.floor(a), zero);
  if (operation === Operation.Ceil) return f64x2.add(f64x2.ceil(a), zero);
  if (operation === Operation.Round) {
    const whole = f64x2.trunc(a);
    const fraction = f64x2.sub(a, whole);
    return f64x2.add(f64x2.add(whole, f64x2.trunc(f64x2.add(fraction, fraction))), zero);
  }
  if (operation === Operation.Multiply) return f64x2.add(f64x2.mul(a, b), zero);
  const quotient = f64x2.trunc(f64x2.div(a, b));
  if (operation === Operation.Divide) return f64x2.add(quotient, zero);
  const rest = f64x2.sub(a, f64x2.mul(quotient, b));
  if (operation === Operation.Remainder) return rest;
  return f64x2.add(rest, v128.and(b, f64x2.lt(f64x2.mul(rest, b), zero)));
}

// @inline
export function overBytes(operation: Operation, step: Step): void {
  let a = asBytes(step.a, FIRST);
  let b = asBytes(step.b, SECOND);
  const strideA = strideOf(step.a, 1);
  const strideB = strideOf(step.b, 1);
  for (let to = step.buffer, end = to + step.length; to < end; to += ROUND, a += strideA, b += strideB) {
    v128.store(to, ofInts(operation, v128.load(a), v128.load(b)));
  }
}

// @inline
export function overInts(operation: Operation, step: Step): void {
  let a = asInts(step.a, FIRST);
  let b = step.b === step.a ? a : asInts(step.b, SECOND);
  const strideA = strideOf(step.a, 4);
  const strideB = strideOf(step.b, 4);
  for (let to = step.buffer, end = to + step.length * 4; to < end; to += ROUND * 4, a += strideA, b += strideB) {
    v128.store(to, ofInts(operation, v128.load(a), v128.load(b)));
    v128.store(to, ofInts(operation, v128.load(a, 16), v128.load(b, 16)), 16);
    v128.store(to, ofInts(operation, v128.load(a, 32), v128.load(b, 32)), 32);
    v128.store(to, ofInts(operation, v128.load(a, 48), v128.load(b, 48)), 48);
  }
}

// @inline
export function overDoubles(operation: Operation, step: Step): void {
  let a = asDoubles(step.a, FIRST);
  let b = step.b === step.a ? a : asDoubles(step.b, SECOND);
  const strideA = strideOf(step.a, 8);
  const strideB = strideOf(step.b, 8);
  for (let to = step.buffer, end = to + step.length * 8; to < end; to += ROUND * 8, a += strideA, b += strideB) {
    v128.store(to, ofDoubles(operation, v128.load(a), v128.load(b)));
    v128.store(to, ofDoubles(operation, v128.load(a, 16), v128.load(b, 16)), 16);
    v128.store(to, ofDoubles(operation, v128.load(a, 32), v128.load(b, 32)), 32);
    v128.store(to, ofDoubles(operation, v128.load(a, 48), v128.load(b, 48)), 48);
    v128.store(to, ofDoubles(operation, v128.load(a, 64), v128.load(b, 64)), 64);
    v128.store(to, ofDoubles(operation, v128.load(a, 80), v128.load(b, 80)), 80);
    v128.store(to, ofDoubles(operation, v128.load(a, 96), v128.load(b, 96)), 96);
    v128.store(to, ofDoubles(operation, v128.load(a, 112), v128.load(b, 112)), 112);
  }
}

/** Divides 32-bit integers by a constant of 2 or more, as a multiplication by its reciprocal and a shift. */
// @inline
export function overConstantDivisor(operation: Operation, step: Step): void {
  const divisor = u32(step.b.value);
  const bits = 32 - clz(divisor - 1);
  const reciprocal = i32x4.splat(u32((u64(1) << u64(31 + bits)) / u64(divisor) + 1));
  const divisors = i32x4.splat(divisor);
  let from = asInts(step.a, FIRST);
  for (let to = step.buffer, end = to + step.length * 4; to < end; to += 32, from += 32) {
    v128.store(to, divided(operation, v128.load(from), divisors, reciprocal, bits - 1));
    v128.store(to, divided(operation, v128.load(from, 16), divisors, reciprocal, bits - 1), 16);
  }
}

// @inline
function divided(operation: Operation, a: v128, divisors: v128, reciprocal: v128, shift: i32): v128 {
  const size = i32x4.abs(a);
  const low = i64x2.extmul_low_i32x4_u(size, reciprocal);
  const high = i64x2.extmul_high_i32x4_u(size, reciprocal);
  const sign = i32x4.shr_s(a, 31);
  const quotient = i32x4.sub(v128.xor(i32x4.shr_u(i32x4.shuffle(low, high, 1, 3, 5, 7), shift), sign), sign);
  if (operation === Operation.Divide) return quotient;
  const rest = i32x4.sub(a, i32x4.mul(quotient, divisors));
  return operation === Operation.Remainder ? rest : i32x4.add(rest, v128.and(divisors, i32x4.shr_s(rest, 31)));
}
