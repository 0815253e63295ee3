// Numbers become 64-bit keys that order as they do, and are dealt to buckets of about one size, whatever their
// distribution. Each bucket is then sorted while it is in the cache.
import { BUCKETS, ENDS_AT, KEYS_AT, PLACES_AT, SLICES } from "../../src/arrays/sort-layout";
import { next, scatter, takePlaces } from "./dealing";
import { blank } from "./selection";
import { sortKeys, sortRows, useSpare } from "./sort-bucket";
import { isConstant, Step } from "./step";
import { tableAddress } from "./table";
import { asDoubles, FIRST, SECOND } from "./widths";

/** All ones for a descending sort. */
let flip: i64 = 0;
let nullKey: i64 = 0;
let least: i64 = 0;
let most: i64 = 0;
let shift: u64 = 0;
/** Where the rows are, or 0 if only the numbers are wanted. */
let rows: usize = 0;
let sawNegativeZero = false;
let largest: i32 = 0;
let written: i32 = 0;

/** Most of the numbers should lie from `low` to `high`. That changes only the time taken. */
export function beginSort(low: f64, high: f64, descending: bool, nullsLast: bool): void {
  flip = descending ? -1 : 0;
  nullKey = nullsLast ? i64.MAX_VALUE : i64.MIN_VALUE;
  const ends = keysOfPair(f64x2(low, high), i64x2.splat(flip));
  least = min(i64x2.extract_lane(ends, 0), i64x2.extract_lane(ends, 1));
  most = max(i64x2.extract_lane(ends, 0), i64x2.extract_lane(ends, 1));
  shift = u64(max(0, 64 - i32(clz(most - least)) - ctz(SLICES)));
  sawNegativeZero = false;
  written = 0;
  memory.fill(tableAddress(), 0, ENDS_AT);
}

export function countKeys(step: Step): bool {
  const counts = tableAddress();
  const low = least;
  const high = most;
  const bits = shift;
  let at = keysOf(step);
  const end = at + step.length * 8;
  for (; at + 32 <= end; at += 32) {
    const a = counts + sliceOf(load<i64>(at), low, high, bits);
    const b = counts + sliceOf(load<i64>(at, 8), low, high, bits);
    const c = counts + sliceOf(load<i64>(at, 16), low, high, bits);
    const d = counts + sliceOf(load<i64>(at, 24), low, high, bits);
    next(a);
    next(b);
    next(c);
    next(d);
  }
  for (; at < end; at += 8) next(counts + sliceOf(load<i64>(at), low, high, bits));
  return true;
}

/** Turns the count of each slice into the address of its bucket's end. Gives how many buckets there are. */
export function planBuckets(length: i32): i32 {
  const table = tableAddress();
  const share = length / BUCKETS + 1;
  let end = table + ENDS_AT;
  let start = 0;
  let size = 0;
  largest = 0;
  store<i32>(end, 0);
  for (let slice = table; slice < table + ENDS_AT; slice += 4) {
    const count = load<i32>(slice);
    if (size > 0 && count > 0 && size + count > share) {
      start += size;
      size = 0;
      end += 4;
      store<i32>(end, start);
    }
    size += count;
    largest = max(largest, size);
    store<usize>(slice, end);
  }
  return i32((end - table - ENDS_AT) >> 2) + 1;
}

export function largestBucket(): i32 {
  return largest;
}

export function placeSort(rowsAt: usize, spareKeys: usize, spareRows: usize): void {
  rows = rowsAt;
  useSpare(spareKeys, spareRows);
}

export function dealKeys(step: Step): bool {
  if (rows === 0) deal(false, step);
  else deal(true, step);
  step.count += f64(step.length);
  return true;
}

// @inline
function deal(hasRows: bool, step: Step): void {
  const table = tableAddress();
  const low = least;
  const high = most;
  const bits = shift;
  const toRows = rows;
  const row = i32(step.count);
  const keys = keysOf(step);
  const length = step.length;
  for (let i = 0; i < length; i++) {
    store<usize>(FIRST + i * 4, load<usize>(table + sliceOf(load<i64>(keys + i * 8), low, high, bits)));
  }
  takePlaces(FIRST, length);
  scatter<i64>(keys, FIRST, length, table + KEYS_AT);
  if (hasRows) for (let i = 0; i < length; i++) store<i32>(toRows + load<i32>(FIRST + i * 4) * 4, row + i);
}

/** Buckets must be taken in order. Without rows, their keys become numbers again, each only once if `isSet`. */
export function sortBucket(bucket: i32, isSet: bool): void {
  const table = tableAddress();
  const start = bucket === 0 ? 0 : load<i32>(table + bucket * 4 - 4, ENDS_AT);
  const length = load<i32>(table + bucket * 4, ENDS_AT) - start;
  const keys = table + KEYS_AT + start * 8;
  if (rows !== 0) {
    sortRows(keys, rows + start * 4, length, table + PLACES_AT);
    return;
  }
  sortKeys(keys, length, table + PLACES_AT);
  const count = isSet ? dropRepeats(keys, length) : length;
  toNumbers(keys, count, table + KEYS_AT + written * 8);
  written += count;
}

/** How many numbers the sorted buckets have left at the start of the keys. */
export function sortedCount(): i32 {
  return written;
}

/** The keys do not tell -0 from 0. */
export function hadNegativeZero(): bool {
  return sawNegativeZero;
}

function dropRepeats(keys: usize, length: i32): i32 {
  let to = keys;
  let previous = ~load<i64>(keys);
  for (let at = keys, end = keys + length * 8; at < end; at += 8) {
    const key = load<i64>(at);
    store<i64>(to, key);
    to += usize(key !== previous) << 3;
    previous = key;
  }
  return i32((to - keys) >> 3);
}

function toNumbers(keys: usize, length: i32, to: usize): void {
  const flipped = flip;
  for (const end = keys + length * 8; keys < end; keys += 8, to += 8) {
    const key = load<i64>(keys) ^ flipped;
    store<i64>(to, key ^ ((key >> 63) >>> 1));
  }
}

// @inline
function sliceOf(key: i64, low: i64, high: i64, bits: u64): usize {
  return usize(u64(min(max(key, low), high) - low) >> bits) << 2;
}

function keysOf(step: Step): usize {
  const from = asDoubles(step.a, FIRST);
  const flips = i64x2.splat(flip);
  let zeros = i64x2.splat(0);
  // Items past the end of the block may pass for -0, which costs only time.
  for (let offset: usize = 0, bytes = usize(step.length) * 8; offset < bytes; offset += 32) {
    const a = v128.load(from + offset);
    const b = v128.load(from + offset, 16);
    zeros = v128.or(zeros, v128.or(signOfZeros(a), signOfZeros(b)));
    v128.store(SECOND + offset, keysOfPair(a, flips));
    v128.store(SECOND + offset, keysOfPair(b, flips), 16);
  }
  if (v128.any_true(zeros)) sawNegativeZero = true;
  if (!isConstant(step.b)) blank(SECOND, 8, step.b.data, step.length, i64x2.splat(nullKey), SECOND);
  return SECOND;
}

// @inline
function signOfZeros(pair: v128): v128 {
  return v128.and(pair, f64x2.eq(pair, i64x2.splat(0)));
}

/** A double's bits order as it does once all but the sign are flipped in a negative one. Nan comes last. */
// @inline
function keysOfPair(pair: v128, flips: v128): v128 {
  const zero = i64x2.splat(0);
  const bits = v128.bitselect(f64x2.add(pair, zero), i64x2.splat(0x7ff8000000000000), f64x2.eq(pair, pair));
  return v128.xor(v128.xor(bits, i64x2.shr_u(f64x2.lt(pair, zero), 1)), flips);
}
