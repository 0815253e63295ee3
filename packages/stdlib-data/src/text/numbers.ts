import { integer, reserveBits } from "@xs-lang/core";
import { EXACT_DIGITS, showReal } from "@xs-lang/core/internal";

export { EXACT_DIGITS };

/** Dividing an exact integer by one of these rounds once, so it gives the same double as parsing would. */
export const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

export const ZERO = 48;
export const MINUS = 45;
export const POINT = 46;
export const COMMA = 44;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** The integer for decimal digits, whatever their number. */
export function exactInteger(digits: string): number | bigint {
  if (digits.length <= EXACT_DIGITS) return Number(digits) + 0;
  reserveBits((digits.length - 2) * Math.log2(10));
  return integer(BigInt(digits));
}

/** The texts of the thousandths met so far, such as ".25". */
const fractions = new Map<number, string>();

/** A real in its shortest exact form. Most in data have few decimals, and integers are far quicker to write. */
export function exactReal(double: number): string {
  const magnitude = Math.abs(double);
  const thousandths = Math.round(magnitude * 1000);
  if (thousandths / 1000 !== magnitude || magnitude >= 1e9 || magnitude === 0) return showReal(double, null);
  const whole = Math.floor(magnitude);
  const part = (thousandths - whole * 1000) | 0;
  let fraction = fractions.get(part);
  if (fraction === undefined) {
    fraction = showReal(part / 1000, null).slice(1);
    fractions.set(part, fraction);
  }
  return `${double < 0 ? "-" : ""}${whole | 0}${fraction}`;
}
