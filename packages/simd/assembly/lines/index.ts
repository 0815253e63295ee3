import { firstBits, LINE_FEED, matches } from "../text/search";

/**
 * Lists where each line feed of some UTF-8 is in the same text as a JavaScript string, and then that string's length.
 * Gives the number of line feeds.
 */
export function listFeeds(start: usize, end: usize, list: usize): i32 {
  let next = list;
  let units = 0;
  for (let at = start; at < end; at += 16) {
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
    // Most blocks have one or none, and writing one regardless leaves no branch to mispredict.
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

/** The first address that the module itself does not use. */
export function firstFree(): usize {
  return __heap_base;
}
