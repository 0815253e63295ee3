import { checkItems, reserveNumbers, reserveValues } from "../supervisor.js";
import { type Numeric, toDouble } from "../values/numbers.js";
import type { Value } from "../values/value.js";
import { ListBuilder, listOf, makeList, SHORT_LIST } from "./builder.js";
import {
  type AnyDense,
  allocateBytes,
  allocateNumbers,
  BoolList,
  Dense,
  IntList,
  isTyped,
  RealList,
  type TypedList,
  ValueList,
} from "./dense.js";
import { append, mapColumns } from "./edit.js";
import type { List } from "./list.js";
import { MixedList } from "./mixed.js";
import { sameLayout, Table } from "./table.js";
import { TextSlices } from "./text-slices.js";

/** Taking less than this share of a list goes item by item, which leaves it editable in place. */
const SMALL_SHARE = 1 / 64;

/** The items from `start` up to `end`, both in range. Dropping the last few and appending again never copies. */
export function slice(list: List, start: number, end: number): List {
  const count = end - start;
  if (count === list.length) return list;
  if (count > SHORT_LIST) {
    if (list instanceof Table) return mapColumns(list, (column) => slice(column, start, end));
    if (list instanceof TextSlices) return new TextSlices(list.text, list.bounds.subarray(2 * start, 2 * end));
    const popped = start === 0 && list.length - end <= SHORT_LIST ? shorten(list, count) : undefined;
    if (popped) return popped;
    if (mayReadWhole(list, count)) {
      if (list instanceof BoolList) return list.like(part(list.data, start, end));
      if (list instanceof IntList || list instanceof RealList) return list.like(part(list.data, start, end));
      reserveValues(count);
      return sameKind(list, list.data.slice(start, end));
    }
  }
  return makeList(count, (i) => list.at(start + i));
}

/** The items at these indices, all in range. */
export function select(list: List, indices: ArrayLike<number>): List {
  const count = indices.length;
  if (count > SHORT_LIST) {
    if (list instanceof Table) return selectRows(list, indices);
    if (list instanceof TextSlices) return selectSlices(list, indices);
    if (list instanceof MixedList && count > list.length * SMALL_SHARE) {
      return new MixedList(gatherNumbers(list.numbers, indices), gatherBytes(list.tags, indices));
    }
    if (mayReadWhole(list, count)) {
      if (list instanceof ValueList) return sameKind(list, gatherValues(list.data, indices));
      return list instanceof BoolList
        ? list.like(gatherBytes(list.data, indices))
        : list.like(gatherNumbers(list.data, indices));
    }
  }
  return makeList(count, (i) => list.at(indices[i]));
}

/** The items whose place in `mask`, a list of as many booleans, is true. */
export function compress(list: List, mask: List): List {
  const flags = mask instanceof BoolList ? mask.data : Uint8Array.from(mask, Number);
  reserveNumbers(flags.length, 4);
  const indices = new Int32Array(flags.length + 1);
  let count = 0;
  for (let i = 0; i < flags.length; i++) {
    indices[count] = i;
    count += flags[i];
  }
  return select(list, indices.subarray(0, count));
}

/** The items of all these lists. Adding a few to a long list costs only those few. */
export function concatenate(lists: readonly List[]): List {
  const parts = lists.filter((list) => list.length > 0);
  if (parts.length <= 1) return parts[0] ?? listOf([]);
  checkItems(parts.reduce((weight, list) => weight + list.weight, 0));
  const length = parts.reduce((sum, list) => sum + list.length, 0);
  const [first] = parts;
  if (length - first.length <= Math.max(1, first.length * SMALL_SHARE)) {
    let result = first;
    for (const list of parts.slice(1)) for (let i = 0; i < list.length; i++) result = append(result, list.at(i));
    return result;
  }
  const model = parts.find((list) => isTyped(list));
  if (model && parts.every((list) => list.constructor === model.constructor || fitsItemByItem(list, model))) {
    return model instanceof BoolList
      ? model.like(fill(allocateBytes(length), parts))
      : model.like(fill(allocateNumbers(length), parts));
  }
  const fitsFirst = (list: List): list is Table =>
    first instanceof Table && list instanceof Table && sameLayout(first.columns, list.columns);
  if (parts.every(fitsFirst)) {
    return mapColumns(parts[0], (_, position) => concatenate(parts.map((table) => table.columnLists[position])));
  }
  const builder = new ListBuilder(length);
  for (const list of parts) for (let i = 0; i < list.length; i++) builder.push(list.at(i));
  return builder.finish();
}

/** Whether to take a list's whole buffer for `count` items, although the next edit will then have to copy it. */
function mayReadWhole(list: List, count: number): list is TypedList | ValueList {
  return list instanceof Dense && (!list.isBeingEdited || count > list.length * SMALL_SHARE);
}

function shorten(list: List, count: number): List | undefined {
  if (list instanceof MixedList)
    return list.withParts((items) => items.shortenInPlace(count) ?? copyStart(items, count));
  if (list instanceof ValueList) return list.shortenInPlace(count) ?? copyStart(list, count);
  // Otherwise a typed list shares its buffer by a view, without a copy.
  return isTyped(list) ? list.shortenInPlace(count) : undefined;
}

function copyStart(list: AnyDense, count: number): List {
  return list.editableCopy(list.length).shortenInPlace(count) as List;
}

/** Some of a list's items as a list. A flat list of strings needs no second look at each. */
export function sameKind(source: ValueList, items: Value[]): List {
  const isFlatText = typeof items[0] === "string" && source.weight === source.length;
  return isFlatText ? new ValueList(items, items.length, undefined, items.length) : listOf(items);
}

function fitsItemByItem(list: List, model: TypedList): boolean {
  if (list.length > SHORT_LIST || isTyped(list)) return false;
  for (let i = 0; i < list.length; i++) if (!model.fits(list.at(i))) return false;
  return true;
}

/** Most of a buffer is shared; a small part is copied, so that it does not keep the rest alive. */
function part<Items extends Float64Array | Uint8Array>(items: Items, start: number, end: number): Items {
  const bytes = (end - start) * items.BYTES_PER_ELEMENT;
  if (end - start > 64 && bytes * 2 >= items.buffer.byteLength) return items.subarray(start, end) as Items;
  reserveNumbers(end - start, items.BYTES_PER_ELEMENT);
  return items.slice(start, end) as Items;
}

function fill<Items extends Float64Array | Uint8Array>(target: Items, parts: readonly List[]): Items {
  let offset = 0;
  for (const list of parts) {
    if (isTyped(list)) target.set(list.data, offset);
    else for (let i = 0; i < list.length; i++) target[offset + i] = toDouble(list.at(i) as Numeric);
    offset += list.length;
  }
  return target;
}

// These three are alike on purpose: a loop that sees one kind of array is several times faster.
function gatherNumbers(source: Float64Array, indices: ArrayLike<number>): Float64Array {
  const result = allocateNumbers(indices.length);
  for (let i = 0; i < result.length; i++) result[i] = source[indices[i]];
  return result;
}

function gatherBytes(source: Uint8Array, indices: ArrayLike<number>): Uint8Array {
  const result = allocateBytes(indices.length);
  for (let i = 0; i < result.length; i++) result[i] = source[indices[i]];
  return result;
}

function gatherValues(source: readonly Value[], indices: ArrayLike<number>): Value[] {
  reserveValues(indices.length, 12);
  const result: Value[] = [];
  for (let i = 0; i < indices.length; i++) result.push(source[indices[i]]);
  return result;
}

function selectRows(table: Table, indices: ArrayLike<number>): Table {
  checkItems(indices.length * table.columnLists.length);
  return mapColumns(table, (column) => select(column, indices));
}

function selectSlices({ text, bounds }: TextSlices, indices: ArrayLike<number>): TextSlices {
  reserveNumbers(indices.length);
  const chosen = new Int32Array(indices.length * 2);
  for (let i = 0; i < indices.length; i++) {
    chosen[2 * i] = bounds[2 * indices[i]];
    chosen[2 * i + 1] = bounds[2 * indices[i] + 1];
  }
  return new TextSlices(text, chosen);
}
