// One cell among the edges that `splitRows` found, and what JavaScript has said about its column.

import { byteAt, CARRIAGE_RETURN, SPACE } from "./search";

/** For each first byte, a bit for each length at which a cell is left to JavaScript. */
const SUSPECTS = memory.data(256 * 4);
const LONGEST_MARKER: usize = 7;

export let quote: u32 = 0;
/** Whether white space at the end of a cell changes what it means. */
export let mindsSpaces = false;
/** Whether spaces around a cell are only layout. */
let isPadded = false;
/** Whether even digits may stand for null. */
export let hasGivenMarkers = false;

export function setQuote(byte: u32): void {
  quote = byte;
}

export function mindSpaces(padded: bool, givenMarkers: bool): void {
  isPadded = padded;
  hasGivenMarkers = givenMarkers;
  mindsSpaces = true;
}

/** Leaves cells that start with this byte to JavaScript: those of one length, or with 0 all of them. */
export function suspect(first: u32, length: u32): void {
  const place = SUSPECTS + (first << 2);
  store<u32>(place, length === 0 ? u32.MAX_VALUE : load<u32>(place) | (1 << length));
}

// @inline
export function isSuspect(start: usize, end: usize): bool {
  if ((load<u32>(SUSPECTS + (byteAt(start) << 2)) >> u32(end - start)) & 1) return true;
  return mindsSpaces && byteAt(end - 1) - SPACE - 1 >= 0x7f - SPACE;
}

/** Where the cell after an edge starts, with its quote if it has one. */
// @inline
export function outerStart(edge: usize): usize {
  let start: usize = load<u32>(edge) + 1;
  if (isPadded) while (byteAt(start) === SPACE) start++;
  return start;
}

// @inline
export function outerEnd(edge: usize): usize {
  let end: usize = load<u32>(edge, 4);
  end -= usize(byteAt(end - 1) === CARRIAGE_RETURN);
  if (isPadded) for (const start = outerStart(edge); end > start && byteAt(end - 1) === SPACE; ) end--;
  return end;
}

/** 1 if the cell that starts here is quoted. */
// @inline
export function quotesAt(start: usize): usize {
  return usize(byteAt(start) === quote);
}

// A column's record has how to read it, and then a code and the bytes of its word for a missing number.

export function setReading(column: usize, reading: i32): void {
  store<i32>(column, reading);
}

// @inline
export function readingOf(column: usize): i32 {
  return load<i32>(column);
}

// @inline
function wordAt(start: usize, length: usize): u64 {
  return (load<u64>(start) << (64 - (u64(length) << 3))) | u64(length);
}

/** Says that the cell after an edge is a missing number, whose spelling has this code. */
export function learnMarker(column: usize, edge: usize, code: u32): void {
  const quotes = quotesAt(outerStart(edge));
  const start = outerStart(edge) + quotes;
  const length = outerEnd(edge) - quotes - start;
  if (length - 1 >= LONGEST_MARKER || code > 255) return;
  store<u32>(column, code, 4);
  store<u64>(column, wordAt(start, length), 8);
}

// @inline
export function isMarker(column: usize, start: usize, length: usize): bool {
  return length <= LONGEST_MARKER && wordAt(start, length) === load<u64>(column, 8);
}

// @inline
export function markerCode(column: usize): u32 {
  return load<u32>(column, 4);
}
