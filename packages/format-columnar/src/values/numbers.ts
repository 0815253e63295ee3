// The numbers that Parquet and Arrow store, as lists.

import { allocateIntegers, allocateNumbers, integer, type List, listOfNumbers, makeList, Real } from "@xs-lang/core";
import { allocateBytes } from "@xs-lang/core/internal";

export type Wide = BigInt64Array | BigUint64Array;
export type Wholes = Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Wide;

/** Powers of ten up to this one are exact doubles. */
const EXACT_POWERS = 22;

export function isWide(wholes: Wholes): wholes is Wide {
  return wholes.BYTES_PER_ELEMENT === 8;
}

/** The nearest doubles, made without a bigint for each. */
export function doublesOf(wholes: Wholes): ArrayLike<number> {
  if (!isWide(wholes)) return wholes;
  const lows = new Uint32Array(wholes.buffer, wholes.byteOffset, wholes.length * 2);
  const highs = wholes instanceof BigInt64Array ? new Int32Array(lows.buffer, lows.byteOffset, lows.length) : lows;
  const doubles = allocateNumbers(wholes.length);
  for (let i = 0; i < doubles.length; i++) doubles[i] = highs[2 * i + 1] * 2 ** 32 + lows[2 * i];
  return doubles;
}

export function integerList(wholes: Wholes): List {
  const doubles = doublesOf(wholes);
  let least = 0;
  let most = 0;
  for (let i = 0; i < doubles.length; i++) {
    if (doubles[i] < least) least = doubles[i];
    else if (doubles[i] > most) most = doubles[i];
  }
  if (Math.max(most, -least) > Number.MAX_SAFE_INTEGER) return makeList(wholes.length, (i) => integer(wholes[i]));
  const data = allocateIntegers(doubles.length, least, most);
  data.set(doubles);
  return listOfNumbers({ type: "int", data });
}

export function realList(length: number, reals: ArrayLike<number> | ((index: number) => number)): List {
  const data = allocateNumbers(length);
  if (typeof reals !== "function") data.set(reals);
  else for (let i = 0; i < length; i++) data[i] = reals(i);
  return listOfNumbers({ type: "real", data });
}

export function booleanList(length: number, isTrue: (index: number) => unknown): List {
  const data = allocateBytes(length);
  for (let i = 0; i < length; i++) data[i] = isTrue(i) ? 1 : 0;
  return listOfNumbers({ type: "bool", data });
}

/** Each is the nearest real. One with no decimals that a real would round is likely an identifier, and stays an integer. */
export function decimalList(length: number, scale: number, unscaled: (index: number) => number | bigint): List {
  const isExactDivisor = scale >= 0 && scale <= EXACT_POWERS;
  const divisor = Number(`1e${scale}`);
  let isRounded = false;
  const reals = realList(length, (i) => {
    const whole = unscaled(i);
    if (isExactDivisor && Number.isSafeInteger(Number(whole))) return Number(whole) / divisor;
    isRounded = true;
    return Number(`${whole}e${-scale}`);
  });
  if (scale !== 0 || !isRounded) return reals;
  return makeList(length, (i) => {
    const whole = integer(unscaled(i));
    return typeof whole === "number" ? new Real(whole) : whole;
  });
}

/** The value of the 16 bits of a half-precision number. */
export function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  const special = fraction === 0 ? Number.POSITIVE_INFINITY : Number.NaN;
  const size = exponent === 31 ? special : exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return bits & 0x8000 ? -size : size;
}
