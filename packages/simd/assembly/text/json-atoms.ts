// JSON's strings and numbers. Each function gives the first word of an entry, or `FAULT`, and sets `atomEnd`.

import { AS_JSON, ASCII_ENTRY, ESCAPED_ENTRY, NUMERAL_ENTRY, REAL_ENTRY, UTF8_ENTRY } from "../../src/text-layout";
import { isShortest, isUsualDecimal, longDecimal, pastDigits, SHORT, scaledAt, tenTo, wholeAt } from "./decimal";
import { BACKSLASH, byteAt, MINUS, PLUS, POINT, QUOTE, ZERO } from "./search";
import { escapedBits, hasHighControl, highBits, plainAhead, setInteger, setReal } from "./tape";

export const FAULT = -1;
/** A longer integer may be past the limit on bits, which is an error of the reading. */
const LONGEST_NUMERAL: usize = 40;
const SLASH: u32 = 47;
const LETTER_U: u32 = 117;
const LOWER_CASE: u32 = 32;

/** For a string, where its closing quote is. */
export let atomEnd: usize = 0;

/** `start` is after the opening quote. */
// @inline
export function stringHead(start: usize): i32 {
  const end = start + plainAhead(start);
  atomEnd = end;
  return byteAt(end) === QUOTE ? ASCII_ENTRY | AS_JSON : longStringHead(start);
}

function longStringHead(start: usize): i32 {
  let high: u32 = 0;
  let hasEscapes = false;
  let asJson = AS_JSON;
  let at = start;
  while (true) {
    const bytes = v128.load(at);
    const stops = escapedBits(bytes);
    high |= highBits(bytes) & (stops - 1) & ~stops;
    if (stops === 0) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) === QUOTE) break;
    if (byteAt(at) !== BACKSLASH) return FAULT;
    const letter = byteAt(at + 1);
    hasEscapes = true;
    at += 2;
    if (isShortEscape(letter)) continue;
    asJson = 0;
    if (letter === SLASH) continue;
    if (letter !== LETTER_U) return FAULT;
    for (const end = at + 4; at < end; at++) if (!isHex(byteAt(at))) return FAULT;
  }
  atomEnd = at;
  if (high && hasHighControl(start, at)) asJson = 0;
  return (hasEscapes ? ESCAPED_ENTRY : high ? UTF8_ENTRY : ASCII_ENTRY) | asJson;
}

/** A quote, a backslash, or one of b, f, n, r and t. */
// @inline
function isShortEscape(letter: u32): bool {
  const isLetter = letter === 0x62 || letter === 0x66 || letter === 0x6e || letter === 0x72 || letter === 0x74;
  return isLetter || letter === QUOTE || letter === BACKSLASH;
}

// @inline
function isHex(byte: u32): bool {
  return byte - ZERO < 10 || (byte | LOWER_CASE) - 0x61 < 6;
}

// @inline
function isExponent(at: usize): bool {
  return (byteAt(at) | LOWER_CASE) === 0x65;
}

// @inline
export function numberHead(entry: usize, start: usize): i32 {
  const sign = usize(byteAt(start) === MINUS);
  const first = start + sign;
  let end = pastDigits(first);
  const wholeDigits = end - first;
  if (byteAt(end) !== POINT) {
    const whole = wholeAt(first, wholeDigits);
    if (whole < i64(sign) || wholeDigits > SHORT || isExponent(end)) return numeralHead(first);
    atomEnd = end;
    return setInteger(entry, whole, sign) | AS_JSON;
  }
  end = pastDigits(end + 1);
  const decimals = end - first - wholeDigits - 1;
  const scaled = scaledAt(first, wholeDigits, decimals);
  if (scaled < 0 || isExponent(end)) return numeralHead(first);
  atomEnd = end;
  if (end - first <= SHORT) {
    const magnitude = f64(scaled) / tenTo(decimals);
    setReal(entry, magnitude, sign);
    return REAL_ENTRY | (isUsualDecimal(magnitude, decimals, end) ? AS_JSON : 0);
  }
  const long = longDecimal(scaled, decimals);
  setReal(entry, long, sign);
  return isNaN(long) ? NUMERAL_ENTRY : REAL_ENTRY | (isShortest ? AS_JSON : 0);
}

/** Any other number, which is only checked. */
function numeralHead(first: usize): i32 {
  const wholeEnd = pastDigits(first);
  if (wholeEnd === first || (byteAt(first) === ZERO && wholeEnd > first + 1)) return FAULT;
  let end = wholeEnd;
  if (byteAt(end) === POINT) {
    end = pastDigits(end + 1);
    if (end === wholeEnd + 1) return FAULT;
  }
  if (isExponent(end)) {
    const digits = end + 1 + usize(byteAt(end + 1) === PLUS || byteAt(end + 1) === MINUS);
    end = pastDigits(digits);
    if (end === digits) return FAULT;
  }
  atomEnd = end;
  if (end - first > LONGEST_NUMERAL) return FAULT;
  return NUMERAL_ENTRY | (end === wholeEnd && byteAt(first) !== ZERO ? AS_JSON : 0);
}
