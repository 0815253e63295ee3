import { pad, ROUND, Step, setResult } from "./step";
import { asInts, FIRST } from "./widths";

/** For each way to keep some of four 32-bit lanes, the bytes that move those to the front. */
const KEEPING: usize = memory.data(16 * 16, 16);

export function prepareSelection(): void {
  for (let kept = 0; kept < 16; kept++) {
    let to = KEEPING + kept * 16;
    for (let lane = 0; lane < 4; lane++) {
      store<i32>(to, 0x03020100 + lane * 0x04040404);
      if ((kept >> lane) & 1 && to < KEEPING + kept * 16 + 12) to += 4;
    }
  }
}

export function positions(step: Step, start: i32): void {
  let next = i32x4.add(i32x4.splat(start), i32x4(0, 1, 2, 3));
  const four = i32x4.splat(4);
  const eight = i32x4.splat(8);
  for (let to = step.buffer, end = to + step.length * 4; to < end; to += 32) {
    v128.store(to, next);
    v128.store(to, i32x4.add(next, four), 16);
    next = i32x4.add(next, eight);
  }
  setResult(step, 4, f64(start), f64(start + step.length - 1));
}

export function compress(step: Step): bool {
  const a = step.a;
  const flags = step.b.data;
  pad<u8>(flags, step.length, 0);
  setResult(step, a.width === 2 ? 4 : a.width, a.least, a.most);
  if (a.width === 8) step.length = keepDoubles(a.data, flags, step.length, step.buffer);
  else if (a.width === 1) step.length = keepBytes(a.data, flags, step.length, step.buffer);
  else step.length = keepInts(asInts(a, FIRST), flags, step.length, step.buffer);
  return true;
}

// @inline
function bitsOf(flags: usize): i32 {
  return i8x16.bitmask(i16x8.shl(v128.load(flags), 7));
}

function keepInts(from: usize, flags: usize, length: i32, start: usize): i32 {
  let to = start;
  for (const end = flags + length; flags < end; flags += ROUND, from += ROUND * 4) {
    const bits = bitsOf(flags);
    to = keepFour(v128.load(from), bits & 15, to);
    to = keepFour(v128.load(from, 16), (bits >> 4) & 15, to);
    to = keepFour(v128.load(from, 32), (bits >> 8) & 15, to);
    to = keepFour(v128.load(from, 48), bits >> 12, to);
  }
  return i32(to - start) >> 2;
}

// @inline
function keepFour(items: v128, kept: i32, to: usize): usize {
  v128.store(to, i8x16.swizzle(items, v128.load(KEEPING + (kept << 4))));
  return to + (popcnt(kept) << 2);
}

function keepDoubles(from: usize, flags: usize, length: i32, to: usize): i32 {
  return keep<u64>(from, flags, length, to);
}

function keepBytes(from: usize, flags: usize, length: i32, to: usize): i32 {
  return keep<u8>(from, flags, length, to);
}

/** Writing every item and stepping on only past those that are kept leaves no branch to mispredict. */
// @inline
function keep<T>(from: usize, flags: usize, length: i32, start: usize): i32 {
  const size = sizeof<T>();
  let to = start;
  if (sumOfBytes(flags, length) * 8 < length) {
    for (const end = flags + length; flags < end; flags += 2 * ROUND, from += 2 * ROUND * size) {
      let bits = bitsOf(flags) | (flags + ROUND < end ? bitsOf(flags + ROUND) << ROUND : 0);
      for (; bits !== 0; bits &= bits - 1, to += size) store<T>(to, load<T>(from + usize(ctz(bits)) * size));
    }
  } else {
    for (const end = flags + length; flags < end; flags += 4, from += 4 * size) {
      store<T>(to, load<T>(from));
      to += load<u8>(flags) * size;
      store<T>(to, load<T>(from + size));
      to += load<u8>(flags, 1) * size;
      store<T>(to, load<T>(from + 2 * size));
      to += load<u8>(flags, 2) * size;
      store<T>(to, load<T>(from + 3 * size));
      to += load<u8>(flags, 3) * size;
    }
  }
  return i32((to - start) / size);
}

/** No 16-bit lane overflows in a block. */
export function sumOfBytes(data: usize, length: i32): i32 {
  pad<u8>(data, length, 0);
  let sums = i16x8.splat(0);
  for (const end = data + length; data < end; data += ROUND) {
    sums = i16x8.add(sums, i16x8.extadd_pairwise_i8x16_u(v128.load(data)));
  }
  return sumOfLanes(i32x4.extadd_pairwise_i16x8_u(sums));
}

// @inline
export function sumOfLanes(lanes: v128): i32 {
  const pairs = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

/** Copies items of 4 or 8 bytes, with `filler` in place of each null. */
export function blank(from: usize, width: i32, nulls: usize, length: i32, filler: v128, to: usize): void {
  if (width === 4) {
    for (const end = nulls + length; nulls < end; nulls += 8, from += 32, to += 32) {
      const isNull = i16x8.neg(v128.load8x8_u(nulls));
      v128.store(to, v128.bitselect(filler, v128.load(from), i32x4.extend_low_i16x8_s(isNull)));
      v128.store(to, v128.bitselect(filler, v128.load(from, 16), i32x4.extend_high_i16x8_s(isNull)), 16);
    }
    return;
  }
  for (const end = nulls + length; nulls < end; nulls += 8, from += 64, to += 64) {
    const isNull = i16x8.neg(v128.load8x8_u(nulls));
    const low = i16x8.shuffle(isNull, isNull, 0, 0, 1, 1, 2, 2, 3, 3);
    const high = i16x8.shuffle(isNull, isNull, 4, 4, 5, 5, 6, 6, 7, 7);
    v128.store(to, v128.bitselect(filler, v128.load(from), i32x4.shuffle(low, low, 0, 0, 1, 1)));
    v128.store(to, v128.bitselect(filler, v128.load(from, 16), i32x4.shuffle(low, low, 2, 2, 3, 3)), 16);
    v128.store(to, v128.bitselect(filler, v128.load(from, 32), i32x4.shuffle(high, high, 0, 0, 1, 1)), 32);
    v128.store(to, v128.bitselect(filler, v128.load(from, 48), i32x4.shuffle(high, high, 2, 2, 3, 3)), 48);
  }
}
