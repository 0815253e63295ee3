import { integer, refuse, reserveBits, show } from "@xs-lang/core";

const ZERO = 48;
const MINUS = 45;
const POINT = 46;
/** Any this many digits make a safe integer. */
const SAFE_DIGITS = 15;
const SHOWN_LENGTH = 40;

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
const NAN = /^[+-]?nan$/i;

/** The integer that a stretch of text spells in decimal digits, with or without space around it. */
export function readInteger(text: string, start: number, end: number): number | bigint {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  if (first >= end || end - first > SAFE_DIGITS) return readAnyInteger(text.slice(start, end));
  let magnitude = 0;
  for (let i = first; i < end; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return readAnyInteger(text.slice(start, end));
    magnitude = magnitude * 10 + digit;
  }
  return first === start ? magnitude : 0 - magnitude;
}

/** The double that a stretch of text spells: digits with a fraction or an exponent, `inf` or `nan`. */
export function readDouble(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  if (first >= end || end - first > SAFE_DIGITS) return readAnyDouble(text.slice(start, end));
  let digits = 0;
  let scale = 0;
  for (let i = first; i < end; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === POINT - ZERO && scale === 0 && i > first) {
      scale = 1;
    } else {
      return readAnyDouble(text.slice(start, end));
    }
  }
  // Both are exact, so their quotient is correctly rounded.
  const magnitude = digits / (scale || 1);
  return first === start ? magnitude : -magnitude;
}

function readAnyInteger(text: string): number | bigint {
  const trimmed = text.trim();
  if (!INTEGER.test(trimmed)) {
    return unreadable(text, "an integer", DECIMAL.test(trimmed) ? "read it with `R of first" : undefined);
  }
  const significant = trimmed.replace(/^[+-]?0*/, "").length;
  if (significant > SAFE_DIGITS) reserveBits((significant - 1) * Math.log2(10));
  return integer(BigInt(trimmed));
}

function readAnyDouble(text: string): number {
  const trimmed = text.trim();
  if (DECIMAL.test(trimmed)) return Number(trimmed);
  if (INFINITY.test(trimmed)) return trimmed.startsWith("-") ? -Infinity : Infinity;
  return NAN.test(trimmed) ? Number.NaN : unreadable(text, "a real");
}

function unreadable(text: string, type: string, hint?: string): never {
  return refuse("domain", `cannot read ${show(text, { maxLength: SHOWN_LENGTH })} as ${type}`, hint);
}
