// Runs of one column's cells as strings. The loops go as those of `number-cells.ts` do.

import { SAW_FULL_DICTIONARY, SAW_QUOTED_SPACES } from "../../src/text-layout";
import { isSuspect, outerEnd, outerStart, quote, quotesAt } from "./cells";
import { allowBare, bareGaps, codeBareCells, codeOf, FULL, fetchEntries, hashOf } from "./dictionary";
import { innerEdges, innerStride } from "./inner-edges";
import { pauseAfter, report } from "./run";
import { byteAt, copyOver, matches, SPACE } from "./search";

/** Copies what is between a cell's quotes, with one for each doubled quote, and gives its length. */
// @inline
function unquote(to: usize, start: usize, end: usize): usize {
  let next = to;
  for (let at = start; at < end; ) {
    const bytes = v128.load(at);
    const plain = min<usize>(ctz(matches(bytes, quote) | 0x10000), end - at);
    v128.store(next, bytes);
    const isDoubled = usize(plain < 16 && at + plain < end);
    next += plain + isDoubled;
    at += plain + 2 * isDoubled;
  }
  return next - to;
}

// @inline
function hasEdgeSpace(start: usize, end: usize): bool {
  return start < end && (byteAt(start) <= SPACE || byteAt(end - 1) <= SPACE);
}

/** Makes `codeTexts` twice as quick with a dictionary that has left the cache. The result only keeps the reads alive. */
export function prepareCodes(firstEdge: usize, stride: usize, count: usize, dictionary: usize, spare: usize): u32 {
  const inner = innerEdges(firstEdge, stride, count);
  for (let row: usize = 0, edge = inner; row < count; row++, edge += innerStride) {
    store<u32>(spare + (row << 2), hashOf(load<u32>(edge) + 1, load<u32>(edge, 4) - load<u32>(edge) - 1));
  }
  return fetchEntries(dictionary, spare, count);
}

/** A 32-bit code for each. `spare` has room for one cell. */
export function codeTexts(
  firstEdge: usize,
  stride: usize,
  count: usize,
  dictionary: usize,
  codes: usize,
  spare: usize,
): i32 {
  let flags = 0;
  let gaps = 0;
  let row: usize = 0;
  const inner = innerEdges(firstEdge, stride, count);
  for (let nextTry: usize = 0, pause: usize = 0; row < count; row++) {
    if (row === nextTry) {
      const taken = codeBareCells(inner + row * innerStride, innerStride, count - row, dictionary, codes + (row << 2));
      gaps += bareGaps;
      row += taken;
      if (row === count) break;
      pause = pauseAfter(taken, pause);
      nextTry = row + pause;
    }
    const edge = firstEdge + row * stride;
    const quotes = quotesAt(outerStart(edge));
    let start = outerStart(edge) + quotes;
    const end = outerEnd(edge) - quotes;
    let length = end - start;
    if (isSuspect(start, end) && length > 0) break;
    let isBare = !hasEdgeSpace(start, end);
    if (quotes) {
      if (!isBare) flags |= SAW_QUOTED_SPACES;
      length = unquote(spare, start, end);
      isBare = isBare && length === end - start;
      start = spare;
    }
    const code = codeOf(dictionary, start, length);
    if (code === FULL) {
      flags |= SAW_FULL_DICTIONARY;
      break;
    }
    if (isBare) allowBare(dictionary, code, length);
    gaps += i32(length === 0);
    store<i32>(codes + (row << 2), code);
  }
  report(flags, gaps, 0, 0);
  return i32(row);
}

/** A 32-bit length for each, and their bytes end to end. */
export function packTexts(firstEdge: usize, stride: usize, count: usize, lengths: usize, bytes: usize): i32 {
  let flags = 0;
  let gaps = 0;
  let next = bytes;
  let row: usize = 0;
  for (let edge = firstEdge; row < count; row++, edge += stride) {
    const quotes = quotesAt(outerStart(edge));
    const start = outerStart(edge) + quotes;
    const end = outerEnd(edge) - quotes;
    let length = end - start;
    if (isSuspect(start, end) && length > 0) break;
    if (quotes) {
      if (hasEdgeSpace(start, end)) flags |= SAW_QUOTED_SPACES;
      length = unquote(next, start, end);
    } else {
      copyOver(next, start, length);
    }
    next += length;
    gaps += i32(length === 0);
    store<u32>(lengths + (row << 2), length);
  }
  report(flags, gaps, 0, next - bytes);
  return i32(row);
}
