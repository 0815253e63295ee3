import { allocate, allocateCodes, widthOf } from "../storage/buffers.js";
import { type List, MODEST_LIST, SHORT_LIST } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import { carrying } from "../storage/spelled.js";
import { mapColumns, Table } from "../storage/table.js";
import type { NumberArray } from "../storage/views.js";
import { checkItems } from "../supervisor.js";
import { makeList } from "./builder.js";
import { numbersOf } from "./columns.js";
import { gather, slice } from "./rearrange.js";

/** `count` items of a list that is not empty, from the index `start` on, going round as often as that takes. */
export function cycle(list: List, start: number, count: number): List {
  const { length } = list;
  if (start + count <= length) return slice(list, start, start + count);
  checkItems(Math.max(count, Math.floor(count / length) * list.weight));
  if (list.viewSpelled()) return carrying(list, (part) => cycle(part, start, count));
  if (count <= (list instanceof Table ? SHORT_LIST : MODEST_LIST)) {
    return makeList(count, (i) => list.at((start + i) % length));
  }
  if (list instanceof Table) return mapColumns(list, (column) => cycle(column, start, count));
  const numbers = numbersOf(list);
  if (numbers) {
    const { type, data, tags } = numbers;
    return listOfNumbers({ type, data: tiled(data, start, count), tags: tags && tiled(tags, start, count) });
  }
  const indices = allocateCodes(length, length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return gather(list, tiled(indices, start, count));
}

function tiled<Items extends NumberArray>(pattern: Items, start: number, count: number): Items {
  const target = allocate(widthOf(pattern), count) as Items;
  if (pattern.length === 1) return target.fill(pattern[0]) as Items;
  const head = pattern.subarray(start, start + count);
  target.set(head);
  target.set(pattern.subarray(0, Math.min(start, count - head.length)), head.length);
  for (let filled = pattern.length; filled < count; filled *= 2) target.copyWithin(filled, 0, filled);
  return target;
}
