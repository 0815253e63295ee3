// Rows of CSV as a tape, for reading them one at a time.

import {
  AS_JSON,
  ASCII_ENTRY,
  COLUMN_SIZE,
  DECIMALS_SHIFT,
  DOUBLED_ENTRY,
  HAS_UNREAD,
  INTEGER_ENTRY,
  NULL_ENTRY,
  READS_DECIMALS,
  READS_INTEGERS,
  READS_NOTHING,
  READS_TEXT,
  REAL_ENTRY,
  SPELLED_DECIMALS,
  SPELLED_TEXT,
  UNREAD_ENTRY,
  UTF8_ENTRY,
} from "../../src/text-layout";
import { isMarker, isSuspect, mindsSpaces, outerEnd, outerStart, quote, quotesAt, readingOf } from "./cells";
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
import { pauseAfter } from "./run";
import { byteAt, firstBits, MINUS, matches, POINT, QUOTE, ZERO } from "./search";
import { takeShortIntegers } from "./short-integers";
import { spelledReal } from "./spelled-reals";
import { ENTRY, escapedBits, hasHighControl, highBits, plainAhead, setEntry, setInteger, setReal } from "./tape";

const APOSTROPHE: u32 = 39;
const UNREAD = UNREAD_ENTRY | HAS_UNREAD;
/** With more decimals than this, a real may be one that is written with an exponent. */
const FEW_DECIMALS: usize = 6;

// @inline
function textHead(start: usize, end: usize, isQuoted: bool): i32 {
  let escaped: u32 = 0;
  let high: u32 = 0;
  let quotes: u32 = 0;
  for (let at = start; at < end; at += 16) {
    const bytes = v128.load(at);
    const within = firstBits(end - at);
    const doubled = isQuoted ? matches(bytes, quote) & within : 0;
    escaped |= escapedBits(bytes) & within & ~doubled;
    high |= highBits(bytes) & within;
    quotes |= doubled;
  }
  if (quotes) return DOUBLED_ENTRY | (escaped || quote !== QUOTE || (high && hasHighControl(start, end)) ? 0 : AS_JSON);
  if (high) return UTF8_ENTRY | (escaped || hasHighControl(start, end) ? 0 : AS_JSON);
  return ASCII_ENTRY | (escaped ? 0 : AS_JSON);
}

// @inline
function numberHead(entry: usize, start: usize, end: usize, reading: i32, spellsAll: bool): i32 {
  const sign = usize(byteAt(start) === MINUS);
  const first = start + sign;
  const length = end - first;
  const wholeDigits = digitsAhead(first);
  if (wholeDigits >= length) {
    const whole = wholeAt(first, length);
    if (whole < i64(sign) || length > SHORT) return UNREAD;
    if (reading === READS_INTEGERS) return setInteger(entry, whole, sign) | AS_JSON | (spellsAll ? SPELLED_TEXT : 0);
    setReal(entry, f64(whole), sign);
    return REAL_ENTRY | (spellsAll ? SPELLED_TEXT : SPELLED_DECIMALS);
  }
  if (reading !== READS_DECIMALS) return UNREAD;
  const decimals = length - wholeDigits - 1;
  const scaled = byteAt(first + wholeDigits) === POINT ? scaledAt(first, wholeDigits, decimals) : NOT_DIGITS;
  if (scaled < i64(sign)) {
    const spelled = spelledReal(first, end);
    setReal(entry, spelled, sign);
    return spelled >= 0 ? REAL_ENTRY | SPELLED_TEXT : UNREAD;
  }
  if (length > SHORT) {
    const long = longDecimal(scaled, decimals);
    setReal(entry, long, sign);
    return isNaN(long) ? UNREAD : REAL_ENTRY | SPELLED_TEXT | (isShortest ? AS_JSON : 0);
  }
  const magnitude = f64(scaled) / tenTo(decimals);
  setReal(entry, magnitude, sign);
  const head = REAL_ENTRY | (isUsualDecimal(magnitude, decimals, end) ? AS_JSON : 0);
  if (spellsAll) return head | SPELLED_TEXT;
  if (decimals === 1 || (decimals <= FEW_DECIMALS && byteAt(end - 1) !== ZERO)) return head;
  return head | SPELLED_DECIMALS | (i32(decimals) << DECIMALS_SHIFT);
}

// The next two take the commonest cells of a column from one edge on, as far as they can. Each gives how many.

function tapeShortTexts(firstEdge: usize, count: usize, firstEntry: usize, step: usize, base: usize): usize {
  let row: usize = 0;
  for (let edge = firstEdge, entry = firstEntry; row < count; row++, edge += innerStride, entry += step) {
    const start = outerStart(edge);
    const end = load<u32>(edge, 4);
    if (plainAhead(start) < end - start || byteAt(start) === APOSTROPHE) break;
    setEntry(entry, i32(start < end) * (ASCII_ENTRY | AS_JSON), start - base, end - base);
  }
  return row;
}

function tapeShortIntegers(edge: usize, count: usize, entry: usize, step: usize, base: usize, spare: usize): usize {
  const taken = takeShortIntegers(edge, innerStride, count, spare, spare + (count << 2));
  for (let row: usize = 0, from = edge, to = entry; row < taken; row++, from += innerStride, to += step) {
    const start = load<u32>(from) + 1;
    const end = load<u32>(from, 4);
    setEntry(to, i32(start < end) * (INTEGER_ENTRY | AS_JSON), start - base, end - base);
    store<i32>(to, load<i32>(spare + (row << 2)), 8);
  }
  return taken;
}

/**
 * An entry for each cell, row after row, and in `rowFlags` a byte for each row that says whether any has a spelling or
 * is unread. `spare` has five bytes for each row.
 */
export function tapeRows(
  edges: usize,
  rows: usize,
  width: usize,
  columns: usize,
  spellsAll: bool,
  tape: usize,
  rowFlags: usize,
  spare: usize,
): void {
  const base = load<u32>(edges) + 1;
  const stride = width << 2;
  memory.fill(rowFlags, 0, rows);
  // Going down each column in turn makes the branches predictable.
  for (let cell: usize = 0; cell < width; cell++) {
    const column = columns + cell * COLUMN_SIZE;
    const reading = readingOf(column);
    const hasShortWay =
      reading === READS_TEXT ? !mindsSpaces && quote === QUOTE : reading === READS_INTEGERS && !spellsAll;
    const inner = hasShortWay ? innerEdges(edges + (cell << 2), stride, rows) : 0;
    for (let row: usize = 0, pause: usize = 0, nextTry = hasShortWay ? 0 : rows; row < rows; row++) {
      if (row === nextTry) {
        const from = inner + row * innerStride;
        const to = tape + (row * width + cell) * ENTRY;
        const taken =
          reading === READS_TEXT
            ? tapeShortTexts(from, rows - row, to, width * ENTRY, base)
            : tapeShortIntegers(from, rows - row, to, width * ENTRY, base, spare);
        row += taken;
        if (row === rows) break;
        pause = pauseAfter(taken, pause);
        nextTry = row + pause;
      }
      const edge = edges + (cell << 2) + row * stride;
      const entry = tape + (row * width + cell) * ENTRY;
      const quotes = quotesAt(outerStart(edge));
      const start = outerStart(edge) + quotes;
      const end = outerEnd(edge) - quotes;
      let head = UNREAD;
      if (start === end) {
        head = NULL_ENTRY;
      } else if (reading !== READS_NOTHING) {
        if (!isSuspect(start, end)) {
          if (reading === READS_TEXT) head = textHead(start, end, quotes !== 0);
          else head = numberHead(entry, start, end, reading, spellsAll);
        }
        if (head === UNREAD && isMarker(column, start, end - start)) head = NULL_ENTRY | SPELLED_TEXT;
      }
      setEntry(entry, head, start - base, end - base);
      store<u8>(rowFlags + row, byteAt(rowFlags + row) | head);
    }
  }
}
