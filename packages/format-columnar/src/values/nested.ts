// Puts columns of parts together: nulls among values, items into lists, and fields into dictionaries.

import {
  Dict,
  gather,
  type Indices,
  type List,
  listOf,
  listOfCodes,
  listOfNumbers,
  makeList,
  NULL_TAG,
  numbersOf,
  slice,
  tableOf,
} from "@xs-lang/core";
import {
  allocate,
  allocateBytes,
  allocateIndices,
  isFlat,
  joined,
  storedColumns,
  widthOf,
} from "@xs-lang/core/internal";
import { distinctNames } from "@xs-lang/stdlib-data/internal";

/** The value at each index, where `values.length` stands for null. It takes `indices` over. */
export function picked(values: List, indices: Indices): List {
  const hasNull = indices.includes(values.length);
  if (!isFlat(values) || storedColumns(values)) {
    if (!hasNull) return gather(values, indices);
    return makeList(indices.length, (i) => (indices[i] < values.length ? values.at(indices[i]) : null));
  }
  const numbers = numbersOf(values);
  if (numbers && hasNull) {
    const data = allocate(widthOf(numbers.data), values.length + 1);
    const tags = allocateBytes(data.length);
    data.set(numbers.data);
    if (numbers.tags) tags.set(numbers.tags);
    tags[values.length] = NULL_TAG;
    return gather(listOfNumbers({ type: numbers.type, data, tags }), indices);
  }
  const all = hasNull ? joined([values, listOf([null])]) : values;
  return numbers || all.viewCodes() ? gather(all, indices) : listOfCodes({ codes: indices, values: all });
}

/** Null wherever `isPresent` says no. `values` has an item for every place, or if `isDense` only for the others. */
export function withNulls(values: List, length: number, isPresent: (index: number) => boolean, isDense = false): List {
  const indices = allocateIndices(length);
  let present = 0;
  for (let i = 0; i < length; i++) {
    const isThere = isPresent(i);
    indices[i] = !isThere ? values.length : isDense ? present : i;
    if (isThere) present++;
  }
  return present === length ? values : picked(values, indices);
}

/** Lists of the items between each start and end. */
export function listsOf(
  items: List,
  length: number,
  startOf: (i: number) => number,
  endOf: (i: number) => number,
): List {
  return makeList(length, (i) => {
    const start = startOf(i);
    const end = endOf(i);
    return start === end ? listOf([]) : slice(items, start, end);
  });
}

export function mapsOf(keys: List, values: List, length: number, offsets: ArrayLike<number>): List {
  return makeList(length, (i) => {
    const entry = (_: unknown, k: number) => [keys.at(offsets[i] + k), values.at(offsets[i] + k)] as const;
    return Dict.from(Array.from({ length: offsets[i + 1] - offsets[i] }, entry));
  });
}

/** A table, in which a repeated name does not hide the column before it. */
export function rowsOf(names: readonly string[], columns: readonly List[], length: number): List {
  if (columns.length === 0) return makeList(length, () => Dict.from([]));
  return tableOf(Dict.from(columnNames(names).map((name, i) => [name, columns[i]])));
}

export function columnNames(names: readonly string[]): readonly string[] {
  return new Set(names).size === names.length ? names : distinctNames(names);
}
