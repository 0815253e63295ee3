// Kernels over lists of numbers, without generated code. The compiler has faster loops, for all but mixed lists.
import { NumberBuilder } from "../lists/number-builder.js";
import { allocate, allocateBytes } from "../storage/buffers.js";
import { List } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import { INTEGER_TAG, NULL_TAG, type NumberArray, type Numbers } from "../storage/views.js";
import { inRuns, pollAt, specialised } from "../supervisor.js";
import { type Numeric, toDouble } from "../values/numbers.js";
import type { Value } from "../values/value.js";
import { compareNulls, type Kernel, type KernelCase, kernelCase, nullRule, unboxedType } from "./kernel.js";

/** A lone number is read at index 0 every time, by a mask of 0. */
interface Operand extends Numbers {
  readonly mask: number;
}

/**
 * A kernel over `length` items, each operand a list of numbers or a number. Gives `undefined` where that will not do:
 * other operands, or an integer result that is not safe.
 */
export function applyToNumbers(kernel: Kernel, length: number, a: Value, second?: Value): List | undefined {
  const x = operandOf(a);
  const y = second === undefined ? x : x && operandOf(second);
  if (!x || !y || ((x.tags || y.tags) && !nullRule(kernel))) return undefined;
  if (x.type === "mixed" || y.type === "mixed") return applyToMixed(kernel, length, x, y);
  const chosen = kernelCase(kernel, x.type, y.type);
  if (!chosen) return undefined;
  const data = allocate(chosen.gives === "bool" ? 1 : 8, length);
  inRuns(length, (start, end) => {
    specialised(mapLoop, length, chosen.apply, x.data, x.mask, y.data, y.mask, start, end, data);
  });
  const tags = x.tags && y.tags ? eitherNull(x.tags, y.tags) : (x.tags ?? y.tags);
  if (chosen.gives === "int" && !makeSafe(data, tags)) return undefined;
  if (!tags || nullRule(kernel) === "null") return listOfNumbers({ type: chosen.gives, data, tags });
  for (let i = tags.indexOf(NULL_TAG); i >= 0 && i < length; i++) {
    if (tags[i] === NULL_TAG) data[i] = compareNulls(kernel, x.tags?.[i] ?? 0, y.tags?.[i] ?? 0);
  }
  return listOfNumbers({ type: "bool", data });
}

function operandOf(value: Value): Operand | undefined {
  if (value instanceof List) {
    const numbers = value.viewNumbers();
    return numbers && { type: numbers.type, data: numbers.data, tags: numbers.tags, mask: -1 };
  }
  const type = unboxedType(value);
  if (!type) return undefined;
  const data = new Float64Array(1);
  data[0] = toDouble(value as Numeric);
  return { type, data, tags: undefined, mask: 0 };
}

function mapLoop(
  apply: KernelCase["apply"],
  x: NumberArray,
  maskX: number,
  y: NumberArray,
  maskY: number,
  start: number,
  end: number,
  results: NumberArray,
): void {
  for (let i = start; i < end; i++) results[i] = apply(x[i & maskX], y[i & maskY]);
}

function eitherNull(x: Uint8Array, y: Uint8Array): Uint8Array {
  if (x === y) return x;
  const tags = allocateBytes(x.length);
  for (let i = 0; i < tags.length; i++) tags[i] = x[i] | y[i];
  return tags;
}

/** Clears -0 and what came of nulls, and tells whether the rest are safe integers. */
function makeSafe(results: NumberArray, tags: Uint8Array | undefined): boolean {
  for (let i = 0; i < results.length; i++) {
    if (Math.abs(results[i]) <= Number.MAX_SAFE_INTEGER) results[i] += 0;
    else if (tags?.[i] === NULL_TAG) results[i] = 0;
    else return false;
  }
  return true;
}

/** Which function applies is settled item by item. */
function applyToMixed(kernel: Kernel, length: number, x: Operand, y: Operand): List | undefined {
  const onIntegers = kernelCase(kernel, "int");
  const onReals = kernelCase(kernel, "real");
  if (!onIntegers || !onReals) return undefined;
  const results = new NumberBuilder(length);
  for (let i = 0; i < length; i++) {
    pollAt(i);
    const tagX = x.tags?.[i] ?? 0;
    const tagY = y.tags?.[i] ?? 0;
    if (tagX === NULL_TAG || tagY === NULL_TAG) {
      if (nullRule(kernel) === "null") results.pushNull();
      else results.pushBoolean(compareNulls(kernel, tagX & NULL_TAG, tagY & NULL_TAG) === 1);
      continue;
    }
    const { apply, gives } = isWhole(x, tagX) && isWhole(y, tagY) ? onIntegers : onReals;
    const result = apply(x.data[i & x.mask], y.data[i & y.mask]);
    if (gives === "real") results.pushReal(result);
    else if (gives === "bool") results.pushBoolean(result !== 0);
    else if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) results.pushInteger(result + 0);
    else return undefined;
  }
  return results.finish();
}

function isWhole({ type }: Operand, tag: number): boolean {
  return tag === INTEGER_TAG || type === "int" || type === "bool";
}
