// Items are dealt out to their groups in one pass over the list. Collecting each group in turn would jump all over it.

import { reserveValues } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { listOf, makeList, SHORT_LIST } from "./builder.js";
import { allocateIndices } from "./classes.js";
import { allocateNumbers, IntList, RealList, ValueList } from "./dense.js";
import { mapColumns } from "./edit.js";
import type { List } from "./list.js";
import { sameKind, select } from "./rearrange.js";
import { Table } from "./table.js";

/** A list of groups: item `i` goes to group `ids[i]`, in order. `sizes` says how many each group gets. */
export function partition(list: List, ids: Int32Array, sizes: Int32Array): List {
  const areMostlyShort = sizes.length * SHORT_LIST >= list.length;
  if (areMostlyShort) return partitionByIndex(list, ids, sizes);
  if (list instanceof IntList || list instanceof RealList) return partitionNumbers(list, ids, sizes);
  if (list instanceof ValueList) return partitionValues(list, ids, sizes);
  if (!(list instanceof Table)) return partitionByIndex(list, ids, sizes);
  const columns = list.columnLists.map((column) => partition(column, ids, sizes));
  return makeList(sizes.length, (id) => mapColumns(list, (_, position) => columns[position].at(id) as List));
}

function partitionNumbers(list: IntList | RealList, ids: Int32Array, sizes: Int32Array): List {
  const { data } = list;
  const ends = startsOf(sizes);
  const dealt = allocateNumbers(data.length);
  for (let i = 0; i < data.length; i++) dealt[ends[ids[i]]++] = data[i];
  return makeList(sizes.length, (id) => list.like(dealt.subarray(ends[id] - sizes[id], ends[id])));
}

function partitionValues(list: ValueList, ids: Int32Array, sizes: Int32Array): List {
  const { data } = list;
  reserveValues(data.length);
  const groups = Array.from(sizes, (size) => new Array<Value>(size));
  const filled = allocateIndices(sizes.length);
  for (let i = 0; i < data.length; i++) groups[ids[i]][filled[ids[i]]++] = data[i];
  return listOf(groups.map((items) => sameKind(list, items)));
}

function partitionByIndex(list: List, ids: Int32Array, sizes: Int32Array): List {
  const ends = startsOf(sizes);
  const order = allocateIndices(ids.length);
  for (let i = 0; i < ids.length; i++) order[ends[ids[i]]++] = i;
  return makeList(sizes.length, (id) => {
    const start = ends[id] - sizes[id];
    if (sizes[id] > SHORT_LIST) return select(list, order.subarray(start, ends[id]));
    return makeList(sizes[id], (i) => list.at(order[start + i]));
  });
}

/** Where each group starts when they lie end to end. Dealing moves each start along to the group's end. */
function startsOf(sizes: Int32Array): Int32Array {
  const starts = allocateIndices(sizes.length);
  for (let id = 1; id < sizes.length; id++) starts[id] = starts[id - 1] + sizes[id - 1];
  return starts;
}
