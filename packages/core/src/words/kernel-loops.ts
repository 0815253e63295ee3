import { allocateBytes, allocateNumbers, BoolList, IntList, isTyped, RealList } from "../lists/dense.js";
import type { List } from "../lists/list.js";
import { poll } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import type { Value } from "../values/value.js";
import { type Kernel, kernelCase, type Unboxed } from "./kernel.js";

const POLL_MASK = 0xfffff;

/** The unboxed type of a number, or of a typed list's items. */
export function unboxedType(value: Value): Unboxed | undefined {
  if (typeof value === "number" || value instanceof IntList) return "int";
  if (value instanceof Real || value instanceof RealList) return "real";
  return typeof value === "boolean" || value instanceof BoolList ? "bool" : undefined;
}

/**
 * A kernel over `length` items, each operand a typed list or a number. Gives `undefined` where that will not do:
 * other operands, or an integer result that is not safe. The compiler has faster loops; these need no generated code.
 */
export function applyToTyped(kernel: Kernel, length: number, a: Value, second?: Value): List | undefined {
  const b = second === undefined ? a : second;
  const typeA = unboxedType(a);
  const typeB = unboxedType(b);
  const chosen = typeA && typeB && kernelCase(kernel, typeA, typeB);
  if (!chosen) return undefined;
  const { apply, gives } = chosen;
  const x = doubles(a);
  const y = second === undefined ? x : doubles(b);
  // A lone number is read at index 0 every time.
  const maskX = isTyped(a) ? -1 : 0;
  const maskY = isTyped(b) ? -1 : 0;
  if (gives === "bool") {
    const flags = allocateBytes(length);
    for (let i = 0; i < length; i++) flags[i] = apply(x[i & maskX], y[i & maskY]);
    return new BoolList(flags);
  }
  const results = allocateNumbers(length);
  for (let i = 0; i < length; i++) {
    if ((i & POLL_MASK) === POLL_MASK) poll();
    results[i] = apply(x[i & maskX], y[i & maskY]);
  }
  if (gives === "real") return new RealList(results);
  for (let i = 0; i < length; i++) {
    if (!(Math.abs(results[i]) <= Number.MAX_SAFE_INTEGER)) return undefined;
    results[i] += 0;
  }
  return new IntList(results);
}

function doubles(operand: Value): Float64Array {
  if (operand instanceof IntList || operand instanceof RealList) return operand.data;
  if (!(operand instanceof BoolList)) return Float64Array.of(operand instanceof Real ? operand.value : Number(operand));
  const widened = allocateNumbers(operand.length);
  widened.set(operand.data);
  return widened;
}
