import { ValueList } from "../storage/boxed.js";
import { allocateCodes } from "../storage/buffers.js";
import { SMALL_SHARE } from "../storage/dense.js";
import { type List, MODEST_LIST, SHORT_LIST, totalLength } from "../storage/list.js";
import { joinNumbers, listOfNumbers } from "../storage/numbers.js";
import { Spelled, spellingsOf, withoutSpellings } from "../storage/spelled.js";
import { mapColumns, sameLayout, Table } from "../storage/table.js";
import { Tuple } from "../storage/tuple.js";
import type { Numbers } from "../storage/views.js";
import { checkItems } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { ListBuilder, listOf } from "./builder.js";
import { listOfCodes, numbersOf } from "./columns.js";
import { append, prepend } from "./edit.js";

/** The items of all these lists. Adding a few at either end of a long list costs only those few. */
export function concatenate(lists: readonly List[]): List {
  const few = joinFew(lists);
  if (few) return few;
  const parts = lists.filter((list) => list.length > 0);
  if (parts.length <= 1) return parts[0] ?? lists.find((list) => list instanceof Table) ?? listOf([]);
  checkItems(parts.reduce((weight, list) => weight + list.weight, 0));
  if (parts.some(isSpelled)) return joinSpelled(parts, concatenate);
  const length = totalLength(parts);
  let longest = 0;
  for (let i = 1; i < parts.length; i++) if (parts[i].length > parts[longest].length) longest = i;
  let result = parts[longest];
  if (length - result.length > Math.max(1, result.length * SMALL_SHARE)) return joined(parts);
  for (let part = longest - 1; part >= 0; part--) {
    for (let i = parts[part].length - 1; i >= 0; i--) result = prepend(result, parts[part].at(i));
  }
  for (let part = longest + 1; part < parts.length; part++) {
    for (let i = 0; i < parts[part].length; i++) result = append(result, parts[part].at(i));
  }
  return result;
}

/** The same in a storage of its own, for lists that will be read and not edited. */
export function joined(parts: readonly List[]): List {
  if (parts.some(isSpelled)) return joinSpelled(parts, joined);
  const length = totalLength(parts);
  const mayBeStored = length > SHORT_LIST * parts.length && (length > MODEST_LIST || parts[0] instanceof Table);
  const stored = mayBeStored ? (joinTables(parts) ?? joinAsNumbers(parts) ?? joinAsCodes(parts, length)) : undefined;
  if (stored) return stored;
  const builder = new ListBuilder(length);
  for (const list of parts) for (let i = 0; i < list.length; i++) builder.push(list.at(i));
  return builder.finish();
}

/** Short lists with no storage to keep, whose items are copied sooner than anything is found out about them. */
function joinFew(lists: readonly List[]): List | undefined {
  let length = 0;
  for (const list of lists) {
    length += list.length;
    if (length > MODEST_LIST || !(list instanceof Tuple || list instanceof ValueList)) return undefined;
  }
  const items = new Array<Value>(length);
  let place = 0;
  for (const list of lists) for (let i = 0; i < list.length; i++) items[place++] = list.at(i);
  return listOf(items);
}

function isSpelled(list: List): boolean {
  return list.viewSpelled() !== undefined;
}

function joinSpelled(parts: readonly List[], join: (parts: readonly List[]) => List): List {
  return new Spelled(join(parts.map(withoutSpellings)), join(parts.map(spellingsOf)));
}

function joinTables(parts: readonly List[]): List | undefined {
  const [first] = parts;
  const fitsFirst = (list: List): list is Table =>
    first instanceof Table && list instanceof Table && sameLayout(first.columns, list.columns);
  if (!parts.every(fitsFirst)) return undefined;
  return mapColumns(parts[0], (_, position) => joined(parts.map((table) => table.columnLists[position])));
}

function joinAsNumbers(parts: readonly List[]): List | undefined {
  const views: Numbers[] = [];
  for (const list of parts) {
    const view = numbersOf(list);
    if (!view) return undefined;
    views.push(view);
  }
  const numbers = joinNumbers(views);
  return numbers && listOfNumbers(numbers);
}

/** A part that has no codes brings its items as values of their own. */
function joinAsCodes(parts: readonly List[], length: number): List | undefined {
  const views = parts.map((list) => list.viewCodes());
  const starts = new Map<List, number>();
  let count = 0;
  for (const [i, list] of parts.entries()) {
    const values = views[i]?.values ?? list;
    if (starts.has(values)) continue;
    starts.set(values, count);
    count += values.length;
  }
  if (count > length / 2 || !views.some(Boolean)) return undefined;
  const codes = allocateCodes(length, count);
  let place = 0;
  for (const [i, list] of parts.entries()) {
    const own = views[i]?.codes;
    const start = starts.get(views[i]?.values ?? list) as number;
    for (let k = 0; k < list.length; k++) codes[place++] = start + (own ? own[k] : k);
  }
  return listOfCodes({ codes, values: joined([...starts.keys()]) });
}
