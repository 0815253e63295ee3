// Loops over stretches of a text, whose UTF-16 units have been copied in. Bounds are pairs of offsets in units, and
// `origin` is the address that offset 0 would have.
import { codeOf, dictionaryCount, FULL, fetchEntries, hashOf } from "../text/dictionary";

/** Null is coded as one byte, which no string is. */
const NULL_KEY: usize = memory.data(16, 16);
/** A dictionary with more strings than this is read ahead of its searches, this many at a time. */
const CACHED: i32 = 8192;
const AHEAD: i32 = 128;
const HASHES: usize = memory.data(AHEAD * 4, 16);

/** Writes the code of each stretch. Gives how many it did before the dictionary was full. */
export function codeSlices(dictionary: usize, origin: usize, bounds: usize, count: i32, codes: usize): i32 {
  const isLarge = dictionaryCount(dictionary) > CACHED;
  for (let i = 0; i < count; i++, bounds += 8) {
    if (isLarge && i % AHEAD === 0) prefetch(dictionary, origin, bounds, min(AHEAD, count - i));
    const start = load<i32>(bounds);
    const from = start < 0 ? NULL_KEY : origin + usize(start) * 2;
    const code = codeOf(dictionary, from, start < 0 ? 1 : usize(load<i32>(bounds, 4) - start) * 2);
    if (code === FULL) return i;
    store<i32>(codes + i * 4, code);
  }
  return count;
}

function prefetch(dictionary: usize, origin: usize, bounds: usize, count: i32): void {
  for (let i = 0; i < count; i++, bounds += 8) {
    const start = load<i32>(bounds);
    store<u32>(
      HASHES + i * 4,
      start < 0 ? 0 : hashOf(origin + usize(start) * 2, usize(load<i32>(bounds, 4) - start) * 2),
    );
  }
  // Keeping what was read stops the reads from being dropped.
  store<u32>(HASHES, fetchEntries(dictionary, HASHES, count));
}

/** Writes the index of each code that is new, given `known` codes before these, which are numbered as they come. */
export function noteFirsts(codes: usize, count: i32, known: i32, offset: i32, firsts: usize): void {
  for (let i = 0; i < count; i++) {
    if (load<i32>(codes + i * 4) !== known) continue;
    store<i32>(firsts, offset + i);
    firsts += 4;
    known++;
  }
}

/** How many units lie from the start of the first stretch to the end of the last, or -1 unless they ascend. */
export function spanOfSlices(bounds: usize, count: i32, start: i32): i32 {
  let end = start;
  for (const last = bounds + count * 8; bounds < last; bounds += 8) {
    if (load<i32>(bounds) < 0) continue;
    if (load<i32>(bounds) < end) return -1;
    end = load<i32>(bounds, 4);
  }
  return end - start;
}

/** For each `unit` among `length`, writes its offset and the next, which end one piece and start another. */
export function findUnit(units: usize, length: i32, unit: i32, offset: i32, bounds: usize): i32 {
  const wanted = i16x8.splat(i16(unit));
  let to = bounds;
  for (let i = length; i < length + 32; i++) store<u16>(units + i * 2, ~unit);
  for (const end = units + length * 2; units < end; units += 64, offset += 32) {
    let bits = matchesOf(units, wanted) | (matchesOf(units + 32, wanted) << 16);
    for (; bits !== 0; bits &= bits - 1, to += 8) {
      store<i32>(to, offset + ctz(bits));
      store<i32>(to, offset + ctz(bits) + 1, 4);
    }
  }
  return i32((to - bounds) >> 2);
}

// @inline
function matchesOf(units: usize, wanted: v128): i32 {
  const low = i16x8.eq(v128.load(units), wanted);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(low, i16x8.eq(v128.load(units, 16), wanted)));
}

/** Copies the piece of each code, end to end. `starts` has where each piece starts, and then the end. Gives the units. */
export function joinPieces(origin: usize, starts: usize, codes: usize, count: i32, text: usize): i32 {
  let to = text;
  for (const last = codes + count * 4; codes < last; codes += 4) {
    const start = starts + load<i32>(codes) * 4;
    let from = origin + load<i32>(start) * 2;
    const end = to + (load<i32>(start, 4) - load<i32>(start)) * 2;
    for (; to < end; to += 32, from += 32) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
    }
    to = end;
  }
  return i32((to - text) >> 1);
}
