// Decimal digits to doubles, rounded exactly as JavaScript rounds them.

import { byteAt, constant, ZERO } from "./search";

/** A number of up to this many characters, without its sign, is exact before it is scaled. */
export const SHORT: usize = 15;
/** This many digits fit in 63 bits. */
const MOST_DIGITS: usize = 18;
/** Every power of ten up to this is a double. */
export const MOST_DECIMALS: usize = 22;
/** A smaller real is written with an exponent. */
export const LEAST_PLAIN: f64 = 1e-6;
export const NOT_DIGITS: i64 = -1;

export const ZEROS = memory.data<u8>([48, 48, 48, 48, 48, 48, 48, 48], 8);
export const NINES = memory.data<u8>([9, 9, 9, 9, 9, 9, 9, 9], 8);
const TENS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
]);
const WHOLE_TENS = memory.data<i64>([
  1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000, 100000000000, 1000000000000,
  10000000000000, 100000000000000, 1000000000000000, 10000000000000000, 100000000000000000, 1000000000000000000,
]);
const HIDDEN_BIT: i64 = 1 << 52;

/** Whether the digits that `longDecimal` last took are the ones that JavaScript would print. */
export let isShortest = false;

// @inline
export function tenTo(power: usize): f64 {
  return load<f64>(TENS + (power << 3));
}

// @inline
export function wholeTenTo(power: usize): i64 {
  return load<i64>(WHOLE_TENS + (power << 3));
}

/** From one to eight digits, all at once. */
// @inline
function fewDigits(start: usize, count: usize): i64 {
  let digits = (load<u64>(start) ^ 0x3030303030303030) << (64 - (u64(count) << 3));
  if (((digits + 0x7676767676767676) | digits) & 0x8080808080808080) return NOT_DIGITS;
  digits = ((digits * 2561) >> 8) & 0x00ff00ff00ff00ff;
  digits = ((digits * 6553601) >> 16) & 0x0000ffff0000ffff;
  return i64((digits * 42949672960001) >> 32);
}

function manyDigits(start: usize, count: usize): i64 {
  let value: i64 = 0;
  for (let done: usize = 0; done < count; done += 8) {
    const length = min<usize>(8, count - done);
    const part = fewDigits(start + done, length);
    if (part < 0 || value >= wholeTenTo(MOST_DIGITS - length)) return NOT_DIGITS;
    value = value * wholeTenTo(length) + part;
  }
  return count === 0 ? NOT_DIGITS : value;
}

/** The integer that `count` digits spell, or `NOT_DIGITS` if they are none, too many, or not all digits. */
// @inline
export function digitsAt(start: usize, count: usize): i64 {
  return count - 1 < 8 ? fewDigits(start, count) : manyDigits(start, count);
}

/** The same for digits before a mark, which may not start with a needless zero. */
// @inline
export function wholeAt(start: usize, count: usize): i64 {
  return i32(byteAt(start) === ZERO) & i32(count > 1) ? NOT_DIGITS : digitsAt(start, count);
}

/** How many digits start here, up to 16. */
// @inline
export function digitsAhead(at: usize): usize {
  const digits = i8x16.le_u(v128.xor(v128.load(at), constant(ZEROS)), constant(NINES));
  return ctz(~i8x16.bitmask(digits));
}

// @inline
export function pastDigits(start: usize): usize {
  let count = digitsAhead(start);
  let at = start + count;
  for (; count === 16; at += count) count = digitsAhead(at);
  return at;
}

/** The digits on both sides of a mark as one integer, or `NOT_DIGITS`. */
// @inline
export function scaledAt(start: usize, wholeDigits: usize, decimals: usize): i64 {
  const whole = wholeAt(start, wholeDigits);
  const fraction = digitsAt(start + wholeDigits + 1, decimals);
  if ((whole | fraction) < 0) return NOT_DIGITS;
  if (wholeDigits + decimals <= MOST_DIGITS) return whole * wholeTenTo(decimals) + fraction;
  return whole === 0 && decimals <= MOST_DECIMALS ? fraction : NOT_DIGITS;
}

/** Whether a short number with decimals is as xs would write it. */
// @inline
export function isUsualDecimal(magnitude: f64, decimals: usize, end: usize): bool {
  return decimals === 1 || (byteAt(end - 1) !== ZERO && magnitude >= LEAST_PLAIN);
}

/**
 * The double nearest to `scaled` over ten to the `decimals`, or nan in the rare cases that this cannot settle.
 * Division comes within two steps of it, so the error is small, and can be worked out exactly modulo 2^64.
 */
export function longDecimal(scaled: i64, decimals: usize): f64 {
  isShortest = false;
  const near = reinterpret<i64>(f64(scaled) / tenTo(decimals));
  const significand = (near & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
  const shift = 1075 - (near >> 52) - i64(decimals);
  // Beside a power of two the steps are not all of one size.
  if (shift < 0 || shift > 58 || significand < HIDDEN_BIT + 4 || significand > 2 * HIDDEN_BIT - 4) {
    return scaled < 2 * HIDDEN_BIT ? reinterpret<f64>(near) : NaN;
  }
  // In these units one step between doubles is a power of five, and one in the last digit a power of two.
  const step = i64(tenTo(decimals) / f64(i32(1) << i32(decimals)));
  const digit: i64 = i64(1) << shift;
  let error = (scaled << shift) - significand * step;
  let nearest = near;
  for (; 2 * error > step; error -= step) nearest++;
  for (; 2 * error < -step; error += step) nearest--;
  const last = scaled % 10;
  const needsLast = 2 * (last * digit - error) > step && 2 * ((10 - last) * digit + error) > step;
  isShortest = needsLast && 2 * abs(error) < digit && reinterpret<f64>(nearest) >= LEAST_PLAIN;
  return reinterpret<f64>(nearest);
}
