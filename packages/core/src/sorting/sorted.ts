// Numbers are sorted themselves, which is faster than sorting their indices.
import { Groups } from "../distinct/groups.js";
import { listOf } from "../lists/builder.js";
import { joined } from "../lists/concatenate.js";
import { gather, isPlain } from "../lists/rearrange.js";
import { allocate, allocateBytes, narrowRange, presentData, resized, widthOf } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import { NULL_TAG, type NumberArray, type Numbers } from "../storage/views.js";
import { compare } from "../values/order.js";
import type { Value } from "../values/value.js";
import { sortedByVectors } from "../vectors/sort.js";
import { bucketSort } from "./bucket-sort.js";
import { countingSort, presentIntegers } from "./counting-sort.js";
import { indicesIn, itemsIn, nearOrderOf } from "./nearly-sorted.js";
import { orderAfresh } from "./order.js";

/** Counting beats other sorts while the range is at most this many times the length. */
const COUNTING_SPREAD = 4;
const FEW = 16;

/** The items in order. Equal ones stay as they came. */
export function sorted(list: List, descending: boolean): List {
  const few = list.length <= FEW ? fewIntegers(list, descending) : undefined;
  if (few) return listOf(few);
  const near = nearOrderOf(list, descending);
  if (near) return itemsIn(near, list) ?? gather(list, indicesIn(near));
  const present = presentNumbers(list);
  if (!present) return gather(list, orderAfresh(list, descending));
  const { length } = list;
  const nulls = length - present.data.length;
  const data = allocate(widthOf(present.data), length);
  const range = narrowRange(present, COUNTING_SPREAD * length);
  const result = nulls === 0 ? data : descending ? data.subarray(0, length - nulls) : data.subarray(nulls);
  const quickly = range ? undefined : sortedByVectors(present.data, descending, false);
  if (range) countingSort(present.data, range, result);
  else if (quickly) result.set(quickly);
  else bucketSort(present.data, descending, result);
  if (range && descending) result.reverse();
  const firstNull = descending ? length - nulls : 0;
  const tags = nulls > 0 ? allocateBytes(length).fill(NULL_TAG, firstNull, firstNull + nulls) : undefined;
  return listOfNumbers({ type: present.type, data, tags });
}

/** The items in order, if there are some and all are integers that no file spelled. */
function fewIntegers(list: List, descending: boolean): number[] | undefined {
  if (list.length === 0 || list.viewSpelled()) return undefined;
  const items = new Array<number>(list.length);
  for (let i = 0; i < items.length; i++) {
    const item = list.at(i);
    if (typeof item !== "number") return undefined;
    let place = i;
    for (; place > 0 && items[place - 1] > item; place--) items[place] = items[place - 1];
    items[place] = item;
  }
  return descending ? items.reverse() : items;
}

/** The first of each distinct value, as they come. */
export function distinctItems(list: List): List {
  const { firsts } = Groups.of([list], list.length);
  return firsts.length === list.length ? list : gather(list, firsts);
}

/** The first of each distinct value, in order. */
export function sortedSet(list: List): List {
  if (list.length <= 2 * FEW && isPlain(list)) return setOfFew(list);
  const present = presentNumbers(list);
  if (!present) return sorted(distinctItems(list), false);
  const { type, data } = present;
  const range = narrowRange(present, COUNTING_SPREAD * list.length);
  const distinct = range ? presentIntegers(data, range) : distinctNumbers(data);
  const set = listOfNumbers({ type, data: distinct });
  return data.length < list.length ? joined([listOf([null]), set]) : set;
}

function setOfFew(list: List): List {
  const set: Value[] = [];
  for (let i = 0; i < list.length; i++) {
    const item = list.at(i);
    let low = 0;
    let order = 1;
    for (let high = set.length; low < high && order !== 0; ) {
      const middle = (low + high) >> 1;
      order = compare(set[middle], item);
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    if (order === 0) continue;
    for (let place = set.length; place > low; place--) set[place] = set[place - 1];
    set[low] = item;
  }
  return listOf(set);
}

/** The items that are not null, if there are some and they are numbers of one type. */
function presentNumbers(list: List): Numbers | undefined {
  const numbers = list.viewNumbers();
  const data = numbers && numbers.type !== "mixed" ? presentData(numbers) : undefined;
  return numbers && data?.length ? { type: numbers.type, data } : undefined;
}

function distinctNumbers(data: NumberArray): NumberArray {
  const quickly = sortedByVectors(data, false, true);
  if (quickly) return resized(quickly, quickly.length, widthOf(data), quickly.length);
  return withoutRepeats(bucketSort(data, false, allocate(widthOf(data), data.length)));
}

/** Keeps the first of each run of equal numbers, in place. Nan, which comes last, counts as equal to itself. */
function withoutRepeats(ascending: NumberArray): NumberArray {
  let count = 1;
  for (let i = 1, previous = ascending[0]; i < ascending.length && !Number.isNaN(previous); i++) {
    const double = ascending[i];
    ascending[count] = double;
    count += Number(double !== previous);
    previous = double;
  }
  return count === ascending.length ? ascending : resized(ascending, count, widthOf(ascending), count);
}
