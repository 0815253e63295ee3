// Reals in a CSV that no count of decimals can spell again: those with an exponent, or with more digits than they need.

import { digitsAhead, longDecimal, MOST_DECIMALS, pastDigits, scaledAt, tenTo, wholeAt } from "./decimal";
import { byteAt, MINUS, PLUS, POINT, ZERO } from "./search";

export const NOT_REAL: f64 = -1;
/** With an exponent of two digits, a numeral this long is far from the ends of a double's range. */
const LONGEST: usize = 60;
const EXACT: i64 = 1 << 53;

/** The value of a numeral with no sign, and a point or an exponent. It is nan if JavaScript has to convert it. */
export function spelledReal(first: usize, end: usize): f64 {
  const wholeDigits = pastDigits(first) - first;
  if (wholeDigits === 0 || (wholeDigits > 1 && byteAt(first) === ZERO) || end - first > LONGEST) return NOT_REAL;
  let at = first + wholeDigits;
  if (at === end) return NOT_REAL;
  let decimals: usize = 0;
  if (byteAt(at) === POINT) {
    decimals = pastDigits(at + 1) - at - 1;
    if (decimals === 0) return NOT_REAL;
    at += decimals + 1;
  }
  let power = -i32(decimals);
  if (at < end) {
    if ((byteAt(at++) | 32) !== 0x65) return NOT_REAL;
    const isNegative = byteAt(at) === MINUS;
    at += usize(isNegative || byteAt(at) === PLUS);
    const count = digitsAhead(at);
    if (count - 1 > 1 || at + count !== end) return NOT_REAL;
    const exponent = i32(byteAt(end - 1) - ZERO + (count === 2 ? 10 * (byteAt(at) - ZERO) : 0));
    power += isNegative ? -exponent : exponent;
  }
  const scaled = decimals === 0 ? wholeAt(first, wholeDigits) : scaledAt(first, wholeDigits, decimals);
  if (scaled < 0 || usize(abs(power)) > MOST_DECIMALS) return NaN;
  if (scaled < EXACT) return power < 0 ? f64(scaled) / tenTo(-power) : f64(scaled) * tenTo(power);
  return power < 0 ? longDecimal(scaled, -power) : NaN;
}
