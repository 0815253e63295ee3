// A sum of reals must be what adding them first to last gives, to the last bit. Each addition then waits for the one
// before. But while the total stays between two powers of two, an addition just rounds the item to a multiple of the
// total's last bit, whatever the total is, and such multiples add up exactly in any order. The one exception is an item
// halfway between two multiples, which goes to whichever makes the total even.
import { pad } from "./step";

const EXPONENT: u64 = 0x7ff0000000000000;

export function addInOrder(total: f64, data: usize, length: i32): f64 {
  // No total is -0, so adding 0 changes none.
  pad<f64>(data, length, 0);
  for (const end = data + length * 8; data < end; data += 32) {
    total = total + load<f64>(data) + load<f64>(data, 8) + load<f64>(data, 16) + load<f64>(data, 24);
  }
  return total;
}

/** What `addInOrder` gives, or nan if an item was halfway or the total may have passed a power of two. */
export function addInLanes(total: f64, data: usize, length: i32): f64 {
  return inLanes(false, total, data, data, length);
}

/** The same for the product of each item and its factor. */
export function addProductsInLanes(total: f64, data: usize, factors: usize, length: i32): f64 {
  pad<f64>(factors, length, 0);
  return inLanes(true, total, data, factors, length);
}

// @inline
function pairAt(hasFactors: bool, data: usize, factors: usize): v128 {
  return hasFactors ? f64x2.mul(v128.load(data), v128.load(factors)) : v128.load(data);
}

// @inline
function inLanes(hasFactors: bool, total: f64, data: usize, factors: usize, length: i32): f64 {
  const power = reinterpret<f64>(reinterpret<u64>(total) & EXPONENT);
  if (!(power > 1e-290 && power < 1e290)) return NaN;
  const lastBit = power * f64.EPSILON;
  // Each lane is added to an even total and to an odd one. An item that is halfway makes both even, for good.
  const even = f64x2.splat(1.5 * power);
  const odd = f64x2.splat(1.5 * power + lastBit);
  let evenA = even;
  let evenB = even;
  let oddA = odd;
  let oddB = odd;
  const size = i64x2.splat(i64.MAX_VALUE);
  let largest = i64x2.splat(0);
  pad<f64>(data, length, 0);
  for (const end = data + length * 8; data < end; data += 64, factors += 64) {
    const a = pairAt(hasFactors, data, factors);
    const b = pairAt(hasFactors, data + 16, factors + 16);
    const c = pairAt(hasFactors, data + 32, factors + 32);
    const d = pairAt(hasFactors, data + 48, factors + 48);
    evenA = f64x2.add(f64x2.add(evenA, a), c);
    oddA = f64x2.add(f64x2.add(oddA, a), c);
    evenB = f64x2.add(f64x2.add(evenB, b), d);
    oddB = f64x2.add(f64x2.add(oddB, b), d);
    const larger = i32x4.max_s(v128.and(a, size), v128.and(b, size));
    largest = i32x4.max_s(largest, i32x4.max_s(larger, i32x4.max_s(v128.and(c, size), v128.and(d, size))));
  }
  const highWord = max(i32x4.extract_lane(largest, 1), i32x4.extract_lane(largest, 3));
  const reach = (reinterpret<f64>((u64(highWord) << 32) | 0xffffffff) + lastBit) * f64(length + 1);
  if (!(reach < min(abs(total) - power, 2 * power - abs(total)))) return NaN;
  const apart = f64x2.splat(lastBit);
  const wereNoneHalfway = v128.and(f64x2.eq(f64x2.sub(oddA, evenA), apart), f64x2.eq(f64x2.sub(oddB, evenB), apart));
  if (!i64x2.all_true(wereNoneHalfway)) return NaN;
  const added = f64x2.add(f64x2.sub(evenA, even), f64x2.sub(evenB, even));
  return total + (f64x2.extract_lane(added, 0) + f64x2.extract_lane(added, 1));
}
