// Writing the entries that `src/text-layout.ts` describes.

import { INTEGER_ENTRY, WIDE_INTEGER_ENTRY } from "../../src/text-layout";
import { byteAt, constant } from "./search";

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

const QUOTES = memory.data<u8>([34, 34, 34, 34, 34, 34, 34, 34], 8);
const BACKSLASHES = memory.data<u8>([92, 92, 92, 92, 92, 92, 92, 92], 8);
const LAST_CONTROLS = memory.data<u8>([31, 31, 31, 31, 31, 31, 31, 31], 8);
const ONES = memory.data<u8>([1, 1, 1, 1, 1, 1, 1, 1], 8);

// @inline
function escaped(bytes: v128): v128 {
  const signs = v128.or(i8x16.eq(bytes, constant(QUOTES)), i8x16.eq(bytes, constant(BACKSLASHES)));
  return v128.or(signs, i8x16.le_u(bytes, constant(LAST_CONTROLS)));
}

/** A bit for each of 16 bytes that is a quote, a backslash or below a space. */
// @inline
export function escapedBits(bytes: v128): u32 {
  return i8x16.bitmask(escaped(bytes));
}

/** A bit for each of 16 bytes that is DEL or not ASCII. */
// @inline
export function highBits(bytes: v128): u32 {
  return i8x16.bitmask(i8x16.add_sat_u(bytes, constant(ONES)));
}

/** How many of the 16 bytes from here come before one of either kind. */
// @inline
export function plainAhead(at: usize): usize {
  const bytes = v128.load(at);
  return ctz(i8x16.bitmask(v128.or(escaped(bytes), i8x16.add_sat_u(bytes, constant(ONES)))) | 0x10000);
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
