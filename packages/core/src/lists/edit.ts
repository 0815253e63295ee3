import { reserveValues } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { listOf, makeList, roomFor, SHORT_LIST } from "./builder.js";
import { type AnyDense, Dense, IntList, isTyped, RealList, ValueList } from "./dense.js";
import type { List } from "./list.js";
import { isMixable, type Mixable, MixedList } from "./mixed.js";
import { Table } from "./table.js";

/** V8 makes a longer array a hash table, unless it grows to that length. */
const MAX_PRESIZED = 2 ** 25;

/** A list with one more item. A run of these costs constant time each, and the old list stays as it was. */
export function append(list: List, value: Value): List {
  return (list instanceof Dense && list.appendInPlace(value)) || appendByCopying(list, value);
}

/** A list with the item at an index in range replaced, at the same cost and with the same safety as `append`. */
export function replaceAt(list: List, index: number, value: Value): List {
  return (list instanceof Dense && list.replaceInPlace(index, value)) || replaceByCopying(list, index, value);
}

/** A table with each column changed. They must all end up with one length. */
export function mapColumns(table: Table, change: (column: List, position: number) => List): Table {
  return new Table(table.columns.withValues(new ValueList(table.columnLists.map(change))));
}

/** The items in a new array. */
export function toArray(list: List): Value[] {
  if (list instanceof ValueList) return list.toArray();
  if (list.length > SHORT_LIST) reserveValues(list.length, list instanceof IntList ? 16 : 40);
  const items = new Array<Value>(Math.min(list.length, MAX_PRESIZED));
  for (let i = 0; i < list.length; i++) items[i] = list.at(i);
  return items;
}

function appendByCopying(list: List, value: Value): List {
  if (list instanceof Table && list.fits(value)) {
    return mapColumns(list, (column, position) => append(column, value.values.at(position)));
  }
  if (list.length <= SHORT_LIST) {
    const items = toArray(list);
    items.push(value);
    return listOf(items);
  }
  const storage = storageFor(list, value);
  if (storage instanceof MixedList) return storage.edited(value as Mixable, appendToDense);
  return appendToDense(storage, value);
}

function replaceByCopying(list: List, index: number, value: Value): List {
  if (list instanceof Table && list.fits(value)) {
    return mapColumns(list, (column, position) => replaceAt(column, index, value.values.at(position)));
  }
  if (list.length <= SHORT_LIST) {
    const items = toArray(list);
    items[index] = value;
    return listOf(items);
  }
  const storage = storageFor(list, value);
  if (!(storage instanceof MixedList)) return replaceInDense(storage, index, value);
  return storage.edited(value as Mixable, (part, item) => replaceInDense(part, index, item));
}

function appendToDense(list: AnyDense, value: Value): List {
  const capacity = roomFor(list.length + 1, Math.ceil(list.length * 1.5) + 16);
  return list.appendInPlace(value) ?? (list.editableCopy(capacity).appendInPlace(value) as List);
}

function replaceInDense(list: AnyDense, index: number, value: Value): List {
  // Spare room, so that a loop that both replaces and appends does not copy for each in turn.
  const capacity = roomFor(list.length, list.length + (list.length >> 4));
  return list.replaceInPlace(index, value) ?? (list.editableCopy(capacity).replaceInPlace(index, value) as List);
}

/** The same items in the tightest editable storage that could also hold `value`. */
function storageFor(list: List, value: Value): AnyDense | MixedList {
  const packed = mayPackWith(list, value) ? makeList(list.length, (i) => list.at(i)) : list;
  if (isTyped(packed) && packed.fits(value)) return packed;
  if (isMixable(value)) {
    if (packed instanceof MixedList) return packed;
    if (packed instanceof IntList || packed instanceof RealList) return MixedList.of(packed);
  }
  return list instanceof ValueList ? list : new ValueList(toArray(list));
}

/** Whether boxed items are worth a try at unboxing. */
function mayPackWith(list: List, value: Value): boolean {
  if (isTyped(list) || list instanceof MixedList || list.weight !== list.length) return false;
  return typeof value === "boolean" ? typeof list.at(0) === "boolean" : isMixable(value) && isMixable(list.at(0));
}
