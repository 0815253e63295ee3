// Numbers the different strings of a column in the order that they come. Null is the string of no bytes.

import { areEqual, copyOver } from "./search";

export const FULL = -1;

@unmanaged
class Dictionary {
  count: u32;
  capacity: u32;
  /** Four for each entry that there is room for: the address of an entry, or 0. */
  slots: usize;
  /** Takes a hash to the number of a slot. */
  shift: u32;
  entries: usize;
  /** The strings, end to end. */
  bytes: usize;
  used: usize;
  room: usize;
}

/** The first 16 bytes of a string are in its entry, padded with zeros, and these fields follow. */
const LENGTH = 16;
const OFFSET = 20;
const HASH = 24;
/** That between the edges of a cell that has only these bytes, or 0 until one has been met. */
const DISTANCE = 28;
const ENTRY_SHIFT: u32 = 5;
const HEADER: usize = 64;

/** Sixteen bytes of ones, and sixteen of zeros. */
const MASKS = memory.data<i64>([-1, -1, 0, 0], 32);

/** The first `length` of 16 bytes, and zeros. */
// @inline
function padded(at: usize, length: usize): v128 {
  return v128.and(v128.load(at), v128.load(MASKS + 16 - min<usize>(length, 16)));
}

// @inline
function mixed(hash: u64, bytes: v128): u64 {
  const high = rotl<u64>((hash + u64(i64x2.extract_lane(bytes, 1))) * 0x5851f42d4c957f2d, 29);
  return (high ^ u64(i64x2.extract_lane(bytes, 0))) * 0x9e3779b97f4a7c15;
}

/** Only its upper bits are well mixed. */
// @inline
export function hashOf(start: usize, length: usize): u32 {
  let hash = mixed(0, padded(start, length));
  for (let done: usize = 16; done < length; done += 16) {
    hash = mixed(rotl<u64>(hash, 32), padded(start + done, length - done));
  }
  return u32(hash >> 32);
}

/** Where among the slots a search starts. */
// @inline
function placeOf(hash: u32, shift: u32): usize {
  return (hash >> shift) << 2;
}

/** Reads the first entry for each of these hashes into the cache. A loop this short waits for many of them at once. */
// @inline
export function fetchEntries(address: usize, hashes: usize, count: usize): u32 {
  const slots = changetype<Dictionary>(address).slots;
  const shift = changetype<Dictionary>(address).shift;
  const end = hashes + (count << 2);
  let sum: u32 = 0;
  for (let at = hashes; at < end; at += 4) store<u32>(at, load<u32>(slots + placeOf(load<u32>(at), shift)));
  for (let at = hashes; at < end; at += 4) sum += load<u32>(load<u32>(at));
  return sum;
}

/** Says that a cell with just the bytes of this string, between its edges, is this string. */
// @inline
export function allowBare(address: usize, code: u32, length: usize): void {
  store<u32>(changetype<Dictionary>(address).entries + (code << ENTRY_SHIFT), length + 1, DISTANCE);
}

/** How many of the cells that `codeBareCells` last took were empty. */
export let bareGaps = 0;

/** Goes as `codeTexts` does, up to the first cell that is long or that `allowBare` has not been told of. */
export function codeBareCells(firstEdge: usize, stride: usize, count: usize, address: usize, codes: usize): usize {
  const dictionary = changetype<Dictionary>(address);
  const slots = dictionary.slots;
  const entries = dictionary.entries;
  const shift = dictionary.shift;
  const end = codes + (count << 2);
  let gaps = 0;
  let to = codes;
  for (let edge = firstEdge; to < end; to += 4, edge += stride) {
    const before = load<u32>(edge);
    const distance = load<u32>(edge, 4) - before;
    if (distance > 17) break;
    const head = v128.and(v128.load(before, 1), v128.load(MASKS + 17 - distance));
    let place = placeOf(u32(mixed(0, head) >> 32), shift);
    let entry = load<u32>(slots + place);
    while (entry && (load<u32>(entry, DISTANCE) !== distance || v128.any_true(v128.xor(v128.load(entry), head)))) {
      place = (place + 4) & ((dictionary.capacity << 4) - 4);
      entry = load<u32>(slots + place);
    }
    if (entry === 0) break;
    gaps += i32(distance === 1);
    store<u32>(to, (entry - entries) >> ENTRY_SHIFT);
  }
  bareGaps = gaps;
  return (to - codes) >> 2;
}

/** The code of a string, or `FULL`. */
// @inline
export function codeOf(address: usize, start: usize, length: usize): i32 {
  const dictionary = changetype<Dictionary>(address);
  const head = padded(start, length);
  const hash = hashOf(start, length);
  const mask = (dictionary.capacity << 4) - 4;
  let place = placeOf(hash, dictionary.shift);
  for (; load<u32>(dictionary.slots + place); place = (place + 4) & mask) {
    const entry = load<u32>(dictionary.slots + place);
    if (v128.any_true(v128.xor(v128.load(entry), head)) || load<u32>(entry, LENGTH) !== length) continue;
    if (length <= 16 || areEqual(dictionary.bytes + load<u32>(entry, OFFSET), start, length)) {
      return i32((entry - dictionary.entries) >> ENTRY_SHIFT);
    }
  }
  return add(dictionary, start, length, hash, place);
}

export function codeText(dictionary: usize, start: usize, length: usize): i32 {
  return codeOf(dictionary, start, length);
}

function add(dictionary: Dictionary, start: usize, length: usize, hash: u32, place: usize): i32 {
  if (dictionary.count === dictionary.capacity || dictionary.used + length > dictionary.room) return FULL;
  const entry = dictionary.entries + (dictionary.count << ENTRY_SHIFT);
  v128.store(entry, padded(start, length));
  store<u32>(entry, length, LENGTH);
  store<u32>(entry, dictionary.used, OFFSET);
  store<u32>(entry, hash, HASH);
  store<u32>(dictionary.slots + place, entry);
  copyOver(dictionary.bytes + dictionary.used, start, length);
  dictionary.used += length;
  return dictionary.count++;
}

/** The bytes for a dictionary of `capacity` strings, a power of two, with `room` bytes in all. */
export function dictionarySize(capacity: u32, room: u32): f64 {
  return f64(HEADER) + f64(capacity) * (16 + f64(u32(1) << ENTRY_SHIFT)) + f64(room);
}

/** Makes a dictionary in a block of zeros, with the strings of an older one unless that is 0. */
export function moveDictionary(from: usize, to: usize, capacity: u32, room: u32): void {
  const larger = changetype<Dictionary>(to);
  larger.capacity = capacity;
  larger.shift = 30 - ctz(capacity);
  larger.room = room;
  larger.slots = to + HEADER;
  larger.entries = larger.slots + (capacity << 4);
  larger.bytes = larger.entries + (capacity << ENTRY_SHIFT);
  if (from === 0) return;
  const older = changetype<Dictionary>(from);
  larger.count = older.count;
  larger.used = older.used;
  memory.copy(larger.entries, older.entries, older.count << ENTRY_SHIFT);
  memory.copy(larger.bytes, older.bytes, older.used);
  const mask = (capacity << 4) - 4;
  for (let code: u32 = 0; code < older.count; code++) {
    const entry = larger.entries + (code << ENTRY_SHIFT);
    let place = placeOf(load<u32>(entry, HASH), larger.shift);
    while (load<u32>(larger.slots + place)) place = (place + 4) & mask;
    store<u32>(larger.slots + place, entry);
  }
}

export function dictionaryCount(dictionary: usize): i32 {
  return changetype<Dictionary>(dictionary).count;
}

/** Where the string with a code starts. The one after the last gives the end of them all. */
export function dictionaryBytes(address: usize, code: u32): usize {
  const dictionary = changetype<Dictionary>(address);
  const entry = dictionary.entries + (code << ENTRY_SHIFT);
  return dictionary.bytes + (code < dictionary.count ? load<u32>(entry, OFFSET) : dictionary.used);
}

/** Lists the length of each string, in place of the slots: the dictionary takes no more. Gives where. */
export function dictionaryLengths(address: usize): usize {
  const dictionary = changetype<Dictionary>(address);
  for (let code: u32 = 0; code < dictionary.count; code++) {
    store<u32>(dictionary.slots + (code << 2), load<u32>(dictionary.entries + (code << ENTRY_SHIFT), LENGTH));
  }
  return dictionary.slots;
}
