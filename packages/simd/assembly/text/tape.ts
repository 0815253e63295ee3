// Writing the entries that `src/text-layout.ts` describes.

import { INTEGER_ENTRY, WIDE_INTEGER_ENTRY } from "../../src/text-layout";
import { byteAt } from "./search";

export const ENTRY: usize = 16;

/** `start` and `end` count from the first byte that the tape covers. */
// @inline
export function setEntry(entry: usize, head: i32, start: usize, end: usize): void {
  store<i32>(entry, head);
  store<u32>(entry, start | (end << 16), 4);
}

/** Gives the entry's kind. */
// @inline
export function setInteger(entry: usize, magnitude: i64, sign: usize): i32 {
  const whole = (magnitude ^ -i64(sign)) + i64(sign);
  if (magnitude <= i32.MAX_VALUE) {
    store<i32>(entry, i32(whole), 8);
    return INTEGER_ENTRY;
  }
  store<f64>(entry, f64(whole), 8);
  return WIDE_INTEGER_ENTRY;
}

// @inline
export function setReal(entry: usize, magnitude: f64, sign: usize): void {
  store<u64>(entry, reinterpret<u64>(magnitude) | (u64(sign) << 63), 8);
}

/** A bit for each of 16 bytes that is a quote, a backslash or below a space. */
// @inline
export function escapedBits(bytes: v128): u32 {
  const signs = v128.or(i8x16.eq(bytes, i8x16.splat(34)), i8x16.eq(bytes, i8x16.splat(92)));
  return i8x16.bitmask(v128.or(signs, i8x16.lt_u(bytes, i8x16.splat(32))));
}

/** A bit for each of 16 bytes that is DEL or not ASCII. */
// @inline
export function highBits(bytes: v128): u32 {
  return i8x16.bitmask(i8x16.add_sat_u(bytes, i8x16.splat(1)));
}

/** Whether there is a character from U+007F to U+009F, which xs escapes though JSON need not. */
export function hasHighControl(start: usize, end: usize): bool {
  for (let at = start; at < end; at += 16) {
    const bytes = v128.load(at);
    const leads = v128.or(i8x16.eq(bytes, i8x16.splat(0x7f)), i8x16.eq(bytes, i8x16.splat(-0x3e)));
    for (let bits = i8x16.bitmask(leads); bits; bits &= bits - 1) {
      const lead = at + ctz(bits);
      if (lead < end && (byteAt(lead) === 0x7f || byteAt(lead + 1) < 0xa0)) return true;
    }
  }
  return false;
}
