// The indices that sort a list, or the rows of several. Every way of finding them is stable.
import { Groups, rowLoop, sizesOfSlots } from "../distinct/groups.js";
import { numberDistinct } from "../distinct/number-distinct.js";
import { integerSlots } from "../distinct/slots.js";
import { makeList } from "../lists/builder.js";
import { listOfCodes } from "../lists/columns.js";
import { toArray } from "../lists/edit.js";
import { ValueList } from "../storage/boxed.js";
import { allocateIndices } from "../storage/buffers.js";
import { List } from "../storage/list.js";
import { poll, pollAt, reserveValues, specialised } from "../supervisor.js";
import { compare } from "../values/order.js";
import type { Value } from "../values/value.js";
import { orderByVectors } from "../vectors/sort.js";
import { indicesIn, nearOrderOf } from "./nearly-sorted.js";
import { identityOrder, type RadixKey, RadixSort } from "./radix.js";
import { radixKeyOf } from "./radix-keys.js";

/** A column to sort by, in the order of `compare`. */
export interface SortKey {
  readonly column: List;
  readonly descending?: boolean;
  /** Null is the least value, so without this it comes first when ascending. */
  readonly nullsLast?: boolean;
}

/** Comparing this many items costs less than setting up a radix sort. */
const FEW = 40;
/** Rows up to this long are sorted a column at a time. */
const MAX_COLUMNS = 8;
/** Dealing rows out to more places than this is slower than two passes of a radix sort. */
const MAX_DEALT = 2 ** 16;
const SAMPLE = 4096;

/** The indices that sort `length` rows by their first key, ties by the second, and so on. Full ties keep their order. */
export function orderOfRows(keys: readonly SortKey[], length: number): Int32Array {
  if (keys.length === 0) return identityOrder(length);
  if (length <= FEW) return identityOrder(length).sort((a, b) => compareRows(keys, a, b));
  const [first, ...rest] = keys.map((key) => ({ ...key, column: rankedIfRepeated(key.column) }));
  const dealt = dealByIntegers(first);
  if (dealt && rest.length === 0) return dealt.order;
  const quickly = rest.length === 0 ? orderOfNumbers(first) : undefined;
  if (quickly) return quickly;
  const { order, ends } = dealt ?? { order: identityOrder(length), ends: [length] };
  const sort = new RadixSort((dealt ? rest : [first, ...rest]).flatMap(radixKeys));
  for (let i = 0, start = 0; i < ends.length; start = ends[i++]) {
    if (ends[i] - start > 1) sort.run(order.subarray(start, ends[i]));
  }
  return order;
}

/** The indices that sort a list. */
export function orderOf(column: List, descending = false): ArrayLike<number> {
  const near = nearOrderOf(column, descending);
  return near ? indicesIn(near) : orderAfresh(column, descending);
}

/** The same for a list that is known not to be nearly in order. */
export function orderAfresh(column: List, descending: boolean): ArrayLike<number> {
  if (column.length > FEW) return orderOfRows([{ column, descending }], column.length);
  return orderByInserting(toArray(column), descending ? -1 : 1);
}

/** For a few items, where the built-in sort takes longer to start than this does to finish. */
function orderByInserting(items: readonly Value[], direction: number): number[] {
  const order = new Array<number>(items.length);
  for (let i = 0; i < items.length; i++) {
    let low = 0;
    let high = i;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(items[order[middle]], items[i]) * direction > 0) high = middle;
      else low = middle + 1;
    }
    for (let place = i; place > low; place--) order[place] = order[place - 1];
    order[low] = i;
  }
  return order;
}

/** The indices that sort a list by a function that is negative when its first argument comes first. */
export function orderByComparing(list: List, comparison: (a: Value, b: Value) => number): number[] {
  const items = toArray(list);
  // The indices, and the two copies of them that the built-in sort makes.
  reserveValues(items.length, 24);
  let comparisons = 0;
  return items
    .map((_, index) => index)
    .sort((a, b) => {
      pollAt(comparisons++);
      return comparison(items[a], items[b]);
    });
}

function compareRows(keys: readonly SortKey[], a: number, b: number): number {
  for (const { column, descending, nullsLast } of keys) {
    const [x, y] = [column.at(a), column.at(b)];
    const isReversed = descending || (nullsLast && (x === null || y === null));
    const order = isReversed ? compare(y, x) : compare(x, y);
    if (order !== 0) return order;
  }
  return a - b;
}

function radixKeys(key: SortKey): RadixKey[] {
  const direct = radixKeyOf(key);
  if (direct) return [direct];
  const columns = columnsOfRows(key.column);
  if (!columns) return radixKeys({ ...key, column: ranksByComparing(key.column) });
  return columns.flatMap((column) => radixKeys({ column: rankedIfRepeated(column), descending: key.descending }));
}

function orderOfNumbers({ column, descending = false, nullsLast = false }: SortKey): Int32Array | undefined {
  const numbers = column.viewNumbers();
  if (!numbers || numbers.type === "mixed") return undefined;
  const found = orderByVectors(numbers.data, numbers.tags, descending, descending || nullsLast);
  if (!found) return undefined;
  const order = allocateIndices(found.length);
  order.set(found);
  return order;
}

/** Sorts by integers of a small range in one pass, and says where each run of equal ones ends. */
function dealByIntegers({
  column,
  descending,
  nullsLast,
}: SortKey): { order: Int32Array; ends: Int32Array } | undefined {
  const numbers = column.viewNumbers();
  const found = numbers && integerSlots(numbers, MAX_DEALT);
  if (!found) return undefined;
  const { slots, count } = found;
  const places = sizesOfSlots(slots, count);
  const ends = allocateIndices(count);
  const shift = nullsLast && numbers.tags ? 1 : 0;
  for (let i = 0, place = 0; i < count; i++) {
    const slot = descending ? count - 1 - i : (i + shift) % count;
    ends[i] = place + places[slot];
    places[slot] = place;
    place = ends[i];
  }
  poll();
  const order = allocateIndices(slots.length);
  specialised(rowLoop, slots.length, slots, places, order);
  return { order, ends };
}

/** If the items repeat, integers that sort as they do, so that each different one is compared only once. */
function rankedIfRepeated(list: List): List {
  if (!list.viewCodes() && !repeatsALot(list)) return list;
  const groups = Groups.of([list], list.length);
  const { slots, count } = groups.bySlot;
  const distinct = new ValueList(Array.from(groups.firsts, (row) => list.at(row)));
  const order = orderOf(distinct);
  const ranks = new Array<Value>(count).fill(0);
  for (let rank = 0; rank < order.length; rank++) {
    ranks[slots[groups.firsts[order[rank]]]] = distinct.at(order[rank]) === null ? null : rank;
  }
  return listOfCodes({ codes: slots, values: new ValueList(ranks) });
}

/** A guess from a sample, and only for items that cost more to order than numbers do. It changes only the time taken. */
function repeatsALot(list: List): boolean {
  if (list.length < 4 * SAMPLE || list.storedNumberType) return false;
  const stride = Math.floor(list.length / SAMPLE);
  const sample = Array.from({ length: SAMPLE }, (_, i) => list.at(i * stride + Math.floor(Math.random() * stride)));
  // Among d different values, a sample of s has about s²/2d repeats.
  const repeats = SAMPLE - numberDistinct(new ValueList(sample)).count;
  return repeats > 4 && SAMPLE ** 2 / (2 * repeats) < list.length / 4;
}

function ranksByComparing(list: List): List {
  const order = orderByComparing(list, compare);
  const ranks = allocateIndices(order.length);
  for (let i = 1; i < order.length; i++) {
    pollAt(i);
    ranks[order[i]] = ranks[order[i - 1]] + Math.abs(compare(list.at(order[i - 1]), list.at(order[i])));
  }
  return makeList(ranks.length, (i) => (list.at(i) === null ? null : ranks[i]));
}

function columnsOfRows(rows: List): List[] | undefined {
  const first = rows.at(0);
  if (!(first instanceof List) || first.length > MAX_COLUMNS || first.weight > first.length) return undefined;
  for (let i = 1; i < rows.length; i++) {
    const row = rows.at(i);
    if (!(row instanceof List) || row.length !== first.length) return undefined;
  }
  return Array.from(first, (_, column) => makeList(rows.length, (i) => (rows.at(i) as List).at(column)));
}
