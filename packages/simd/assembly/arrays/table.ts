// Integers that lie close together index a table of bytes directly. The byte after the last stands for all others.
import { next } from "./dealing";
import { fitsInts, pad, ROUND, Step, setResult } from "./step";
import { asInts, FIRST, measure } from "./widths";

/** The table's address. */
let table: usize = 0;
let repeated: i32 = 0;

export function useTable(address: usize): void {
  table = address;
}

export function tableAddress(): usize {
  return table;
}

export function mark(step: Step): bool {
  if (!fitsTable(step)) return false;
  const size = i32(step.b.value);
  const least = i32x4.splat(i32(step.value));
  const outside = i32x4.splat(size);
  const marks = table;
  let from = asInts(step.a, FIRST);
  pad<i32>(from, step.length, load<i32>(from));
  for (const end = from + step.length * 4; from < end; from += ROUND * 4) {
    const a = placesOf(from, least, outside);
    const b = placesOf(from + 16, least, outside);
    const c = placesOf(from + 32, least, outside);
    const d = placesOf(from + 48, least, outside);
    if (i32x4.all_true(i32x4.eq(i32x4.min_u(i32x4.min_u(a, b), i32x4.min_u(c, d)), outside))) continue;
    markFour(marks, a);
    markFour(marks, b);
    markFour(marks, c);
    markFour(marks, d);
  }
  store<u8>(marks + size, 0);
  return true;
}

export function isMarked(step: Step): bool {
  if (!fitsTable(step)) return false;
  const least = i32x4.splat(i32(step.value));
  const outside = i32x4.splat(i32(step.b.value));
  const marks = table;
  let from = asInts(step.a, FIRST);
  for (let to = step.buffer, end = to + step.length; to < end; to += 4, from += 16) {
    const places = placesOf(from, least, outside);
    store<u8>(to, load<u8>(marks + i32x4.extract_lane(places, 0)));
    store<u8>(to, load<u8>(marks + i32x4.extract_lane(places, 1)), 1);
    store<u8>(to, load<u8>(marks + i32x4.extract_lane(places, 2)), 2);
    store<u8>(to, load<u8>(marks + i32x4.extract_lane(places, 3)), 3);
  }
  setResult(step, 1, 0, 1);
  return true;
}

/** Every item must be in the table. Fails if a count outgrows its byte. */
export function tally(step: Step): bool {
  if (!fitsTable(step)) return false;
  const origin = table - usize(i32(step.value));
  let seen = 0;
  let from = asInts(step.a, FIRST);
  const end = from + step.length * 4;
  for (; from + 16 <= end; from += 16) {
    const a = origin + load<i32>(from);
    const b = origin + load<i32>(from, 4);
    const c = origin + load<i32>(from, 8);
    const d = origin + load<i32>(from, 12);
    seen |= countInByte(a) | countInByte(b) | countInByte(c) | countInByte(d);
  }
  for (; from < end; from += 4) seen |= countInByte(origin + load<i32>(from));
  return seen < 256;
}

// @inline
function countInByte(place: usize): i32 {
  const count = i32(load<u8>(place)) + 1;
  store<u8>(place, count);
  return count;
}

export function tallyWidely(step: Step): bool {
  if (!fitsTable(step)) return false;
  const origin = table - usize(i32(step.value)) * 4;
  let from = asInts(step.a, FIRST);
  const end = from + step.length * 4;
  for (; from + 16 <= end; from += 16) {
    const a = origin + load<i32>(from) * 4;
    const b = origin + load<i32>(from, 4) * 4;
    const c = origin + load<i32>(from, 8) * 4;
    const d = origin + load<i32>(from, 12) * 4;
    next(a);
    next(b);
    next(c);
    next(d);
  }
  for (; from < end; from += 4) next(origin + load<i32>(from) * 4);
  return true;
}

/**
 * Writes each of up to `length` integers from `first` up as many times as the bytes at `counts` say, until it has
 * written `enough`. Gives how many counts it used.
 */
export function repeatCounted(counts: usize, length: i32, first: i32, start: usize, enough: i32): i32 {
  let at = counts;
  let to = start;
  let whole = i32x4.splat(first);
  const one = i32x4.splat(1);
  for (const end = counts + length, full = start + enough * 4; at < end && to < full; at++) {
    const next = to + (usize(load<u8>(at)) << 2);
    // Writing too many, to be overwritten, costs less than a branch that cannot be predicted.
    v128.store(to, whole);
    v128.store(to, whole, 16);
    for (to += 32; to < next; to += 16) v128.store(to, whole);
    to = next;
    whole = i32x4.add(whole, one);
  }
  repeated = i32(to - start) >> 2;
  return i32(at - counts);
}

/** How many integers `repeatCounted` last wrote. */
export function repeatedCount(): i32 {
  return repeated;
}

function fitsTable(step: Step): bool {
  const a = step.a;
  return a.width < 8 || (measure(a) && fitsInts(a.least, a.most));
}

// @inline
function placesOf(from: usize, least: v128, outside: v128): v128 {
  return i32x4.min_u(i32x4.sub(v128.load(from), least), outside);
}

// @inline
function markFour(marks: usize, places: v128): void {
  store<u8>(marks + i32x4.extract_lane(places, 0), 1);
  store<u8>(marks + i32x4.extract_lane(places, 1), 1);
  store<u8>(marks + i32x4.extract_lane(places, 2), 1);
  store<u8>(marks + i32x4.extract_lane(places, 3), 1);
}
