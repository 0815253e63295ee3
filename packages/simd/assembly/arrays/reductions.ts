import { Operation } from "../../src/arrays/operation";
import { overDoubles } from "./lanes";
import { addInLanes, addInOrder, addProductsInLanes } from "./real-sum";
import { blank, sumOfBytes, sumOfLanes } from "./selection";
import { isConstant, pad, Step, setResult } from "./step";
import { asDoubles, asInts, FIRST, measureInts, SECOND } from "./widths";

/** A sum of integers is `carried` times this, plus `value`. */
const HALF: f64 = 4294967296;
/** Adding this rounds a safe integer to a multiple of `HALF`. */
const ROUNDER: f64 = HALF * 6755399441055744;
/** From a block of reals that cannot be added in lanes, this many are added in order. */
const BLOCKS_IN_ORDER: f64 = 4;

export function count(step: Step): bool {
  countPresent(step);
  return true;
}

export function sum(step: Step): bool {
  const a = step.a;
  if (countPresent(step) === 0) return true;
  if (a.width === 1 && !hasNulls(step)) addWhole(step, f64(sumOfBytes(a.data, step.length)));
  else if (a.width < 8) addWhole(step, sumOfInts(presentInts(step, 0), step.length));
  else addWide(step, presentDoubles(step, 0));
  return true;
}

export function sumOfReals(step: Step): bool {
  if (countPresent(step) === 0) return true;
  const data = presentDoubles(step, 0);
  if (step.carried > 0 || !takeTotal(step, addInLanes(step.value, data, step.length))) addSlowly(step, data);
  return true;
}

export function sumOfProducts(step: Step): bool {
  step.count += f64(step.length);
  if (step.carried === 0) {
    const total = addProductsInLanes(step.value, asDoubles(step.a, FIRST), asDoubles(step.b, SECOND), step.length);
    if (takeTotal(step, total)) return true;
  }
  overDoubles(Operation.MultiplyReals, step);
  addSlowly(step, step.buffer);
  return true;
}

function takeTotal(step: Step, total: f64): bool {
  if (isNaN(total)) step.carried = BLOCKS_IN_ORDER;
  else step.value = total;
  return !isNaN(total);
}

function addSlowly(step: Step, data: usize): void {
  step.value = addInOrder(step.value, data, step.length);
  step.carried--;
}

/** Nan sorts last, and the first of equal items is kept, which tells 0 from -0. */
// @inline
export function extreme(operation: Operation, step: Step): bool {
  const isLeast = operation === Operation.Least;
  const a = step.a;
  if (step.count === 0) step.value = isLeast ? NaN : -Infinity;
  if (countPresent(step) === 0) return true;
  if (a.width < 8) {
    if (hasNulls(step) || !a.isMeasured) measureInts(step, presentInts(step, isLeast ? i32.MAX_VALUE : i32.MIN_VALUE));
    else setResult(step, 4, a.least, a.most);
    step.value = better(isLeast, step.value, isLeast ? step.least : step.most);
    return true;
  }
  if (hasNulls(step) && takeBest(isLeast, step, bestInLanes(isLeast, asDoubles(a, FIRST), step.length, step.b.data))) {
    return true;
  }
  const data = presentDoubles(step, isLeast ? NaN : -Infinity);
  if (takeBest(isLeast, step, bestInLanes(isLeast, data, step.length, 0))) return true;
  for (let i = 0; i < step.length; i++) step.value = better(isLeast, step.value, load<f64>(data + i * 8));
  return true;
}

// @inline
function takeBest(isLeast: bool, step: Step, best: f64): bool {
  const isSure = isFinite(best) && (best !== 0 || step.value === 0);
  if (isSure) step.value = better(isLeast, step.value, best);
  return isSure;
}

// @inline
function better(isLeast: bool, best: f64, item: f64): f64 {
  return (isLeast ? item < best || isNaN(best) : item > best || isNaN(item)) ? item : best;
}

/** The least passes over nan. The greatest is nan if an item is, or if it cannot tell. `nulls` is 0 if there are none. */
// @inline
function bestInLanes(isLeast: bool, data: usize, length: i32, nulls: usize): f64 {
  let first = f64x2.splat(isLeast ? Infinity : -Infinity);
  let second = first;
  let third = first;
  let fourth = first;
  let isNan = i64x2.splat(0);
  pad<f64>(data, length, isLeast ? Infinity : -Infinity);
  for (const end = data + length * 8; data < end; data += 64) {
    let a = v128.load(data);
    let b = v128.load(data, 16);
    let c = v128.load(data, 32);
    let d = v128.load(data, 48);
    if (!isLeast) {
      const sum = f64x2.add(f64x2.add(a, b), f64x2.add(c, d));
      isNan = v128.or(isNan, f64x2.ne(sum, sum));
    }
    if (nulls) {
      // All ones is a nan, which `pick` passes over.
      const isNull = i16x8.neg(v128.load8x8_u(nulls));
      const low = i16x8.shuffle(isNull, isNull, 0, 8, 1, 9, 2, 10, 3, 11);
      const high = i16x8.shuffle(isNull, isNull, 4, 12, 5, 13, 6, 14, 7, 15);
      a = v128.or(a, i32x4.shuffle(low, low, 0, 0, 1, 1));
      b = v128.or(b, i32x4.shuffle(low, low, 2, 2, 3, 3));
      c = v128.or(c, i32x4.shuffle(high, high, 0, 0, 1, 1));
      d = v128.or(d, i32x4.shuffle(high, high, 2, 2, 3, 3));
      nulls += 8;
    }
    first = pick(isLeast, first, a);
    second = pick(isLeast, second, b);
    third = pick(isLeast, third, c);
    fourth = pick(isLeast, fourth, d);
  }
  const best = pick(isLeast, pick(isLeast, first, second), pick(isLeast, third, fourth));
  return v128.any_true(isNan) ? NaN : better(isLeast, f64x2.extract_lane(best, 0), f64x2.extract_lane(best, 1));
}

// @inline
function pick(isLeast: bool, best: v128, items: v128): v128 {
  return isLeast ? f64x2.pmin(best, items) : f64x2.pmax(best, items);
}

// @inline
function hasNulls(step: Step): bool {
  return !isConstant(step.b);
}

function countPresent(step: Step): i32 {
  const present = step.length - (hasNulls(step) ? sumOfBytes(step.b.data, step.length) : 0);
  step.count += f64(present);
  return present;
}

function presentInts(step: Step, filler: i32): usize {
  const data = asInts(step.a, FIRST);
  if (!hasNulls(step)) return data;
  blank(data, 4, step.b.data, step.length, i32x4.splat(filler), step.buffer);
  return step.buffer;
}

function presentDoubles(step: Step, filler: f64): usize {
  const data = asDoubles(step.a, FIRST);
  if (!hasNulls(step)) return data;
  blank(data, 8, step.b.data, step.length, f64x2.splat(filler), step.buffer);
  return step.buffer;
}

function addWhole(step: Step, whole: f64): void {
  const total = step.value + whole;
  const high = floor(total / HALF);
  step.carried += high;
  step.value = total - high * HALF;
}

/** The sum of the high halves cannot overflow. With it, the sum that wraps tells that of the low halves. */
function sumOfInts(data: usize, length: i32): f64 {
  pad<i32>(data, length, 0);
  let wrapped = i32x4.splat(0);
  let highs = wrapped;
  for (const end = data + length * 4; data < end; data += 32) {
    const a = v128.load(data);
    const b = v128.load(data, 16);
    wrapped = i32x4.add(wrapped, i32x4.add(a, b));
    highs = i32x4.add(highs, i32x4.add(i32x4.shr_s(a, 16), i32x4.shr_s(b, 16)));
  }
  const high = sumOfLanes(highs);
  return f64(high) * 65536 + f64(sumOfLanes(wrapped) - (high << 16));
}

/** Each integer is split in two, and a block of either part adds up exactly in any order. */
function addWide(step: Step, data: usize): void {
  pad<f64>(data, step.length, 0);
  const rounder = f64x2.splat(ROUNDER);
  let highs = f64x2.splat(0);
  let lows = highs;
  for (const end = data + step.length * 8; data < end; data += 32) {
    const a = v128.load(data);
    const b = v128.load(data, 16);
    const highA = f64x2.sub(f64x2.add(a, rounder), rounder);
    const highB = f64x2.sub(f64x2.add(b, rounder), rounder);
    highs = f64x2.add(highs, f64x2.add(highA, highB));
    lows = f64x2.add(lows, f64x2.add(f64x2.sub(a, highA), f64x2.sub(b, highB)));
  }
  step.carried += (f64x2.extract_lane(highs, 0) + f64x2.extract_lane(highs, 1)) / HALF;
  addWhole(step, f64x2.extract_lane(lows, 0) + f64x2.extract_lane(lows, 1));
}
