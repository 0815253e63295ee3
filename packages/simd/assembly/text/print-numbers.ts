// Numbers as xs writes them. Each function gives the address after the text, and may write 56 bytes in all.

import { ENOUGH_DECIMALS } from "../../src/text-layout";
import { tenTo, wholeTenTo } from "./decimal";
import { MINUS, POINT, ZERO } from "./search";

const ZEROS: u64 = 0x3030303030303030;
const EIGHT_DIGITS: u32 = 100_000_000;
const HIDDEN_BIT: i64 = 1 << 52;
const SCRATCH = memory.data(64);

/** The value of each digit of a number below 10^8, the first in the lowest byte. */
// @inline
function digitsOf(whole: u32): u64 {
  const high = whole / 10_000;
  const fours = u64(high) | (u64(whole - high * 10_000) << 32);
  const hundreds = ((fours * 10_486) >> 20) & 0x0000007f0000007f;
  const pairs = ((fours - 100 * hundreds) << 16) + hundreds;
  const tens = ((pairs * 103) >> 10) & 0x000f000f000f000f;
  return tens + ((pairs - 10 * tens) << 8);
}

// @inline
function printShort(to: usize, whole: u32): usize {
  const digits = digitsOf(whole);
  const unused = ctz(digits | (u64(1) << 56)) & 56;
  store<u64>(to, (digits | ZEROS) >> unused);
  return to + 8 - usize(unused >> 3);
}

function printLong(to: usize, whole: u64): usize {
  const high = whole / EIGHT_DIGITS;
  const at = printShort(to, u32(high));
  store<u64>(at, digitsOf(u32(whole - high * EIGHT_DIGITS)) | ZEROS);
  return at + 8;
}

/** An integer of up to 16 digits. */
// @inline
export function printInteger(to: usize, whole: i64): usize {
  store<u8>(to, MINUS);
  const first = to + usize(whole < 0);
  const magnitude = u64(abs(whole));
  return magnitude < EIGHT_DIGITS ? printShort(first, u32(magnitude)) : printLong(first, magnitude);
}

/** A safe integer that is held as a double. */
export function printWhole(to: usize, whole: f64): usize {
  return printInteger(to, i64(whole));
}

/**
 * The fewest digits that read back as a real, which is 0 or from 10^-6 up to 2^52. They are cut or padded to
 * `decimals`, up to 15, unless that is `ENOUGH_DECIMALS`.
 */
export function printReal(to: usize, double: f64, decimals: u32): usize {
  const magnitude = abs(double);
  const whole = i64(magnitude);
  store<u8>(to, MINUS);
  const point = printInteger(to + usize(reinterpret<u64>(double) >> 63), whole);
  store<u64>(point, ZEROS, 9);
  store<u8>(point, POINT);
  const scaled = nearest(magnitude * EIGHT_DIGITS);
  let end: usize;
  // Two numerals of 15 digits are never the same double.
  if (whole < 10_000_000 && scaled / EIGHT_DIGITS === magnitude) {
    const digits = digitsOf(u32(i64(scaled) - whole * EIGHT_DIGITS));
    store<u64>(point, digits | ZEROS, 1);
    end = point + 9 - usize(clz(digits | 1) >> 3);
  } else {
    end = printFraction(point + 1, magnitude, whole);
  }
  return decimals === ENOUGH_DECIMALS ? end : point + decimals + u32(decimals > 0);
}

/**
 * It takes just enough decimals for one in the last to be no more than the step between doubles. Then at most one
 * multiple of ten is within half a step, and that is the shortest numeral. Failing that, the nearest is.
 */
function printFraction(to: usize, magnitude: f64, whole: i64): usize {
  const bits = reinterpret<i64>(magnitude);
  const fractionBits = 1075 - i32(bits >> 52);
  const decimals = ((fractionBits * 78_913) >> 18) + 1;
  // As in `longDecimal`, a step is a power of five and a digit a power of two, and small errors are exact modulo 2^64.
  const shift = i64(fractionBits - decimals);
  const step = i64(tenTo(decimals) / f64(1 << decimals));
  const digit = i64(1) << shift;
  const guess = i64(magnitude * tenTo(decimals));
  const excess = ((bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT) * step - (guess << shift);
  const below = guess + (excess >> shift);
  const twiceRest = 2 * (excess & (digit - 1));
  const highest = below + ((twiceRest + step) >> (shift + 1));
  const round = highest - i64(u64(highest) % 10);
  const isWithin = round > below + ((twiceRest - step) >> (shift + 1));
  const scaled = isWithin ? round : below + i64(twiceRest + (below & 1) > digit);
  const fraction = u64(whole > 0 ? scaled - whole * wholeTenTo(decimals) : scaled);

  const upper = fraction / EIGHT_DIGITS;
  const top = u32(upper) / EIGHT_DIGITS;
  store<u64>(SCRATCH, digitsOf(top) | ZEROS);
  store<u64>(SCRATCH, digitsOf(u32(upper) - top * EIGHT_DIGITS) | ZEROS, 8);
  store<u64>(SCRATCH, digitsOf(u32(fraction - upper * EIGHT_DIGITS)) | ZEROS, 16);
  store<u64>(SCRATCH, ZEROS, 24);
  store<u64>(SCRATCH, ZEROS, 32);
  const first = v128.load(SCRATCH + 24 - decimals);
  const last = v128.load(SCRATCH + 40 - decimals);
  v128.store(to, first);
  v128.store(to, last, 16);
  const zeros = i8x16.splat(i8(ZERO));
  const others = i8x16.bitmask(i8x16.gt_s(first, zeros)) | (i8x16.bitmask(i8x16.gt_s(last, zeros)) << 16);
  return to + 32 - clz(others | 1);
}
