// Sorts keys that fit in the cache. They are dealt to about as many places as there are keys, and each crowd likewise,
// which leaves them so nearly in order that insertion finishes the job. Every step is stable. `hasRows` is a constant
// wherever these are inlined, and says whether a 32-bit row moves with each key.

import { BLOCK } from "../../src/arrays/operation";
import { MOST_PLACES } from "../../src/arrays/sort-layout";
import { next, scatter, takePlaces } from "./dealing";
import { FIRST } from "./widths";

const FEW: i32 = 20;

/** Room for the keys and the rows of the largest bucket. */
let spareKeys: usize = 0;
let spareRows: usize = 0;

export function useSpare(keys: usize, rows: usize): void {
  spareKeys = keys;
  spareRows = rows;
}

/** `places` is room for `MOST_PLACES` counts at each depth. */
export function sortKeys(keys: usize, length: i32, places: usize): void {
  if (length > FEW) spreadKeys(keys, length, places);
  settle(false, keys, 0, length);
}

export function sortRows(keys: usize, rows: usize, length: i32, places: usize): void {
  if (length > FEW) spreadRows(keys, rows, length, places);
  settle(true, keys, rows, length);
}

function spreadKeys(keys: usize, length: i32, places: usize): void {
  spread(false, keys, 0, length, places);
}

function spreadRows(keys: usize, rows: usize, length: i32, places: usize): void {
  spread(true, keys, rows, length, places);
}

// @inline
function spread(hasRows: bool, keys: usize, rows: usize, length: i32, places: usize): void {
  const end = keys + length * 8;
  let least = load<i64>(end - 8);
  let most = least;
  for (let at = keys; at + 8 < end; at += 16) {
    least = min(least, min(load<i64>(at), load<i64>(at, 8)));
    most = max(most, max(load<i64>(at), load<i64>(at, 8)));
  }
  if (least === most) return;
  const range = u64(most - least);
  const count = length <= MOST_PLACES ? length : MOST_PLACES >> 4;
  const shift = u64(max(0, 40 - i32(clz(range))));
  const scale = (u64(count) << 40) / ((range >> shift) + 1);
  memory.fill(places, 0, count * 4);
  let at = keys;
  for (; at + 32 <= end; at += 32) {
    const a = places + placeOf(load<i64>(at), least, shift, scale);
    const b = places + placeOf(load<i64>(at, 8), least, shift, scale);
    const c = places + placeOf(load<i64>(at, 16), least, shift, scale);
    const d = places + placeOf(load<i64>(at, 24), least, shift, scale);
    next(a);
    next(b);
    next(c);
    next(d);
  }
  for (; at < end; at += 8) next(places + placeOf(load<i64>(at), least, shift, scale));
  const isCrowded = countsToPlaces(places, count) > FEW;
  const toKeys = spareKeys;
  const toRows = spareRows;
  for (let start = 0; start < length; start += BLOCK) {
    const from = keys + start * 8;
    const size = min(BLOCK, length - start);
    for (let i = 0; i < size; i++)
      store<usize>(FIRST + i * 4, places + placeOf(load<i64>(from + i * 8), least, shift, scale));
    takePlaces(FIRST, size);
    scatter<i64>(from, FIRST, size, toKeys);
    if (hasRows) scatter<i32>(rows + start * 4, FIRST, size, toRows);
  }
  memory.copy(keys, toKeys, length * 8);
  if (hasRows) memory.copy(rows, toRows, length * 4);
  if (!isCrowded) return;
  const deeper = places + count * 4;
  for (let place = places, start = 0; place < deeper; start = load<i32>(place), place += 4) {
    const size = load<i32>(place) - start;
    if (size <= FEW) continue;
    if (hasRows) spreadRows(keys + start * 8, rows + start * 4, size, deeper);
    else spreadKeys(keys + start * 8, size, deeper);
  }
}

// @inline
function placeOf(key: i64, least: i64, shift: u64, scale: u64): usize {
  return usize(((u64(key - least) >> shift) * scale) >> 40) << 2;
}

/** Gives the largest count. */
function countsToPlaces(places: usize, count: i32): i32 {
  let largest = 0;
  for (let start = 0, end = places + count * 4; places < end; places += 4) {
    const size = load<i32>(places);
    store<i32>(places, start);
    start += size;
    largest = max(largest, size);
  }
  return largest;
}

/** An insertion sort that holds the two greatest keys so far, so that only a longer move takes a branch. */
// @inline
function settle(hasRows: bool, keys: usize, rows: usize, length: i32): void {
  if (length < 2) return;
  const isSwapped = i32(load<i64>(keys) > load<i64>(keys, 8));
  let second = load<i64>(keys + isSwapped * 8);
  let first = load<i64>(keys + 8 - isSwapped * 8);
  let secondRow = hasRows ? load<i32>(rows + isSwapped * 4) : 0;
  let firstRow = hasRows ? load<i32>(rows + 4 - isSwapped * 4) : 0;
  let third = i64.MIN_VALUE;
  for (let i = 0; i < length - 2; i++) {
    const key = load<i64>(keys + i * 8, 16);
    const row = hasRows ? load<i32>(rows + i * 4, 8) : 0;
    const lower = select<i64>(key, first, key < first);
    const lowerRow = select<i32>(row, firstRow, key < first);
    firstRow = select<i32>(firstRow, row, key < first);
    first = select<i64>(first, key, key < first);
    const lowest = select<i64>(lower, second, lower < second);
    const lowestRow = select<i32>(lowerRow, secondRow, lower < second);
    secondRow = select<i32>(secondRow, lowerRow, lower < second);
    second = select<i64>(second, lower, lower < second);
    let place = i;
    if (lowest >= third) third = lowest;
    else {
      for (; place > 0 && load<i64>(keys + place * 8 - 8) > lowest; place--) {
        store<i64>(keys + place * 8, load<i64>(keys + place * 8 - 8));
        if (hasRows) store<i32>(rows + place * 4, load<i32>(rows + place * 4 - 4));
      }
    }
    store<i64>(keys + place * 8, lowest);
    if (hasRows) store<i32>(rows + place * 4, lowestRow);
  }
  store<i64>(keys + length * 8 - 16, second);
  store<i64>(keys + length * 8 - 8, first);
  if (hasRows) store<i32>(rows + length * 4 - 8, secondRow);
  if (hasRows) store<i32>(rows + length * 4 - 4, firstRow);
}
