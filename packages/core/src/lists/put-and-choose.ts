// Many items of a list of numbers changed at once. Each function gives `undefined` unless all is numbers of one type.
import { allocate, narrowRange, resized, widthFor, widthOf } from "../storage/buffers.js";
import { SMALL_SHARE } from "../storage/dense.js";
import { List, MODEST_LIST } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import type { NumberArray, NumberType } from "../storage/views.js";
import { inRuns, specialised } from "../supervisor.js";
import { type Numeric, toDouble } from "../values/numbers.js";
import type { Value } from "../values/value.js";
import { unboxedType } from "../words/kernel.js";

/** A lone number is read at index 0 every time, by a mask of 0. */
interface Side {
  readonly type: NumberType;
  readonly data: NumberArray;
  readonly mask: number;
}

/** A copy with the values, or one for all, at these indices in turn. A few are better put one by one, in place. */
export function putNumbers(list: List, places: List, values: Value): List | undefined {
  if (places.length <= Math.max(MODEST_LIST, list.length * SMALL_SHARE) || list.viewSpelled()) return undefined;
  const indices = sideOf(places);
  const source = indices && sideOf(values);
  const target = source && sideOf(list);
  if (!indices || !source || !target || source.type !== target.type) return undefined;
  const { length } = list;
  const range = indices.type === "int" ? narrowRange(indices, 2 * length) : undefined;
  if (!range || range.least < -length || range.least + range.size > length) return undefined;
  const data = resized(target.data, length, Math.max(widthOf(target.data), widthOf(source.data)), length);
  inRuns(places.length, (start, end) => {
    specialised(putLoop, end - start, indices.data, source.data, source.mask, start, end, data);
  });
  return listOfNumbers({ type: target.type, data });
}

/** The items of `yes` where a flag is 1, and of `no` where it is 0. Each is a number or a list as long as the flags. */
export function chooseNumbers(flags: NumberArray, yes: Value, no: Value): List | undefined {
  const a = sideOf(yes);
  const b = a && sideOf(no);
  if (!a || !b || a.type !== b.type) return undefined;
  const data = allocate(Math.max(widthOf(a.data), widthOf(b.data)), flags.length);
  const pair = allocate(widthOf(data), 2);
  inRuns(flags.length, (start, end) => {
    specialised(chooseLoop, end - start, flags, a.data, a.mask, b.data, b.mask, pair, start, end, data);
  });
  return listOfNumbers({ type: a.type, data });
}

function sideOf(value: Value): Side | undefined {
  if (value instanceof List) {
    const numbers = value.viewSpelled() ? undefined : value.viewNumbers();
    return numbers && !numbers.tags ? { type: numbers.type, data: numbers.data, mask: -1 } : undefined;
  }
  const type = unboxedType(value);
  if (!type) return undefined;
  const double = toDouble(value as Numeric);
  return { type, data: allocate(type === "real" ? 8 : widthFor(double), 1).fill(double), mask: 0 };
}

function putLoop(
  indices: NumberArray,
  values: NumberArray,
  mask: number,
  start: number,
  end: number,
  data: NumberArray,
): void {
  for (let i = start | 0; i < end; i++) {
    const index = indices[i] | 0;
    data[index + ((index >> 31) & data.length)] = values[i & mask];
  }
}

/** Picking from a pair leaves no branch to mispredict. */
function chooseLoop(
  flags: NumberArray,
  yes: NumberArray,
  yesMask: number,
  no: NumberArray,
  noMask: number,
  pair: NumberArray,
  start: number,
  end: number,
  data: NumberArray,
): void {
  for (let i = start | 0; i < end; i++) {
    pair[0] = no[i & noMask];
    pair[1] = yes[i & yesMask];
    data[i] = pair[flags[i]];
  }
}
