// Remainders of a × b + c, worked out exactly in doubles although the product may pass 2^53. Each gives NaN outside the
// bounds below, within which every intermediate sum is a safe integer.

const MAX_PRODUCT = 2 ** 100;
const MAX_TERM = 2 ** 50;
const HALF = 2 ** 32;
/** Multiplying by this splits a double into two halves of 26 bits, whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** With the sign of m. */
export function flooredResidue(a: number, b: number, c: number, m: number): number {
  const product = a * b;
  if (!(Math.abs(product) <= MAX_PRODUCT && Math.abs(c) <= MAX_TERM && Math.abs(m) <= MAX_TERM)) return Number.NaN;
  const quotient = Math.floor(product / m);
  const near = product - quotient * m + (roundingError(a, b) - roundingError(quotient, m)) + c;
  return near - Math.floor(near / m) * m;
}

/** With the sign of a × b + c. */
export function truncatedResidue(a: number, b: number, c: number, m: number): number {
  const size = Math.abs(m);
  const isNegative = (a * b < 0 || c < 0) && a * b + (roundingError(a, b) + c) < 0;
  return flooredResidue(a, b, c, isNegative ? -size : size);
}

/** The bits that a mask keeps. */
export function maskedResidue(a: number, b: number, c: number, mask: number): number {
  if (mask >= 0 && mask < HALF) return ((Math.imul(a, b) + (c | 0)) & mask) >>> 0;
  const low = flooredResidue(a, b, c, MAX_TERM);
  if (mask < 0 || mask >= MAX_TERM || Number.isNaN(low)) return Number.NaN;
  return (Math.floor(low / HALF) & Math.floor(mask / HALF)) * HALF + ((low & mask) >>> 0);
}

/** What the double nearest to a × b lacks of it, by Dekker's method. */
function roundingError(a: number, b: number): number {
  const highA = SPLITTER * a - (SPLITTER * a - a);
  const highB = SPLITTER * b - (SPLITTER * b - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}
