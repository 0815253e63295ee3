import { integer, reserveBits } from "@xs-lang/core";

/** Up to this many decimal digits always fit a double exactly. */
export const EXACT_DIGITS = 15;

/** Dividing an exact integer by one of these rounds once, so it gives the same double as parsing would. */
export const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

export const ZERO = 48;
export const MINUS = 45;
export const POINT = 46;
export const COMMA = 44;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** The integer that decimal digits spell, whatever their number. */
export function exactInteger(digits: string): number | bigint {
  if (digits.length <= EXACT_DIGITS) return Number(digits) + 0;
  reserveBits((digits.length - 2) * Math.log2(10));
  return integer(BigInt(digits));
}
