import { checkItems } from "../supervisor.js";
import { listOf, makeList, SHORT_LIST } from "./builder.js";
import { allocateBytes, allocateNumbers, BoolList, IntList, RealList } from "./dense.js";
import { mapColumns } from "./edit.js";
import type { List } from "./list.js";
import { MixedList } from "./mixed.js";
import { slice } from "./rearrange.js";
import { Table } from "./table.js";

/** `count` items of a list that is not empty, from the index `start` on, going round as often as that takes. */
export function cycle(list: List, start: number, count: number): List {
  const { length } = list;
  if (start + count <= length) return slice(list, start, start + count);
  checkItems(Math.max(count, Math.floor(count / length) * list.weight));
  if (count <= SHORT_LIST) return makeList(count, (i) => list.at((start + i) % length));
  if (list instanceof Table) return mapColumns(list, (column) => cycle(column, start, count));
  if (list instanceof BoolList) return list.like(tile(allocateBytes(count), list.data, start));
  if (list instanceof IntList || list instanceof RealList)
    return list.like(tile(allocateNumbers(count), list.data, start));
  if (list instanceof MixedList) {
    return new MixedList(
      tile(allocateNumbers(count), list.numbers, start),
      tile(allocateBytes(count), list.tags, start),
    );
  }
  // Only a longer list gets its tightest storage, so a short one first goes round until it is one.
  if (length <= SHORT_LIST) {
    const rounds = Math.floor(SHORT_LIST / length) + 1;
    return cycle(listOf(Array.from({ length: rounds * length }, (_, i) => list.at(i % length))), start, count);
  }
  return makeList(count, (i) => list.at((start + i) % length));
}

function tile<Items extends Float64Array | Uint8Array>(target: Items, pattern: Items, start: number): Items {
  const head = pattern.subarray(start, start + target.length);
  target.set(head);
  target.set(pattern.subarray(0, Math.min(start, target.length - head.length)), head.length);
  for (let filled = pattern.length; filled < target.length; filled *= 2) target.copyWithin(filled, 0, filled);
  return target;
}
