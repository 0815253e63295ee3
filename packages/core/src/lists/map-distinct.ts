import { Groups } from "../distinct/groups.js";
import { integerSlots } from "../distinct/slots.js";
import { inRow } from "../errors.js";
import { allocateIndices } from "../storage/buffers.js";
import { List } from "../storage/list.js";
import type { Indices } from "../storage/views.js";
import { Stream } from "../values/stream.js";
import type { Value } from "../values/value.js";
import { numberSlices } from "../vectors/string-codes.js";
import { makeList } from "./builder.js";
import { makeRows, mapRows } from "./by-row.js";
import { listOfCodes } from "./columns.js";
import { gather } from "./rearrange.js";

/** A shorter list of integers, or of the pieces of a text, is not worth a look for repeats. */
const MANY_INTEGERS = 1024;
const MANY_STRINGS = 2 ** 14;

/** Applies `change` to every atom of nested lists, and lazily to those of a stream. */
export function mapAtoms(value: Value, change: (atom: Value) => Value): Value {
  if (value instanceof List) return makeRows(value.length, (i) => mapAtoms(value.at(i), change));
  return value instanceof Stream ? mapRows(value, (item) => mapAtoms(item, change)) : change(value);
}

/**
 * As `mapAtoms`, for a `change` that always gives the same for the same atom. Where a list's items repeat, it is
 * called once for each different one, in order of first appearance.
 */
export function mapDistinct(value: Value, change: (atom: Value) => Value): Value {
  return value instanceof List || value instanceof Stream ? mapItems(value, change) : change(value);
}

/** It is apart so that no closure is made for an atom. */
function mapItems(items: List | Stream, change: (atom: Value) => Value): Value {
  const each = (item: Value): Value => mapDistinct(item, change);
  if (items instanceof Stream) return mapRows(items, each);
  return mapRepeated(items, each) ?? makeRows(items.length, (i) => each(items.at(i)));
}

/** `change` of each item, if the items are known to repeat. */
export function mapRepeated(list: List, change: (item: Value) => Value): List | undefined {
  const coded = list.viewCodes();
  if (coded) return mapSlots(list, coded.codes, coded.values.length, change);
  const slices = list.length >= MANY_STRINGS ? list.viewSlices() : undefined;
  const strings = slices && numberSlices(slices);
  if (strings)
    return strings.firsts.length <= list.length / 2
      ? mapSlots(list, strings.ids, strings.firsts.length, change)
      : undefined;
  const integers = list.length >= MANY_INTEGERS && list.storedNumberType === "int" ? list.viewNumbers() : undefined;
  const found = integers && integerSlots(integers);
  return found && found.count <= list.length / 4 ? mapSlots(list, found.slots, found.count, change) : undefined;
}

function mapSlots(list: List, slots: Indices, count: number, change: (item: Value) => Value): List {
  const { firsts } = new Groups({ slots, count, used: count });
  const results = makeList(firsts.length, (id) => {
    try {
      return change(list.at(firsts[id]));
    } catch (thrown) {
      throw inRow(thrown, firsts[id]);
    }
  });
  // A slot that no item has takes the first result, and is never read.
  const ids = allocateIndices(count);
  for (let id = 0; id < firsts.length; id++) ids[slots[firsts[id]]] = id;
  return listOfCodes({ codes: slots, values: gather(results, ids) });
}
