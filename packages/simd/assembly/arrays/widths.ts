// Blocks from one width to another, and the bounds that say which will do.
import { BLOCK } from "../../src/arrays/operation";
import { fitsInts, isConstant, MAX_SAFE, pad, ROUND, Step } from "./step";

/** Where the two operands of a step are converted. */
export const FIRST: usize = memory.data(BLOCK * 8 + 192, 16);
export const SECOND: usize = memory.data(BLOCK * 8 + 192, 16);
const HALFWAY: usize = memory.data(BLOCK * 4 + 192, 16);
/** Adding this leaves an integer of up to 51 bits in the low bits of a double. */
const LOW_BITS: f64 = 6755399441055744;
export const MOST_WRAPPED: f64 = 2251799813685248;

export function asBytes(step: Step, room: usize): usize {
  if (!isConstant(step)) return step.data;
  v128.store(room, i8x16.splat(i8(step.value)));
  return room;
}

/** The low 32 bits of each item. */
export function asInts(step: Step, room: usize): usize {
  if (isConstant(step)) for (let i = 0; i < ROUND; i++) store<i32>(room + i * 4, i32(i64(step.value)));
  else if (step.width === 4) return step.data;
  else if (step.width === 1) bytesToInts(step.data, room, step.length);
  else if (step.width === 2) shortsToInts(step.data, room, step.length);
  else doublesToInts(step.data, room, step.length);
  return room;
}

export function asDoubles(step: Step, room: usize): usize {
  if (isConstant(step)) for (let i = 0; i < ROUND; i++) store<f64>(room + i * 8, step.value);
  else if (step.width === 8) return step.data;
  else intsToDoubles(asInts(step, HALFWAY), room, step.length);
  return room;
}

/** Makes the bounds of a block of integers exact. Gives false if one of them is not safe, or is nan. */
export function measure(step: Step): bool {
  if (step.isMeasured) return true;
  if (step.width === 8) measureDoubles(step);
  else measureInts(step, asInts(step, HALFWAY));
  step.isMeasured = 1;
  return step.least >= -MAX_SAFE && step.most <= MAX_SAFE;
}

export function output(step: Step): bool {
  const a = step.a;
  if (step.width < a.width && step.width < widthFor(a.least, a.most)) {
    if (!measure(a)) return false;
    if (step.width < widthFor(a.least, a.most)) widen(step, widthFor(a.least, a.most));
  }
  const room = step.buffer + i32(step.count) * step.width;
  step.count += f64(step.length);
  if (step.width === a.width) memory.copy(room, a.data, step.length * step.width);
  else if (step.width === 8) asDoubles(a, room);
  else if (step.width === 4) asInts(a, room);
  else if (step.width === 2) intsToShorts(asInts(a, FIRST), room, step.length);
  else intsToBytes(asInts(a, FIRST), room, step.length);
  return true;
}

/** What an output already has is widened in place, last item first. */
function widen(step: Step, width: i32): void {
  for (let i = i32(step.count) - 1; i >= 0; i--) {
    const from = step.buffer + i * step.width;
    const item = step.width === 1 ? i32(load<u8>(from)) : step.width === 2 ? i32(load<i16>(from)) : load<i32>(from);
    const to = step.buffer + i * width;
    if (width === 2) store<i16>(to, item);
    else if (width === 4) store<i32>(to, item);
    else store<f64>(to, f64(item));
  }
  step.width = width;
}

function widthFor(least: f64, most: f64): i32 {
  if (least >= 0 && most <= 255) return 1;
  if (least >= -32768 && most <= 32767) return 2;
  return fitsInts(least, most) ? 4 : 8;
}

export function measureInts(step: Step, data: usize): void {
  pad<i32>(data, step.length, load<i32>(data));
  let least = v128.load(data);
  let most = least;
  for (let at = data, end = data + step.length * 4; at < end; at += 64) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    least = i32x4.min_s(least, i32x4.min_s(i32x4.min_s(a, b), i32x4.min_s(c, d)));
    most = i32x4.max_s(most, i32x4.max_s(i32x4.max_s(a, b), i32x4.max_s(c, d)));
  }
  least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  most = i32x4.max_s(most, i32x4.shuffle(most, most, 2, 3, 0, 1));
  step.least = f64(min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)));
  step.most = f64(max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1)));
}

function measureDoubles(step: Step): void {
  const data = step.data;
  pad<f64>(data, step.length, load<f64>(data));
  let least = v128.load(data);
  let most = least;
  let isNan = i64x2.splat(0);
  for (let at = data, end = data + step.length * 8; at < end; at += 64) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    least = f64x2.pmin(least, f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)));
    most = f64x2.pmax(most, f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d)));
    const sum = f64x2.add(f64x2.add(a, b), f64x2.add(c, d));
    isNan = v128.or(isNan, f64x2.ne(sum, sum));
  }
  step.least = v128.any_true(isNan) ? NaN : min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
  step.most = max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
}

function bytesToInts(from: usize, to: usize, length: i32): void {
  for (const end = from + length; from < end; from += 16, to += 64) {
    const low = v128.load8x8_u(from);
    const high = v128.load8x8_u(from, 8);
    v128.store(to, i32x4.extend_low_i16x8_u(low));
    v128.store(to, i32x4.extend_high_i16x8_u(low), 16);
    v128.store(to, i32x4.extend_low_i16x8_u(high), 32);
    v128.store(to, i32x4.extend_high_i16x8_u(high), 48);
  }
}

function shortsToInts(from: usize, to: usize, length: i32): void {
  for (const end = from + length * 2; from < end; from += 32, to += 64) {
    v128.store(to, v128.load16x4_s(from));
    v128.store(to, v128.load16x4_s(from, 8), 16);
    v128.store(to, v128.load16x4_s(from, 16), 32);
    v128.store(to, v128.load16x4_s(from, 24), 48);
  }
}

function intsToDoubles(from: usize, to: usize, length: i32): void {
  for (const end = from + length * 4; from < end; from += 32, to += 64) {
    v128.store(to, f64x2.convert_low_i32x4_s(v128.load64_zero(from)));
    v128.store(to, f64x2.convert_low_i32x4_s(v128.load64_zero(from, 8)), 16);
    v128.store(to, f64x2.convert_low_i32x4_s(v128.load64_zero(from, 16)), 32);
    v128.store(to, f64x2.convert_low_i32x4_s(v128.load64_zero(from, 24)), 48);
  }
}

function doublesToInts(from: usize, to: usize, length: i32): void {
  const shift = f64x2.splat(LOW_BITS);
  for (const end = from + length * 8; from < end; from += 64, to += 32) {
    const a = f64x2.add(v128.load(from), shift);
    const b = f64x2.add(v128.load(from, 16), shift);
    const c = f64x2.add(v128.load(from, 32), shift);
    const d = f64x2.add(v128.load(from, 48), shift);
    v128.store(to, i32x4.shuffle(a, b, 0, 2, 4, 6));
    v128.store(to, i32x4.shuffle(c, d, 0, 2, 4, 6), 16);
  }
}

function intsToShorts(from: usize, to: usize, length: i32): void {
  for (const end = from + length * 4; from < end; from += 64, to += 32) {
    v128.store(to, i16x8.narrow_i32x4_s(v128.load(from), v128.load(from, 16)));
    v128.store(to, i16x8.narrow_i32x4_s(v128.load(from, 32), v128.load(from, 48)), 16);
  }
}

function intsToBytes(from: usize, to: usize, length: i32): void {
  for (const end = from + length * 4; from < end; from += 64, to += 16) {
    const low = i16x8.narrow_i32x4_s(v128.load(from), v128.load(from, 16));
    const high = i16x8.narrow_i32x4_s(v128.load(from, 32), v128.load(from, 48));
    v128.store(to, i8x16.narrow_i16x8_u(low, high));
  }
}
