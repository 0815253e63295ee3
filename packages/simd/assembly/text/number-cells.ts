// Runs of one column's cells as numbers. Each loop starts at an edge, steps `stride` bytes to the next row's, and gives
// how many cells it took: `count`, unless it met one that is left to JavaScript.

import {
  SAW_LONG_REAL,
  SAW_PROOF_OF_MARK,
  SAW_SPELLINGS,
  SAW_UNCONVERTED,
  SAW_UNUSUAL_DECIMALS,
  SAW_WIDE_INTEGER,
  USUAL_SPELLING,
} from "../../src/text-layout";
import { hasGivenMarkers, isMarker, isSuspect, markerCode, mindsSpaces, outerEnd, outerStart, quotesAt } from "./cells";
import {
  digitsAhead,
  isShortest,
  isUsualDecimal,
  longDecimal,
  NOT_DIGITS,
  SHORT,
  scaledAt,
  tenTo,
  wholeAt,
} from "./decimal";
import { innerEdges, innerStride } from "./inner-edges";
import { pauseAfter, report } from "./run";
import { byteAt, copyOver, MINUS, POINT } from "./search";
import { shortFlags, takeShortDecimals } from "./short-decimals";
import { shortGaps, takeShortIntegers } from "./short-integers";
import { NOT_REAL, spelledReal } from "./spelled-reals";

/** Integers of 32 bits, with a byte each in `tags` for null and in `spellings`. */
export function takeIntegers(
  firstEdge: usize,
  stride: usize,
  count: usize,
  column: usize,
  numbers: usize,
  tags: usize,
  spellings: usize,
): i32 {
  memory.fill(tags, 0, count);
  memory.fill(spellings, 0, count);
  let flags = 0;
  let gaps = 0;
  let markers = 0;
  let row: usize = 0;
  const inner = innerEdges(firstEdge, stride, count);
  let nextTry: usize = hasGivenMarkers ? count : 0;
  for (let pause: usize = 0; row < count; row++) {
    if (row === nextTry) {
      const from = inner + row * innerStride;
      const taken = takeShortIntegers(from, innerStride, count - row, numbers + (row << 2), tags + row);
      gaps += shortGaps;
      if (taken > usize(shortGaps)) flags |= SAW_UNUSUAL_DECIMALS;
      row += taken;
      if (row === count) break;
      pause = pauseAfter(taken, pause);
      nextTry = row + pause + 3;
    }
    const edge = firstEdge + row * stride;
    const quotes = quotesAt(outerStart(edge));
    const start = outerStart(edge) + quotes;
    const end = outerEnd(edge) - quotes;
    const sign = usize(byteAt(start) === MINUS);
    const whole = wholeAt(start + sign, end - start - sign);
    if (whole >= i64(sign) && !(mindsSpaces && isSuspect(start, end))) {
      if (whole > i32.MAX_VALUE) {
        flags |= SAW_WIDE_INTEGER;
        break;
      }
      store<i32>(numbers + (row << 2), (i32(whole) ^ -i32(sign)) + i32(sign));
      flags |= SAW_UNUSUAL_DECIMALS;
      continue;
    }
    if (start === end) {
      gaps++;
    } else if (isMarker(column, start, end - start)) {
      markers++;
      store<u8>(spellings + row, markerCode(column));
      flags |= SAW_SPELLINGS;
    } else {
      break;
    }
    store<i32>(numbers + (row << 2), 0);
    store<u8>(tags + row, 1);
  }
  report(flags, gaps, markers, 0);
  return i32(row);
}

/**
 * The same for doubles, which may have decimals after `mark`. Unless `texts` is 0, it takes reals that only their text
 * can spell, and puts that there, end to end, with a byte in `lengths` for every cell.
 */
export function takeNumbers(
  firstEdge: usize,
  stride: usize,
  count: usize,
  column: usize,
  numbers: usize,
  tags: usize,
  spellings: usize,
  mark: u32,
  texts: usize,
  lengths: usize,
): i32 {
  memory.fill(tags, 0, count);
  memory.fill(lengths, 0, count);
  let flags = 0;
  let gaps = 0;
  let markers = 0;
  let nextText = texts;
  let row: usize = 0;
  const inner = innerEdges(firstEdge, stride, count);
  let nextTry: usize = hasGivenMarkers || mark > u8.MAX_VALUE ? count : 0;
  for (let pause: usize = 0; row < count; row++) {
    if (row === nextTry) {
      const from = inner + row * innerStride;
      const taken = takeShortDecimals(from, innerStride, count - row, numbers + (row << 3), spellings + row, mark);
      flags |= shortFlags;
      row += taken;
      if (row === count) break;
      pause = pauseAfter(taken, pause);
      nextTry = row + pause;
    }
    const edge = firstEdge + row * stride;
    const quotes = quotesAt(outerStart(edge));
    const start = outerStart(edge) + quotes;
    const end = outerEnd(edge) - quotes;
    const sign = usize(byteAt(start) === MINUS);
    const first = start + sign;
    const length = end - first;
    const wholeDigits = digitsAhead(first);
    let magnitude: f64 = 0;
    let spelling: usize = 0;
    if (start === end) {
      gaps++;
      store<u8>(tags + row, 1);
    } else if (isMarker(column, start, end - start)) {
      markers++;
      spelling = markerCode(column);
      flags |= SAW_SPELLINGS;
      store<u8>(tags + row, 1);
    } else if (mindsSpaces && isSuspect(start, end)) {
      break;
    } else if (wholeDigits >= length) {
      const whole = wholeAt(first, length);
      if (whole < i64(sign) || length > SHORT) break;
      magnitude = f64(sign ? -whole : whole);
      flags |= SAW_UNUSUAL_DECIMALS;
    } else {
      const decimals = length - wholeDigits - 1;
      const scaled = byteAt(first + wholeDigits) === mark ? scaledAt(first, wholeDigits, decimals) : NOT_DIGITS;
      const isPlain = scaled >= i64(sign);
      if (isPlain && length <= SHORT) {
        magnitude = f64(scaled) / tenTo(decimals);
        spelling = decimals;
        if (decimals !== 3 || wholeDigits > 3 || magnitude < 1) flags |= SAW_PROOF_OF_MARK;
        if (!isUsualDecimal(magnitude, decimals, end)) flags |= SAW_UNUSUAL_DECIMALS;
      } else {
        if (mark !== POINT) break;
        magnitude = isPlain ? longDecimal(scaled, decimals) : spelledReal(first, end);
        if (!isPlain || !isShortest) {
          if (texts === 0 || magnitude === NOT_REAL) break;
          if (isNaN(magnitude)) flags |= SAW_UNCONVERTED;
          copyOver(nextText, start, end - start);
          nextText += end - start;
          store<u8>(lengths + row, end - start);
        }
        spelling = USUAL_SPELLING;
        flags |= SAW_PROOF_OF_MARK | SAW_LONG_REAL;
      }
      magnitude = reinterpret<f64>(reinterpret<u64>(magnitude) | (u64(sign) << 63));
      flags |= SAW_SPELLINGS;
    }
    store<f64>(numbers + (row << 3), magnitude);
    store<u8>(spellings + row, spelling);
  }
  report(flags, gaps, markers, nextText - texts);
  return i32(row);
}

/** Packs 32-bit integers in place into unsigned bytes or signed pairs, if they all fit. Gives the bytes for each. */
export function narrow(numbers: usize, count: usize): i32 {
  const end = numbers + (count << 2);
  let least = i32x4.splat(0);
  let most = least;
  v128.store(end, least);
  for (let at = numbers; at < end; at += 16) {
    least = i32x4.min_s(least, v128.load(at));
    most = i32x4.max_s(most, v128.load(at));
  }
  if (!areWithin(least, most, i16.MIN_VALUE, i16.MAX_VALUE)) return 4;
  const areBytes = areWithin(least, most, 0, u8.MAX_VALUE);
  for (let at = numbers, to = numbers; at < end; at += 32, to += areBytes ? 8 : 16) {
    const pairs = i16x8.narrow_i32x4_s(v128.load(at), v128.load(at, 16));
    v128.store(to, areBytes ? i8x16.narrow_i16x8_u(pairs, pairs) : pairs);
  }
  return areBytes ? 1 : 2;
}

// @inline
function areWithin(least: v128, most: v128, low: i32, high: i32): bool {
  return !v128.any_true(v128.or(i32x4.lt_s(least, i32x4.splat(low)), i32x4.gt_s(most, i32x4.splat(high))));
}
