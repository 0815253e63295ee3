// A list that is kept in order, as a queue of priorities is, gets sorted again after a few items are added at an end.
import { ValueList } from "../storage/boxed.js";
import { allocate, allocateIndices, widthOf } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import type { NumberArray } from "../storage/views.js";
import { pollAt, reserveValues, specialised } from "../supervisor.js";
import { compare } from "../values/order.js";
import type { Value } from "../values/value.js";

/** At each end. */
const MOST_STRAYS = 8;
const SHORTEST = 2 * MOST_STRAYS;
/** Beyond this the other sorts have repaid setting up, and are quicker than comparing items. */
const LONGEST = 2 ** 15;

/** The items from `start` up to `end` are in order. Each of the others goes before the item at its `place`. */
export interface NearOrder {
  readonly start: number;
  readonly end: number;
  /** In order. */
  readonly strays: readonly { readonly index: number; readonly place: number }[];
}

/** It looks outwards from the middle, so a list in no order costs a few comparisons. */
export function nearOrderOf(list: List, descending: boolean): NearOrder | undefined {
  const { length } = list;
  if (length < SHORTEST || length > LONGEST) return undefined;
  const direction = descending ? -1 : 1;
  const end = endOfRun(list, length >> 1, 1, direction);
  if (length - end > MOST_STRAYS) return undefined;
  const start = endOfRun(list, length >> 1, -1, -direction) + 1;
  if (start > MOST_STRAYS) return undefined;
  // Equal items keep their order.
  const comparison = (a: number, b: number): number => compare(list.at(a), list.at(b)) * direction || a - b;
  const indices: number[] = [];
  for (let index = 0; index < start; index++) indices.push(index);
  for (let index = end; index < length; index++) indices.push(index);
  if (indices.length > 1) indices.sort(comparison);
  const strays = indices.map((index) => {
    let place = start;
    for (let high = end; place < high; ) {
      const middle = (place + high) >> 1;
      if (comparison(middle, index) < 0) place = middle + 1;
      else high = middle;
    }
    return { index, place };
  });
  return { start, end, strays };
}

/** The first index, going by `step`, whose item breaks the order or that is outside the list. */
function endOfRun(list: List, from: number, step: number, direction: number): number {
  let index = from + step;
  const numbers = list.storedNumberType === "int" ? list.viewNumbers() : undefined;
  if (numbers && !numbers.tags) return specialised(endOfIntegerRun, list.length, numbers.data, from, step, direction);
  for (let previous = list.at(from); index >= 0 && index < list.length; index += step) {
    pollAt(index);
    const item = list.at(index);
    if (compare(previous, item) * direction > 0) break;
    previous = item;
  }
  return index;
}

function endOfIntegerRun(data: NumberArray, from: number, step: number, direction: number): number {
  let index = from + step;
  while (
    index >= 0 &&
    index < data.length &&
    (direction > 0 ? data[index - step] <= data[index] : data[index - step] >= data[index])
  )
    index += step;
  return index;
}

/** Calls `copy` with each stretch of the old list, in the new order. */
function eachStretch({ start, end, strays }: NearOrder, copy: (from: number, to: number, at: number) => void): void {
  let from = start;
  for (let i = 0; i < strays.length; i++) {
    const { index, place } = strays[i];
    copy(from, place, from - start + i);
    copy(index, index + 1, place - start + i);
    from = place;
  }
  copy(from, end, from - start + strays.length);
}

export function indicesIn(order: NearOrder): Int32Array {
  const indices = allocateIndices(order.end - order.start + order.strays.length);
  eachStretch(order, (from, to, at) => {
    for (let i = from; i < to; i++) indices[at + i - from] = i;
  });
  return indices;
}

/** The sorted list, if its storage can be copied in stretches. */
export function itemsIn(order: NearOrder, list: List): List | undefined {
  if (order.strays.length === 0) return list;
  if (list instanceof ValueList) {
    reserveValues(list.length);
    const items = new Array<Value>(list.length);
    eachStretch(order, (from, to, at) => {
      for (let i = from; i < to; i++) items[at + i - from] = list.at(i);
    });
    return new ValueList(items, items.length, undefined, list.weight);
  }
  const numbers = list.viewSpelled() ? undefined : list.viewNumbers();
  if (!numbers || numbers.tags) return undefined;
  const data: NumberArray = allocate(widthOf(numbers.data), list.length);
  eachStretch(order, (from, to, at) => data.set(numbers.data.subarray(from, to), at));
  return listOfNumbers({ type: numbers.type, data });
}
