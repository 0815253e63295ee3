// Finds the cells of CSV, 64 bytes at a time. It stops before the first row that is in any way out of the ordinary.

import { setQuote } from "./cells";
import { resetInnerEdges } from "./inner-edges";
import { bitsOf, byteAt, constant, LINE_FEED, listFour, SPACE, TAB } from "./search";

const FEEDS = memory.data<u8>([10, 10, 10, 10, 10, 10, 10, 10], 8);
const RETURNS = memory.data<u8>([13, 13, 13, 13, 13, 13, 13, 13], 8);

/** The bits from each odd quote up to the next. */
// @inline
function betweenPairs(quotes: u64): u64 {
  let bits = quotes ^ (quotes << 1);
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

/** Whether a row surely has more than quotes and white space, of which some kinds are not ASCII. */
// @inline
function isFilled(start: usize, end: usize, delimiter: u32, quote: u32): bool {
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    if (byte < 0x80) {
      if (byte > SPACE && byte !== delimiter && byte !== quote) return true;
    } else if (byte > 0xc2 && (byte < 0xe1 || byte > 0xe3) && byte !== 0xef) {
      return true;
    }
  }
  return false;
}

/** Whether any of 64 bytes is one of two. */
// @inline
function hasEither(at: usize, one: v128, other: v128): bool {
  const a = v128.or(i8x16.eq(v128.load(at), one), i8x16.eq(v128.load(at), other));
  const b = v128.or(i8x16.eq(v128.load(at, 16), one), i8x16.eq(v128.load(at, 16), other));
  const c = v128.or(i8x16.eq(v128.load(at, 32), one), i8x16.eq(v128.load(at, 32), other));
  const d = v128.or(i8x16.eq(v128.load(at, 48), one), i8x16.eq(v128.load(at, 48), other));
  return v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)));
}

/** How many of the edges that `findEdges` last listed are line feeds. */
let feedCount: u32 = 0;

/** Lists the delimiters and line feeds outside quotes, up to the first misplaced quote or lone CR. Gives the list's end. */
function findEdges(start: usize, end: usize, delimiter: u32, quote: u32, edges: usize): usize {
  const allQuotes = i8x16.splat(i8(quote));
  const allDelimiters = i8x16.splat(i8(delimiter));
  const allFeeds = constant(FEEDS);
  const allReturns = constant(RETURNS);
  let next = edges;
  let feedsSeen: u32 = 0;
  // What the byte before these 64 was.
  let wasInside: u64 = 0;
  let wasEdge: u64 = 1;
  let wasClosing: u64 = 0;
  let wasReturn: u64 = 0;
  for (let at = start; at < end; at += 64) {
    const feeds = bitsOf(at, allFeeds);
    const breaks = bitsOf(at, allDelimiters) | feeds;
    let cellEnds = breaks;
    if (hasEither(at, allQuotes, allReturns) || wasInside | wasClosing | wasReturn || end - at < 64) {
      const quotes = bitsOf(at, allQuotes);
      const returns = bitsOf(at, allReturns);
      const inside = betweenPairs(quotes) ^ wasInside;
      const closing = quotes & ~inside;
      const afterClosing = (closing << 1) | wasClosing;
      cellEnds &= ~inside;
      let faults = ((returns << 1) | wasReturn) & ~feeds;
      faults |= quotes & inside & ~((cellEnds << 1) | wasEdge | afterClosing);
      faults |= afterClosing & ~(breaks | returns | quotes);
      // Between tabs, a quote that runs past its cell may be only a character.
      if (delimiter === TAB) faults |= breaks & inside;
      if (end - at < 64) faults |= u64(1) << u64(end - at);
      wasInside = u64(i64(inside) >> 63);
      wasClosing = closing >> 63;
      wasReturn = returns >> 63;
      cellEnds &= (faults - 1) & ~faults;
      if (faults) end = at;
    }
    wasEdge = cellEnds >> 63;
    feedsSeen += u32(popcnt(cellEnds & feeds));
    const first = next;
    next += usize(popcnt(cellEnds)) << 2;
    // Writing a few too many leaves fewer branches to mispredict.
    let bits = listFour(first, at, cellEnds);
    bits = listFour(first + 16, at, bits);
    for (let to = first + 32; bits; to += 32) {
      bits = listFour(to, at, bits);
      if (bits) bits = listFour(to + 16, at, bits);
    }
  }
  feedCount = feedsSeen;
  return next;
}

/**
 * Gives the number of whole rows of `width` cells from `start` on. `edges` gets the address before the first cell, and
 * then that of the delimiter or line feed after each. The loops that follow use eight bytes for each row before `spareEnd`.
 */
export function splitRows(
  start: usize,
  end: usize,
  width: u32,
  delimiter: u32,
  quote: u32,
  comment: u32,
  edges: usize,
  spareEnd: usize,
): i32 {
  setQuote(quote);
  resetInnerEdges(spareEnd);
  store<u32>(edges, start - 1);
  const last = findEdges(start, end, delimiter, quote, edges + 4);
  const stride = width << 2;
  let rows: u32 = 0;
  for (let edge = edges + stride, rowStart = start; edge < last; edge += stride, rows++) {
    const rowEnd = load<u32>(edge);
    if (byteAt(rowEnd) !== LINE_FEED || byteAt(rowStart) === comment) break;
    if (!isFilled(rowStart, rowEnd, delimiter, quote)) break;
    rowStart = rowEnd + 1;
  }
  if (rows === feedCount) return rows;
  // Short rows may add up to a whole one.
  for (let row: u32 = 0, edge = edges; row < rows; row++, edge += stride) {
    for (let cell: usize = 4; cell < stride; cell += 4) if (byteAt(load<u32>(edge + cell)) === LINE_FEED) return row;
  }
  return rows;
}
