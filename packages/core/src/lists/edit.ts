import { ValueList } from "../storage/boxed.js";
import { allocate, widthFor } from "../storage/buffers.js";
import { settled } from "../storage/deferred.js";
import { type List, MAX_PRESIZED, MODEST_LIST, SHORT_LIST, weightOf } from "../storage/list.js";
import { editableNumbers, joinNumbers } from "../storage/numbers.js";
import { Spelled, spellingsOf } from "../storage/spelled.js";
import { mapColumns, Table } from "../storage/table.js";
import { MAX_TUPLE } from "../storage/tuple.js";
import type { Numbers } from "../storage/views.js";
import { reserveValues } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import { isDict, type Value } from "../values/value.js";
import { listOf } from "./builder.js";
import { numbersOf } from "./columns.js";
import { roomFor } from "./number-builder.js";

/** A shorter list is often one that a search extends in several ways, and a copy for each is then cheapest. */
const LIKELY_TO_GROW = 14;
const FEW_ROW_EDITS = 64;
const MOST_BOXED_CELLS = 2 ** 20;

/** A list with one more item. A run of these costs constant time each, and the old list stays as it was. */
export function append(list: List, value: Value): List {
  return list.appendInPlace(value) ?? appendByCopying(list, value);
}

/** The same for a list that may be one that a `SoleHolder` holds. */
export function appendAlone(list: List, value: Value, isAlone: boolean): List {
  if (isAlone && list.grow(value)) return list;
  const appended = list.appendInPlace(value);
  if (appended) return appended;
  // Nothing has looked at it whole since its last edit, so it is likely to go on growing.
  return isAlone && list.length < MODEST_LIST && !isDict(value)
    ? appendWithRoom(list, value)
    : appendByCopying(list, value);
}

/** The same for an item in front. */
export function prepend(list: List, value: Value): List {
  return list.prependInPlace(value) ?? prependByCopying(list, value);
}

/** A list with the item at an index in range replaced, at the same cost and with the same safety as `append`. */
export function replaceAt(list: List, index: number, value: Value): List {
  return list.replaceInPlace(index, value) ?? replaceByCopying(list, index, value);
}

/** The same for a list that `replaceAt` has just given and nothing else has seen, which spares making another. */
export function replaceAgain(list: List, index: number, value: Value): List {
  return list.claimItem(index) && list.overwrite(index, value) ? list : replaceAt(list, index, value);
}

/** The items in a new array. */
export function toArray(list: List): Value[] {
  if (list instanceof ValueList) return list.toArray();
  if (list.length > MODEST_LIST) reserveValues(list.length, list.storedNumberType === "int" ? 16 : 40);
  const items = new Array<Value>(Math.min(list.length, MAX_PRESIZED));
  for (let i = 0; i < list.length; i++) items[i] = list.at(i);
  return items;
}

function appendByCopying(list: List, value: Value): List {
  if (list.viewSpelled()) return editSpelled(list, value, null, append);
  if (isCopiedWhole(list, value)) {
    if (list.length === LIKELY_TO_GROW && list instanceof ValueList && !isDict(value))
      return appendWithRoom(list, value);
    const items = withItem(list, list.length, value);
    const staysBoxed = items.length > MAX_TUPLE && items.length <= MODEST_LIST && !isDict(items[0]);
    return staysBoxed ? new ValueList(items, items.length, undefined, list.weight + weightOf(value)) : listOf(items);
  }
  if (list instanceof Table && list.fits(value)) {
    return editRow(list, value.values, append);
  }
  const capacity = roomFor(list.length + 1, Math.ceil(list.length * 1.5) + 16);
  return editableCopy(list, value, capacity).appendInPlace(value) as List;
}

/** For a list that is too short to be worth a typed array. */
function appendWithRoom(list: List, value: Value): List {
  const boxed = list instanceof ValueList ? list : new ValueList(toArray(list));
  return boxed.editableCopy(roomFor(list.length + 1, MODEST_LIST), 0).appendInPlace(value) as List;
}

function prependByCopying(list: List, value: Value): List {
  if (list.viewSpelled()) return editSpelled(list, value, null, prepend);
  if (isCopiedWhole(list, value)) return listOf(withItem(list, 0, value));
  if (list instanceof Table && list.fits(value)) {
    return editRow(list, value.values, prepend);
  }
  // Room at the end too, so that a list that grows both ways does not copy for each in turn.
  const capacity = roomFor(list.length + 1, Math.ceil(list.length * 1.75) + 32);
  const offset = Math.ceil(((capacity - list.length) * 2) / 3);
  return editableCopy(list, value, capacity, offset).prependInPlace(value) as List;
}

function replaceByCopying(list: List, index: number, value: Value): List {
  if (list.viewSpelled()) return editSpelled(list, value, null, replacing(index));
  if (isCopiedWhole(list, value)) {
    const items = toArray(list);
    const weight = list.weight - weightOf(items[index]) + weightOf(value);
    items[index] = value;
    return new ValueList(items, items.length, undefined, weight);
  }
  if (list instanceof Table && list.fits(value) && !isUsedAsRecords(list)) {
    const edited = editRow(list, value.values, replacing(index));
    edited.rowEdits = list.rowEdits + 1;
    return edited;
  }
  // Spare room, so that a loop that both replaces and appends does not copy for each in turn.
  const capacity = roomFor(list.length, list.length + (list.length >> 4));
  return editableCopy(list, value, capacity).replaceInPlace(index, value) as List;
}

type Edit = (list: List, item: Value) => List;

function replacing(index: number): Edit {
  return (list, item) => replaceAt(list, index, item);
}

/** Replacing a row costs an edit of every column, so a table that is used only by its rows is better as a list of them. */
function isUsedAsRecords({ rowEdits, length, columnLists }: Table): boolean {
  return rowEdits > FEW_ROW_EDITS + length / 4 && length * columnLists.length <= MOST_BOXED_CELLS;
}

function editRow(table: Table, cells: List, edit: Edit): Table {
  const spellings = cells.viewSpelled()?.spellings;
  return mapColumns(table, (column, position) => {
    const spelling = spellings?.at(position) ?? null;
    const cell = cells.at(position);
    return spelling === null ? edit(column, cell) : editSpelled(column, cell, spelling, edit);
  });
}

/** The other items keep their spellings. */
function editSpelled(list: List, item: Value, spelling: Value, edit: Edit): List {
  const { values, spellings } = list.viewSpelled() ?? { values: list, spellings: spellingsOf(list) };
  return new Spelled(edit(values, item), edit(spellings, spelling));
}

/** Whether a plain copy is cheaper than keeping a journal. Rows are better edited by column. */
function isCopiedWhole(list: List, value: Value): boolean {
  return list.length <= SHORT_LIST || (list.length <= MODEST_LIST && !(list instanceof Table && list.fits(value)));
}

/** The items in a new array of just the right size, with one more at an index. */
function withItem(list: List, index: number, value: Value): Value[] {
  const items = new Array<Value>(list.length + 1);
  for (let i = 0; i < index; i++) items[i] = list.at(i);
  items[index] = value;
  for (let i = index; i < list.length; i++) items[i + 1] = list.at(i);
  return items;
}

/** The same items in the tightest editable storage that could also hold `value`. */
function editableCopy(deferred: List, value: Value, capacity: number, offset = 0): List {
  const list = settled(deferred);
  const room = roomForItem(value);
  const numbers = room && numbersOf(list);
  const joined = numbers && joinNumbers([numbers, room], capacity, offset);
  if (joined) return editableNumbers(joined, list.length, offset);
  return (list instanceof ValueList ? list : new ValueList(toArray(list))).editableCopy(capacity, offset);
}

/** No items, of a type and width that would hold the value. */
function roomForItem(value: Value): Numbers | undefined {
  if (typeof value === "number") return { type: "int", data: allocate(widthFor(value), 0) };
  if (typeof value === "boolean") return { type: "bool", data: allocate(1, 0) };
  if (value instanceof Real) return { type: "real", data: allocate(8, 0) };
  return value === null ? { type: "int", data: allocate(1, 0), tags: new Uint8Array(0) } : undefined;
}
