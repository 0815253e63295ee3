import { compare, List, makeList, poll, reserveNumbers, reserveValues, type Value } from "@xs-lang/core";
import {
  allocateIndices,
  allocateNumbers,
  classify,
  type IntegerRange,
  IntList,
  isTyped,
  MixedList,
  narrowRange,
  RealList,
  select,
  toArray,
} from "@xs-lang/core/internal";
import { bucketSort } from "./bucket-sort.js";
import { countingSort, presentIntegers } from "./counting-sort.js";
import { identityOrder, radixOrder } from "./radix.js";
import { spellingOf } from "./spellings.js";

/** Comparing this many items costs less than setting up a radix sort. */
const FEW = 40;
/** Rows up to this long are sorted a column at a time. */
const MAX_COLUMNS = 8;
/** Counting beats a radix sort while the range is at most this many times the length. */
const COUNTING_SPREAD = 4;
const SAMPLE = 4096;
const POLL_MASK = 0xfff;

/** The items in order. Equal ones stay as they came. */
export function sorted(list: List, descending: boolean): List {
  if (!holdsDoubles(list)) return select(list, orderOf(list, descending));
  const range = countableRange(list);
  if (!range) return list.like(bucketSort(list.data, descending));
  const integers = countingSort(list.data, range);
  return list.like(descending ? integers.reverse() : integers);
}

/** The first of each distinct value, as they come. */
export function distinctItems(list: List): List {
  const { firsts } = classify(list);
  return firsts.length === list.length ? list : select(list, firsts);
}

/** The first of each distinct value, in order. */
export function sortedSet(list: List): List {
  if (!holdsDoubles(list)) return sorted(distinctItems(list), false);
  const range = countableRange(list);
  return list.like(range ? presentIntegers(list.data, range) : withoutRepeats(bucketSort(list.data, false)));
}

/** The indices that sort a list, stably. */
export function orderOf(list: List, descending: boolean): ArrayLike<number> {
  if (repeatsALot(list)) return orderOf(ranksOf(list), descending);
  if (list.length > FEW) {
    const spelling = spellingOf(list);
    if (spelling) return radixOrder(list.length, spelling, descending);
    const columns = columnsOfRows(list);
    if (columns) return orderByColumns(columns, list.length, descending);
  }
  return orderByComparing(list, descending ? (a, b) => compare(b, a) : compare);
}

/** The indices that sort rows by their first column, ties by the second, and so on. */
export function orderByColumns(columns: readonly List[], length: number, descending: boolean): ArrayLike<number> {
  let order = identityOrder(length);
  for (const column of columns.toReversed()) {
    const step = orderOf(select(column, order), descending);
    const combined = allocateIndices(length);
    for (let i = 0; i < length; i++) combined[i] = order[step[i]];
    order = combined;
  }
  return order;
}

/** The indices that sort a list, stably, by a function that is negative when its first argument comes first. */
export function orderByComparing(list: List, comparison: (a: Value, b: Value) => number): number[] {
  const items = toArray(list);
  // The indices, and the two copies of them that the built-in sort makes.
  reserveValues(items.length, 24);
  let comparisons = 0;
  return items
    .map((_, index) => index)
    .sort((a, b) => {
      if ((++comparisons & POLL_MASK) === 0) poll();
      return comparison(items[a], items[b]);
    });
}

/** A guess from a sample, and only for items that cost more to order than numbers do. It changes only the time taken. */
function repeatsALot(list: List): boolean {
  if (list.length < 4 * SAMPLE || isTyped(list) || list instanceof MixedList) return false;
  const stride = Math.floor(list.length / SAMPLE);
  const sample = makeList(SAMPLE, (i) => list.at(i * stride + Math.floor(Math.random() * stride)));
  // Among d different values, a sample of s has about s²/2d repeats.
  const repeats = SAMPLE - classify(sample).count;
  return repeats > 4 && SAMPLE ** 2 / (2 * repeats) < list.length / 4;
}

/** For each item, how many different values sort before it. */
function ranksOf(list: List): IntList {
  const { ids, firsts } = classify(list);
  const order = orderOf(select(list, firsts), false);
  const rankOfClass = allocateIndices(firsts.length);
  for (let rank = 0; rank < order.length; rank++) rankOfClass[order[rank]] = rank;
  const ranks = allocateNumbers(ids.length);
  for (let i = 0; i < ids.length; i++) ranks[i] = rankOfClass[ids[i]];
  return new IntList(ranks);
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

function holdsDoubles(list: List): list is IntList | RealList {
  return (list instanceof IntList || list instanceof RealList) && list.length > 0;
}

function countableRange(list: List): IntegerRange | undefined {
  return list instanceof IntList ? narrowRange(list.data, COUNTING_SPREAD * list.length) : undefined;
}

/** Keeps the first of each run of equal doubles, in place. Nan, which comes last, counts as equal to itself. */
function withoutRepeats(ascending: Float64Array): Float64Array {
  let count = 1;
  for (let i = 1, previous = ascending[0]; i < ascending.length && !Number.isNaN(previous); i++) {
    const double = ascending[i];
    ascending[count] = double;
    count += Number(double !== previous);
    previous = double;
  }
  reserveNumbers(count);
  return count === ascending.length ? ascending : ascending.slice(0, count);
}
