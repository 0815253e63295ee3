import { integer, reserveBits } from "@xs-lang/core";
import { EXACT_DIGITS, showReal } from "@xs-lang/core/internal";

/** A smaller real is written with an exponent. */
export const LEAST_PLAIN = 1e-6;

/** Whether the vector loops can print a real: it has no exponent, and a bit for a half. */
export function isPlainReal(double: number): boolean {
  const magnitude = Math.abs(double);
  return (magnitude >= LEAST_PLAIN && magnitude < 2 ** 52) || magnitude === 0;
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
