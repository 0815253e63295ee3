import { bitsOf, firstBits, LINE_FEED, listFour, matches } from "../text/search";

/**
 * Lists where each line feed of some UTF-8 is in the same text as a JavaScript string, and then that string's length.
 * Gives the number of line feeds.
 */
export function listFeeds(start: usize, end: usize, list: usize): i32 {
  let next = list;
  let units = 0;
  let at = start;
  for (; at + 64 <= end && isAscii(at); at += 64, units += 64) {
    let feeds = bitsOf(at, i8x16.splat(i8(LINE_FEED)));
    const last = next + (usize(popcnt(feeds)) << 2);
    // Writing a few too many leaves fewer branches to mispredict.
    do {
      feeds = listFour(next, units, feeds);
      next += 16;
    } while (feeds);
    next = last;
  }
  for (; at < end; at += 16) {
    const bytes = v128.load(at);
    const within = firstBits(end - at);
    let firsts = within;
    let doubles: u32 = 0;
    if (i8x16.bitmask(bytes)) {
      firsts &= i8x16.bitmask(i8x16.gt_s(bytes, i8x16.splat(-65)));
      doubles = within & i8x16.bitmask(i8x16.ge_u(bytes, i8x16.splat(-16)));
    }
    // A character of four bytes is two units, and so has a bit in each half.
    const counted = firsts | (doubles << 16);
    let feeds = matches(bytes, LINE_FEED) & within;
    do {
      const before = (feeds - 1) & ~feeds & 0xffff;
      store<i32>(next, units + popcnt(counted & (before * 0x10001)));
      next += usize(feeds !== 0) << 2;
      feeds &= feeds - 1;
    } while (feeds);
    units += popcnt(counted);
  }
  store<i32>(next, units);
  return i32((next - list) >> 2);
}

// @inline
function isAscii(at: usize): bool {
  return (
    i8x16.bitmask(v128.or(v128.or(v128.load(at), v128.load(at, 16)), v128.or(v128.load(at, 32), v128.load(at, 48)))) ===
    0
  );
}

/** The first address that the module itself does not use. */
export function firstFree(): usize {
  return __heap_base;
}
