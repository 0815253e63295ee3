import { poll, Real, type Value } from "@xs-lang/core";
import { bitLength } from "@xs-lang/core/internal";

/** Work on integers of up to this many bits is quick enough to be checked against the limit afterwards. */
const QUICK_BITS = 2 ** 16;
const FEW_FACTORS = 16;
const KEPT_DIGITS = 20;

export function isHuge(whole: bigint): boolean {
  return BigInt.asIntN(QUICK_BITS, whole) !== whole;
}

/** The binary logarithm of an integer's magnitude, also past the range of doubles. */
export function log2(whole: bigint): number {
  const double = Math.abs(Number(whole));
  if (double < Infinity) return Math.log2(double);
  const dropped = bitLength(whole) - 64;
  return dropped + log2(whole >> BigInt(dropped));
}

/** The decimal logarithm of an integer past the range of doubles. It is exact for a power of ten. */
export function log10(whole: bigint): number {
  const dropped = Math.floor(log2(whole) * Math.log10(2)) - KEPT_DIGITS;
  return dropped + Math.log10(Number(whole / 10n ** BigInt(dropped)));
}

/** The product of the integers from `first` to `last`. Halves of like size multiply far faster than a running product. */
export function productOfRange(first: number, last: number): bigint {
  if (last - first < FEW_FACTORS) {
    let product = 1n;
    for (let factor = first; factor <= last; factor++) product *= BigInt(factor);
    return product;
  }
  const middle = Math.floor((first + last) / 2);
  const product = productOfRange(first, middle) * productOfRange(middle + 1, last);
  poll();
  return product;
}

/** Whether a kernel would have to take an integer as infinity, to compare it with a real. */
export function isBeyondDoubles(a: Value, b: Value): boolean {
  const whole = a instanceof Real ? b : b instanceof Real ? a : undefined;
  return typeof whole === "bigint" && !Number.isFinite(Number(whole));
}
