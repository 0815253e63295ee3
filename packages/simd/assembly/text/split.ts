// Finds the cells of CSV, 64 bytes at a time. It stops before the first row that is in any way out of the ordinary.

import { setQuote } from "./cells";
import { byteAt, CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "./search";

/** A bit for each of 64 bytes that is the one in `wanted`. */
// @inline
function bitsOf(at: usize, wanted: v128): u64 {
  const a = i8x16.bitmask(i8x16.eq(v128.load(at), wanted));
  const b = i8x16.bitmask(i8x16.eq(v128.load(at, 16), wanted));
  const c = i8x16.bitmask(i8x16.eq(v128.load(at, 32), wanted));
  const d = i8x16.bitmask(i8x16.eq(v128.load(at, 48), wanted));
  return u64(u32(a | (b << 16))) | (u64(u32(c | (d << 16))) << 32);
}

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

/**
 * Gives the number of whole rows of `width` cells from `start` on. `edges` gets the address before the first cell, and
 * then that of the delimiter or line feed after each.
 */
export function splitRows(
  start: usize,
  end: usize,
  width: u32,
  delimiter: u32,
  quote: u32,
  comment: u32,
  edges: usize,
): i32 {
  setQuote(quote);
  store<u32>(edges, start - 1);
  let next = edges + 4;
  let rows = 0;
  let rowStart = start;
  let rowEdge = edges + (width << 2);
  // What the byte before these 64 was.
  let wasInside: u64 = 0;
  let wasEdge: u64 = 1;
  let wasClosing: u64 = 0;
  let wasReturn: u64 = 0;
  for (let at = start; at < end; at += 64) {
    const quotes = bitsOf(at, i8x16.splat(i8(quote)));
    const feeds = bitsOf(at, i8x16.splat(i8(LINE_FEED)));
    const returns = bitsOf(at, i8x16.splat(i8(CARRIAGE_RETURN)));
    const breaks = bitsOf(at, i8x16.splat(i8(delimiter))) | feeds;
    let cellEnds = breaks;
    let faults = ((returns << 1) | wasReturn) & ~feeds;
    if (quotes | wasInside | wasClosing) {
      const inside = betweenPairs(quotes) ^ wasInside;
      const closing = quotes & ~inside;
      const afterClosing = (closing << 1) | wasClosing;
      cellEnds &= ~inside;
      faults |= quotes & inside & ~((cellEnds << 1) | wasEdge | afterClosing);
      faults |= afterClosing & ~(breaks | returns | quotes);
      // Between tabs, a quote that runs past its cell may be only a character.
      if (delimiter === TAB) faults |= breaks & inside;
      wasInside = u64(i64(inside) >> 63);
      wasClosing = closing >> 63;
    }
    wasEdge = cellEnds >> 63;
    wasReturn = returns >> 63;
    if (end - at < 64) faults |= u64(1) << u64(end - at);
    cellEnds &= (faults - 1) & ~faults;

    const first = next;
    next += usize(popcnt(cellEnds)) << 2;
    // Writing a few too many leaves fewer branches to mispredict.
    for (let bits = cellEnds, to = first; to < next; to += 16) {
      store<u32>(to, at + u32(ctz(bits)));
      bits &= bits - 1;
      store<u32>(to, at + u32(ctz(bits)), 4);
      bits &= bits - 1;
      store<u32>(to, at + u32(ctz(bits)), 8);
      bits &= bits - 1;
      store<u32>(to, at + u32(ctz(bits)), 12);
      bits &= bits - 1;
    }

    for (let rowEnds = cellEnds & feeds; rowEnds; rowEnds &= rowEnds - 1) {
      const rowEnd = at + usize(ctz(rowEnds));
      if (rowEdge >= next || load<u32>(rowEdge) !== rowEnd) return rows;
      if (byteAt(rowStart) === comment || !isFilled(rowStart, rowEnd, delimiter, quote)) return rows;
      rows++;
      rowStart = rowEnd + 1;
      rowEdge += width << 2;
    }
    if (faults) break;
  }
  return rows;
}
