export const TAB: u32 = 9;
export const LINE_FEED: u32 = 10;
export const CARRIAGE_RETURN: u32 = 13;
export const SPACE: u32 = 32;
export const QUOTE: u32 = 34;
export const PLUS: u32 = 43;
export const MINUS: u32 = 45;
export const POINT: u32 = 46;
export const ZERO: u32 = 48;
export const BACKSLASH: u32 = 92;

// @inline
export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

/** Eight bytes of data, twice. V8 keeps what it has loaded in a register, whereas it builds a literal at each use. */
// @inline
export function constant(address: usize): v128 {
  return v128.load64_splat(address);
}

/** A bit for each of 16 bytes that is `byte`. */
// @inline
export function matches(bytes: v128, byte: u32): u32 {
  return i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(i8(byte))));
}

/** A bit for each of 64 bytes that is the one in `wanted`. */
// @inline
export function bitsOf(at: usize, wanted: v128): u64 {
  const a = i8x16.bitmask(i8x16.eq(v128.load(at), wanted));
  const b = i8x16.bitmask(i8x16.eq(v128.load(at, 16), wanted));
  const c = i8x16.bitmask(i8x16.eq(v128.load(at, 32), wanted));
  const d = i8x16.bitmask(i8x16.eq(v128.load(at, 48), wanted));
  return u64(u32(a | (b << 16))) | (u64(u32(c | (d << 16))) << 32);
}

/** Lists the places of the four lowest bits, and gives the others. */
// @inline
export function listFour(to: usize, at: usize, all: u64): u64 {
  let bits = all;
  store<u32>(to, at + u32(ctz(bits)));
  bits &= bits - 1;
  store<u32>(to, at + u32(ctz(bits)), 4);
  bits &= bits - 1;
  store<u32>(to, at + u32(ctz(bits)), 8);
  bits &= bits - 1;
  store<u32>(to, at + u32(ctz(bits)), 12);
  return bits & (bits - 1);
}

/** A bit for each of the first `count` of 16 bytes. */
// @inline
export function firstBits(count: usize): u32 {
  return (1 << u32(min<usize>(count, 16))) - 1;
}

/** It may copy up to 15 bytes more, which is quicker for short texts than an exact copy. */
// @inline
export function copyOver(to: usize, from: usize, length: usize): void {
  v128.store(to, v128.load(from));
  for (let done: usize = 16; done < length; done += 16) v128.store(to + done, v128.load(from + done));
}

// @inline
export function areEqual(a: usize, b: usize, length: usize): bool {
  let done: usize = 0;
  for (; done + 16 < length; done += 16) {
    if (v128.any_true(v128.xor(v128.load(a + done), v128.load(b + done)))) return false;
  }
  const same: u32 = i8x16.bitmask(i8x16.eq(v128.load(a + done), v128.load(b + done)));
  return usize(ctz(~same)) >= length - done;
}

/** How many of the bytes from `start` up to `end` are `byte`. */
export function countByte(start: usize, end: usize, byte: u32): i32 {
  const wanted = i8x16.splat(i8(byte));
  let count = 0;
  let at = start;
  for (; at + 64 <= end; at += 64) {
    const low = i8x16.add(i8x16.eq(v128.load(at), wanted), i8x16.eq(v128.load(at, 16), wanted));
    const high = i8x16.add(i8x16.eq(v128.load(at, 32), wanted), i8x16.eq(v128.load(at, 48), wanted));
    const counts = i8x16.neg(i8x16.add(low, high));
    const halves = u64(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1));
    count += i32((halves * 0x0101010101010101) >> 56);
  }
  for (; at < end; at++) count += i32(byteAt(at) === byte);
  return count;
}

/** The address after the last `byte`, or `start` if there is none. */
export function pastLast(start: usize, end: usize, byte: u32): usize {
  let at = end;
  while (at >= start + 16 && matches(v128.load(at - 16), byte) === 0) at -= 16;
  while (at > start && byteAt(at - 1) !== byte) at--;
  return at;
}

/** The characters in some UTF-8. */
export function countCharacters(start: usize, end: usize): i32 {
  let count = 0;
  for (let at = start; at < end; at += 16) {
    count += popcnt(i8x16.bitmask(i8x16.gt_s(v128.load(at), i8x16.splat(-65))) & firstBits(end - at));
  }
  return count;
}

/** The length that some UTF-8 has as a JavaScript string. */
export function countUnits(start: usize, end: usize): i32 {
  let count = countCharacters(start, end);
  for (let at = start; at < end; at += 16) {
    count += popcnt(i8x16.bitmask(i8x16.ge_u(v128.load(at), i8x16.splat(-16))) & firstBits(end - at));
  }
  return count;
}
