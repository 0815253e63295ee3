import { integer, refuse, reserveBits } from "@xs-lang/core";
import { DecimalScanner, EXACT_DIGITS, quote } from "@xs-lang/core/internal";

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
const NAN = /^[+-]?nan$/i;

const scanner = new DecimalScanner();

/** The integer in a stretch of text: decimal digits, with or without space around them. */
export function readInteger(text: string, start: number, end: number): number | bigint {
  const isPlain = scanner.scan(text, start, end) === end && scanner.decimals === 0;
  return isPlain ? scanner.value + 0 : readAnyInteger(text.slice(start, end));
}

/** The double in a stretch of text: digits with a fraction or an exponent, `inf` or `nan`. */
export function readDouble(text: string, start: number, end: number): number {
  return scanner.scan(text, start, end) === end ? scanner.value : readAnyDouble(text.slice(start, end));
}

function readAnyInteger(text: string): number | bigint {
  const trimmed = text.trim();
  if (!INTEGER.test(trimmed)) {
    return unreadable(text, "an integer", DECIMAL.test(trimmed) ? "read it with `R of first" : undefined);
  }
  const significant = trimmed.replace(/^[+-]?0*/, "").length;
  if (significant > EXACT_DIGITS) reserveBits((significant - 1) * Math.log2(10));
  return integer(BigInt(trimmed));
}

function readAnyDouble(text: string): number {
  const trimmed = text.trim();
  if (DECIMAL.test(trimmed)) return Number(trimmed);
  if (INFINITY.test(trimmed)) return trimmed.startsWith("-") ? -Infinity : Infinity;
  return NAN.test(trimmed) ? Number.NaN : unreadable(text, "a real");
}

function unreadable(text: string, type: string, hint?: string): never {
  return refuse("domain", `cannot read ${quote(text)} as ${type}`, hint);
}
