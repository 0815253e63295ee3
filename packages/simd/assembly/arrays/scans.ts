import { MAX_SAFE, magnitudeOf, pad, Step, setResult } from "./step";
import { asDoubles, FIRST, measure } from "./widths";

export function sums(step: Step): bool {
  const a = step.a;
  if (a.width === 8 && !measure(a)) return false;
  const reach = magnitudeOf(a) * f64(step.length);
  const before = step.value;
  if (abs(before) + reach > MAX_SAFE) return sumsOfReals(step) && measure(step);
  step.value = sumsInLanes(before, asDoubles(a, FIRST), step.length, step.buffer);
  setResult(step, 8, before - reach, before + reach);
  return true;
}

export function sumsOfReals(step: Step): bool {
  let from = asDoubles(step.a, FIRST);
  let total = step.value;
  for (let to = step.buffer, end = to + step.length * 8; to < end; to += 8, from += 8) {
    total += load<f64>(from);
    store<f64>(to, total);
  }
  step.value = total;
  setResult(step, 8, -Infinity, Infinity);
  return true;
}

/** For integers whose sums are exact in any order. Gives the last. */
function sumsInLanes(before: f64, from: usize, length: i32, to: usize): f64 {
  pad<f64>(from, length, 0);
  let total = f64x2.splat(before);
  for (const end = from + length * 8; from < end; from += 64, to += 64) {
    total = fourSums(total, from, to);
    total = fourSums(total, from + 32, to + 32);
  }
  return f64x2.extract_lane(total, 0);
}

/** Only one addition in four waits for the total. */
// @inline
function fourSums(total: v128, from: usize, to: usize): v128 {
  const low = pairSums(v128.load(from));
  const high = f64x2.add(pairSums(v128.load(from, 16)), lastOf(low));
  v128.store(to, f64x2.add(total, low));
  v128.store(to, f64x2.add(total, high), 16);
  return f64x2.add(total, lastOf(high));
}

// @inline
function pairSums(pair: v128): v128 {
  return f64x2.add(pair, i32x4.shuffle(i32x4.splat(0), pair, 0, 1, 4, 5));
}

// @inline
function lastOf(pair: v128): v128 {
  return i32x4.shuffle(pair, pair, 2, 3, 2, 3);
}
