import { listOf } from "../lists/builder.js";
import { ValueList } from "../storage/boxed.js";
import { List, SHORT_LIST } from "../storage/list.js";
import { MAX_TUPLE } from "../storage/tuple.js";
import { reserveSmallList } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";

/**
 * A kernel over a few numbers, each operand a list of them or one alone, without making a typed array. Gives
 * `undefined` for any other items, and for a result that is not safe.
 */
export function applyToFewNumbers(kernel: Kernel, length: number, a: Value, b: Value): List | undefined {
  if (kernel.takes === "B") return undefined;
  const left = a instanceof List ? a : undefined;
  const right = b instanceof List ? b : undefined;
  const results = new Array<Value>(length);
  for (let i = 0; i < length; i++) {
    const x = left ? left.at(i) : a;
    const y = right ? right.at(i) : b;
    // Each real is an object, so a typed array pays sooner for those.
    if (length > SHORT_LIST && (typeof x !== "number" || typeof y !== "number")) return undefined;
    const result = ofNumbers(kernel, x, y);
    if (result === undefined) return undefined;
    results[i] = result;
  }
  if (length <= MAX_TUPLE) return listOf(results);
  reserveSmallList(length);
  return new ValueList(results, length, undefined, length);
}

/** The result for two integers or reals in the common case, for a kernel that takes more than booleans. */
export function ofNumbers(kernel: Kernel, x: Value, y: Value): Value | undefined {
  return typeof x === "number" && typeof y === "number" ? ofIntegers(kernel, x, y) : ofReals(kernel, x, y);
}

function ofIntegers({ int, gives }: Kernel, x: number, y: number): Value | undefined {
  if (!int) return undefined;
  const result = int(x, y);
  if (gives === "B") return result !== 0;
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result + 0 : undefined;
}

function ofReals({ real, gives }: Kernel, x: Value, y: Value): Value | undefined {
  if (!real || gives === "Z") return undefined;
  if ((typeof x !== "number" && !(x instanceof Real)) || (typeof y !== "number" && !(y instanceof Real)))
    return undefined;
  const result = real(typeof x === "number" ? x : x.value, typeof y === "number" ? y : y.value);
  return gives === "B" ? result !== 0 : new Real(result);
}
