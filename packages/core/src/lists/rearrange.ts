import { checkItems, reserveNumbers } from "../supervisor.js";
import { ListBuilder, listOf, makeList, SHORT_LIST } from "./builder.js";
import { allocateBytes, allocateNumbers, BoolList, IntList, isTyped, RealList, type TypedList } from "./dense.js";
import { append, mapColumns } from "./edit.js";
import type { List } from "./list.js";
import { MixedList } from "./mixed.js";
import { sameLayout, Table } from "./table.js";
import { TextSlices } from "./text-slices.js";

/** Taking less than this share of a list goes item by item, which leaves it editable in place. */
const SMALL_SHARE = 1 / 64;

/** The items from `start` up to `end`, both in range. */
export function slice(list: List, start: number, end: number): List {
  const count = end - start;
  if (count === list.length) return list;
  if (count > SHORT_LIST) {
    if (list instanceof Table) return mapColumns(list, (column) => slice(column, start, end));
    if (list instanceof TextSlices) return new TextSlices(list.text, list.bounds.subarray(2 * start, 2 * end));
    if (list instanceof BoolList) return list.like(part(list.data, start, end));
    if (list instanceof IntList || list instanceof RealList) return list.like(part(list.data, start, end));
  }
  return makeList(count, (i) => list.at(start + i));
}

/** The items at these indices, all in range. */
export function select(list: List, indices: ArrayLike<number>): List {
  const count = indices.length;
  if (count > SHORT_LIST) {
    if (list instanceof Table) return mapColumns(list, (column) => select(column, indices));
    if (list instanceof TextSlices) return selectSlices(list, indices);
    if (list instanceof MixedList) {
      return new MixedList(gatherNumbers(list.numbers, indices), gatherBytes(list.tags, indices));
    }
    if (isTyped(list) && count > list.length * SMALL_SHARE) {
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
  if (isTyped(first) && parts.every((list): list is TypedList => list.constructor === first.constructor)) {
    return first instanceof BoolList
      ? first.like(fill(allocateBytes(length), parts))
      : first.like(fill(allocateNumbers(length), parts));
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

/** Most of a buffer is shared; a small part is copied, so that it does not keep the rest alive. */
function part<Items extends Float64Array | Uint8Array>(items: Items, start: number, end: number): Items {
  const bytes = (end - start) * items.BYTES_PER_ELEMENT;
  if (end - start > 64 && bytes * 2 >= items.buffer.byteLength) return items.subarray(start, end) as Items;
  reserveNumbers(end - start, items.BYTES_PER_ELEMENT);
  return items.slice(start, end) as Items;
}

function fill<Items extends Float64Array | Uint8Array>(target: Items, parts: readonly TypedList[]): Items {
  let offset = 0;
  for (const list of parts) {
    target.set(list.data, offset);
    offset += list.length;
  }
  return target;
}

// These two are alike on purpose: a loop that sees one kind of array is several times faster.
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

function selectSlices({ text, bounds }: TextSlices, indices: ArrayLike<number>): TextSlices {
  reserveNumbers(indices.length);
  const chosen = new Int32Array(indices.length * 2);
  for (let i = 0; i < indices.length; i++) {
    chosen[2 * i] = bounds[2 * indices[i]];
    chosen[2 * i + 1] = bounds[2 * indices[i] + 1];
  }
  return new TextSlices(text, chosen);
}
