import { ValueList } from "../storage/boxed.js";
import { allocateCodes, gatherArray, trueIndices } from "../storage/buffers.js";
import { Counting } from "../storage/counting.js";
import { Deferred } from "../storage/deferred.js";
import { type List, MODEST_LIST, SHORT_LIST } from "../storage/list.js";
import { carrying } from "../storage/spelled.js";
import { mapColumns, Table } from "../storage/table.js";
import { MAX_TUPLE, Tuple, tupleOf } from "../storage/tuple.js";
import { Typed } from "../storage/typed.js";
import type { NumberArray } from "../storage/views.js";
import { checkItems } from "../supervisor.js";
import { withoutRows } from "../tables/rows.js";
import type { Value } from "../values/value.js";
import { listOf, makeList } from "./builder.js";
import { listOfCodes } from "./columns.js";

/** Fewer rows than this are moved at once. So is a small share of a table, which should not keep the rest alive. */
const WORTH_DEFERRING = 256;
const DEFERRED_SHARE = 1 / 16;
/** Taking each item about this many times over is done by codes. */
const WORTH_CODING = 4;

/** The items from `start` up to `end`, both in range. A run of drops from either end costs only what is dropped. */
export function slice(list: List, start: number, end: number): List {
  const count = end - start;
  if (count === list.length) return list;
  if (count === 0) return withoutRows(list);
  if (list.viewSpelled()) return sliceSpelled(list, start, end);
  if (count <= MAX_TUPLE) return sliceFew(list, start, count);
  if (count > SHORT_LIST) {
    if (list instanceof Table) return mapColumns(list, (column) => slice(column, start, end));
    const stored = list.sliceStored(start, end);
    if (stored) return stored;
  }
  const part = makeList(count, (i) => list.at(start + i));
  // Whoever takes most of a list is likely to take most of that next.
  return count > MODEST_LIST && count * 2 >= list.length && part instanceof ValueList ? part.shareable() : part;
}

/**
 * The items at these indices, all in range. A table's columns are gathered when they are first read, so do not change
 * the indices afterwards.
 */
export function gather(list: List, indices: ArrayLike<number>): List {
  const count = indices.length;
  if (count === 0) return withoutRows(list);
  if (list.viewSpelled()) return gatherSpelled(list, indices);
  if (count > SHORT_LIST) {
    if (list instanceof Table) return gatherRows(list, indices);
    const isRepeated = count >= WORTH_CODING * list.length && count >= WORTH_DEFERRING;
    if (isRepeated && !list.viewCodes() && (list.length <= SHORT_LIST || !list.storedNumberType)) {
      const codes = allocateCodes(count, list.length);
      codes.set(indices);
      return listOfCodes({ codes, values: list });
    }
    const stored = list.gatherStored(indices);
    if (stored) return stored;
  }
  return makeList(count, (i) => list.at(indices[i]));
}

/** The items whose place in `mask`, a list of as many booleans, is true. */
export function compress(list: List, mask: List): List {
  if (list.length <= MODEST_LIST && isPlain(list)) return compressFew(list, mask);
  const flags = (mask.viewNumbers()?.data as Uint8Array | undefined) ?? Uint8Array.from(mask, Number);
  if (list instanceof Typed && list.length >= WORTH_DEFERRING) return list.compressed(flags);
  const indices = trueIndices(flags);
  return indices.length === list.length ? list : gather(list, indices);
}

/** Whether a list of some of the items is all that a part of it needs to be. */
export function isPlain(list: List): boolean {
  return list instanceof Tuple || list instanceof ValueList || list instanceof Typed || list instanceof Counting;
}

function compressFew(list: List, mask: List): List {
  let count = 0;
  for (let i = 0; i < mask.length; i++) if (mask.at(i)) count++;
  if (count === list.length) return list;
  if (count === 0) return withoutRows(list);
  const items = new Array<Value>(count);
  for (let i = 0, kept = 0; kept < count; i++) if (mask.at(i)) items[kept++] = list.at(i);
  return listOf(items);
}

function sliceFew(list: List, start: number, count: number): List {
  const first = list.at(start);
  const second = count > 1 ? list.at(start + 1) : 0;
  return tupleOf(count, first, second, count > 2 ? list.at(start + 2) : 0, count > 3 ? list.at(start + 3) : 0);
}

function sliceSpelled(list: List, start: number, end: number): List {
  return carrying(list, (part) => slice(part, start, end));
}

function gatherSpelled(list: List, indices: ArrayLike<number>): List {
  return carrying(list, (part) => gather(part, indices));
}

/** Some of a column's items. A few can be read without gathering the rest. */
class Gathered extends Deferred {
  constructor(public plan: { readonly source: List; readonly indices: ArrayLike<number> } | undefined) {
    super(plan?.indices.length ?? 0);
  }

  override at(index: number): Value {
    const { plan } = this;
    return plan ? plan.source.at(plan.indices[index]) : this.column.at(index);
  }

  override sliceStored(start: number, end: number): List | undefined {
    const { plan } = this;
    if (!plan || !isNumberArray(plan.indices)) return super.sliceStored(start, end);
    return gatherColumn(plan.source, plan.indices.subarray(start, end));
  }

  protected make(): List {
    const { source, indices } = this.plan as NonNullable<Gathered["plan"]>;
    const column = gather(source, indices);
    this.plan = undefined;
    return column;
  }
}

function gatherRows(table: Table, indices: ArrayLike<number>): Table {
  checkItems(indices.length * table.columnLists.length);
  // Columns that wait for the same rows go on sharing their indices.
  const composed = new Map<ArrayLike<number>, NumberArray>();
  const move = (column: List): List => {
    const plan = column instanceof Gathered ? column.plan : undefined;
    if (!plan || !isNumberArray(plan.indices)) return gatherColumn(column, indices);
    const through = composed.get(plan.indices) ?? gatherArray(plan.indices, indices);
    composed.set(plan.indices, through);
    return gatherColumn(plan.source, through);
  };
  return mapColumns(table, (column) => carrying(column, move));
}

function gatherColumn(source: List, indices: ArrayLike<number>): List {
  const isWorthIt = indices.length >= Math.max(WORTH_DEFERRING, source.length * DEFERRED_SHARE);
  return isWorthIt && source.weight === source.length ? new Gathered({ source, indices }) : gather(source, indices);
}

function isNumberArray(indices: ArrayLike<number>): indices is NumberArray {
  return ArrayBuffer.isView(indices);
}
