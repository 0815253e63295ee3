import { listOf } from "../lists/builder.js";
import { ValueList } from "../storage/boxed.js";
import { List } from "../storage/list.js";
import { MAX_TUPLE } from "../storage/tuple.js";
import { reserveSmallList } from "../supervisor.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";

/**
 * A kernel over a few small integers, each operand a list of them or one alone, without making a typed array. Gives
 * `undefined` for any other items, and for a result that is not safe.
 */
export function applyToFewIntegers(
  { int, takes, gives }: Kernel,
  length: number,
  a: Value,
  b: Value,
): List | undefined {
  if (!int || takes === "B") return undefined;
  const left = a instanceof List ? a : undefined;
  const right = b instanceof List ? b : undefined;
  const results = new Array<Value>(length);
  for (let i = 0; i < length; i++) {
    const x = left ? left.at(i) : a;
    const y = right ? right.at(i) : b;
    if (typeof x !== "number" || typeof y !== "number") return undefined;
    const result = int(x, y);
    if (gives === "B") results[i] = result !== 0;
    else if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) results[i] = result + 0;
    else return undefined;
  }
  if (length <= MAX_TUPLE) return listOf(results);
  reserveSmallList(length);
  return new ValueList(results, length, undefined, length);
}
