// Strings as JSON and CSV have them. Each function gives the address after the text, or 0 to leave it to JavaScript.

import { BACKSLASH, byteAt, CARRIAGE_RETURN, copyOver, LINE_FEED, QUOTE, SPACE, TAB } from "./search";

const DELETE: u32 = 0x7f;
/** The first byte of a control character above U+007F, and of U+FFFD, which may stand for half a character. */
const CONTROL_LEAD: u32 = 0xc2;
const REPLACEMENT_LEAD: u32 = 0xef;
const REPLACEMENT: u32 = 0xbdbfef;
/** Counting from a space, a bit for itself and for each of ' + - = @. */
const RISKY_STARTS: u64 = 0x120002881;

/** Whether some bytes have a quote, a control character, `sign`, or perhaps U+FFFD. */
// @inline
function needsCare(start: usize, length: usize, sign: u32): bool {
  for (let done: usize = 0; done < length; done += 16) {
    const bytes = v128.load(start + done);
    const signs = v128.or(is(bytes, QUOTE), is(bytes, sign));
    const leads = v128.or(is(bytes, CONTROL_LEAD), is(bytes, REPLACEMENT_LEAD));
    const controls = v128.or(i8x16.lt_u(bytes, i8x16.splat(i8(SPACE))), is(bytes, DELETE));
    const found = i8x16.bitmask(v128.or(signs, v128.or(leads, controls)));
    if (found) return done + ctz(found) < length;
  }
  return false;
}

// @inline
function is(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, i8x16.splat(i8(byte)));
}

// @inline
function isReplacement(at: usize): bool {
  return (load<u32>(at) & 0xffffff) === REPLACEMENT;
}

export function printJsonString(to: usize, start: usize, length: usize): usize {
  let next = to + 1;
  store<u8>(to, QUOTE);
  if (needsCare(start, length, BACKSLASH)) {
    for (let at = start; at < start + length; at++) {
      let byte = byteAt(at);
      if (byte < SPACE) {
        byte = byte === LINE_FEED ? 0x6e : byte === CARRIAGE_RETURN ? 0x72 : byte === TAB ? 0x74 : 0;
        if (byte === 0) return 0;
        store<u8>(next++, BACKSLASH);
      } else if (byte === QUOTE || byte === BACKSLASH) {
        store<u8>(next++, BACKSLASH);
      } else if (byte >= DELETE) {
        if (byte === DELETE || (byte === CONTROL_LEAD && byteAt(at + 1) < 0xa0) || isReplacement(at)) return 0;
      }
      store<u8>(next++, byte);
    }
  } else {
    copyOver(next, start, length);
    next += length;
  }
  store<u8>(next, QUOTE);
  return next + 1;
}

/** Whether the character here may be white space above U+007F, going by its first two bytes. */
// @inline
function mayBeSpace(at: usize): bool {
  const pair = bswap<u16>(load<u16>(at));
  return pair === 0xc2a0 || pair === 0xe19a || (pair | 1) === 0xe281 || pair === 0xe380 || pair === 0xefbb;
}

/** It leaves a cell that has white space at either end or a control character, or may need a guard against formulas. */
export function printCell(to: usize, start: usize, length: usize, delimiter: u32): usize {
  if (length === 0) return to;
  const end = start + length;
  const first = byteAt(start);
  const last = byteAt(end - 1);
  if (first - SPACE < 64 && (RISKY_STARTS >> u64(first - SPACE)) & 1) return 0;
  if (last === SPACE || (first > DELETE && mayBeSpace(start))) return 0;
  if (last > DELETE && mayBeSpace(end - (byteAt(end - 2) >= 0xc0 ? 2 : 3))) return 0;
  if (needsCare(start, length, delimiter)) {
    let next = to + 1;
    let wantsQuotes = false;
    for (let at = start; at < end; at++) {
      const byte = byteAt(at);
      if (byte < SPACE || isReplacement(at)) return 0;
      if (byte === QUOTE || byte === delimiter) wantsQuotes = true;
      if (byte === QUOTE) store<u8>(next++, QUOTE);
      store<u8>(next++, byte);
    }
    store<u8>(to, QUOTE);
    store<u8>(next, QUOTE);
    if (wantsQuotes) return next + 1;
  }
  copyOver(to, start, length);
  return to + length;
}
