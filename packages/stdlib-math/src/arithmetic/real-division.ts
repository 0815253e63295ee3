import { broadcast2, isNumeric, type Numeric, operator, Real, toDouble, type Value, type Word } from "@xs-lang/core";
import { bitLength, vectorised } from "@xs-lang/core/internal";

/** Well over a double's 53, so that the last can stand for all that were cut off. */
const QUOTIENT_BITS = 64;

export const realDivisionWord: Word = operator({
  name: "%%",
  signature: "a:num %% b:num -> R",
  summary: "Divides a by b and always gives a real, even for two integers.",
  examples: [
    ["[9 8 0n]%%4", "[2.25000 2.00000 0N]"],
    ["[1 0]%%0", "[inf nan]"],
    ["(10**401)%%4*10**400", "2.50000"],
  ],
  effects: "none",
  run: broadcast2({
    verb: "divide",
    real: vectorised("divide reals", (a, b) => a / b),
    nulls: "null",
    other: divideLarge,
  }),
});

/** Making a double of a large integer first would round twice, and past 1e308 give inf over inf. */
function divideLarge(a: Value, b: Value): Real | undefined {
  if (!isNumeric(a) || !isNumeric(b)) return undefined;
  if (!isOrdinary(a) || !isOrdinary(b)) return new Real(signIfLarge(a) / signIfLarge(b));
  const [topOfA, bottomOfA] = asFraction(a);
  const [topOfB, bottomOfB] = asFraction(b);
  const size = nearestRatio(magnitude(topOfA) * bottomOfB, magnitude(topOfB) * bottomOfA);
  return new Real(topOfA < 0n === topOfB < 0n ? size : -size);
}

/** Whether a number is neither zero, infinite nor nan. */
function isOrdinary(number: Numeric): boolean {
  return typeof number === "bigint" || (Number.isFinite(toDouble(number)) && toDouble(number) !== 0);
}

function signIfLarge(number: Numeric): number {
  return typeof number === "bigint" ? Math.sign(Number(number)) : toDouble(number);
}

function asFraction(number: Numeric): [top: bigint, bottom: bigint] {
  if (typeof number === "bigint") return [number, 1n];
  let top = toDouble(number);
  let doublings = 0;
  for (; !Number.isInteger(top); doublings++) top *= 2;
  return [BigInt(top), 1n << BigInt(doublings)];
}

function magnitude(whole: bigint): bigint {
  return whole < 0n ? -whole : whole;
}

function nearestRatio(top: bigint, bottom: bigint): number {
  const exponent = bitLength(top) - bitLength(bottom) - QUOTIENT_BITS;
  const dividend = exponent < 0 ? top << BigInt(-exponent) : top;
  const divisor = exponent > 0 ? bottom << BigInt(exponent) : bottom;
  const quotient = dividend / divisor;
  const marked = quotient * divisor === dividend ? quotient : quotient | 1n;
  // In two steps, since the power alone can be out of range when the result is not.
  const half = Math.trunc(exponent / 2);
  return Number(marked) * 2 ** half * 2 ** (exponent - half);
}
