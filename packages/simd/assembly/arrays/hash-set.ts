// A set of doubles in the table, open-addressed. Nan is the same as nan, and -0 as 0.
import { Step, setResult } from "./step";
import { tableAddress } from "./table";
import { asDoubles, FIRST, SECOND } from "./widths";

/** What `keysOf` read. Keeping it stops the reads from being dropped. */
const PREFETCHED: usize = memory.data(8, 8);

export function insert(step: Step): bool {
  const mask = u32(step.b.value) * 8 - 1;
  const table = tableAddress();
  for (let at = keysOf(step, mask), end = at + step.length * 8; at < end; at += 8) {
    const key = load<u64>(at);
    store<u64>(table + slotFor(table, key, mask), key);
  }
  return true;
}

export function isInserted(step: Step): bool {
  const mask = u32(step.b.value) * 8 - 1;
  const table = tableAddress();
  let at = keysOf(step, mask);
  for (let to = step.buffer, end = to + step.length; to < end; to++, at += 8) {
    store<u8>(to, load<u64>(table + slotFor(table, load<u64>(at), mask)) !== 0);
  }
  setResult(step, 1, 0, 1);
  return true;
}

/**
 * The bits of each item, inverted so that none is the 0 of an empty slot. Their slots are brought into the cache: these
 * reads overlap, where each probe would wait by itself.
 */
function keysOf(step: Step, mask: u32): usize {
  const from = asDoubles(step.a, FIRST);
  const bytes = usize(step.length) * 8;
  for (let offset: usize = 0; offset < bytes; offset += 16) {
    const items = f64x2.add(v128.load(from + offset), f64x2.splat(0));
    v128.store(SECOND + offset, v128.not(v128.bitselect(f64x2.splat(NaN), items, f64x2.ne(items, items))));
  }
  if (mask < 1 << 20) return SECOND;
  const table = tableAddress();
  let seen: u64 = 0;
  for (let at = SECOND; at < SECOND + bytes; at += 8) seen |= load<u64>(table + homeOf(load<u64>(at), mask));
  store<u64>(PREFETCHED, seen);
  return SECOND;
}

/** The offset of the slot that holds a key, or of the empty one where it belongs. */
// @inline
function slotFor(table: usize, key: u64, mask: u32): u32 {
  let slot = homeOf(key, mask);
  while (min(load<u64>(table + slot), load<u64>(table + slot) ^ key) !== 0) slot = (slot + 8) & mask;
  return slot;
}

// @inline
function homeOf(key: u64, mask: u32): u32 {
  const spread = (key ^ (key >> 32)) * 0x9e3779b97f4a7c15;
  return u32(((spread ^ (spread >> 29)) * 0xbf58476d1ce4e5b9) >> 36) & mask & ~7;
}
