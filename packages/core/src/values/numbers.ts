import { refuse } from "../errors.js";
import { reserveBits, running } from "../supervisor.js";
import { Real } from "./atoms.js";
import type { Value } from "./value.js";

/** The types that arithmetic takes. A boolean counts as 0 or 1. */
export type Numeric = number | bigint | Real | boolean;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;
/** Most large integers are hashes or masks of no more bits than this, which two comparisons show. */
const FEW_BITS = 256;
const MAX_OF_FEW_BITS = 2n ** BigInt(FEW_BITS) - 1n;
const MIN_OF_FEW_BITS = -MAX_OF_FEW_BITS;

/** Whether a value is an integer, a real or a boolean. */
export function isNumeric(value: Value): value is Numeric {
  return typeof value === "number" || value instanceof Real || typeof value === "boolean" || typeof value === "bigint";
}

/** The nearest double. */
export function toDouble(value: Numeric): number {
  return value instanceof Real ? value.value : Number(value);
}

/** The xs integer for a bigint or a whole double. Every computed bigint must pass through here. */
export function integer(whole: bigint | number): number | bigint {
  if (typeof whole === "number") {
    if (Number.isSafeInteger(whole)) return whole + 0;
    if (!Number.isFinite(whole)) refuse("domain", `cannot make an integer of ${Number.isNaN(whole) ? "nan" : "inf"}`);
    return integer(BigInt(whole));
  }
  if (whole <= MAX_SAFE && whole >= MIN_SAFE) return Number(whole);
  const { supervisor } = running;
  const { bits } = supervisor.limits;
  // Truncating returns at once when nothing is cut, whereas counting bits reads the whole number.
  let size = Math.min(bits, FEW_BITS);
  const hasFewBits = size === FEW_BITS && whole <= MAX_OF_FEW_BITS && whole >= MIN_OF_FEW_BITS;
  while (!hasFewBits && BigInt.asIntN(size + 1, whole) !== whole) {
    if (size >= bits) reserveBits(Math.max(bits + 1, bitLength(whole)));
    size = Math.min(bits, size * 4);
  }
  supervisor.claimMemory(size / 8, "heap");
  return whole;
}

/** The bits in an integer's magnitude. */
export function bitLength(whole: bigint): number {
  const digits = (whole < 0n ? -whole : whole).toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** Whether two doubles are equal to within 1e-13 of the larger, as `=` takes reals. */
export function nearlyEqual(a: number, b: number): boolean {
  return a === b || (Math.abs(a - b) <= tolerance(a, b) && Math.abs(a - b) < Infinity);
}

/** 1 if `a` is less than `b` and not nearly equal to it, else 0. It has no branch, which data would make unpredictable. */
export function clearlyLess(a: number, b: number): number {
  return +(b - a > tolerance(a, b)) | +(b - a > Number.MAX_VALUE);
}

/** Wherever it matters the two are nearly the same size, so their mean does for the larger. */
function tolerance(a: number, b: number): number {
  return 0.5e-13 * Math.abs(a) + 0.5e-13 * Math.abs(b);
}

/** A value as a count or an index: an integer, a boolean or a whole real. Beyond 2^53 it is only approximate. */
export function toCount(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (!isNumeric(value)) return undefined;
  const double = toDouble(value);
  if (typeof value === "bigint") return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, double));
  return Number.isInteger(double) ? double + 0 : undefined;
}
