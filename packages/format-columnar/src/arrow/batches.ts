// Turns the buffers of Arrow's arrays into lists.

import type { Column, DataType } from "@uwdata/flechette";
import { type List, listOf, makeList } from "@xs-lang/core";
import { allocateIndices, checkItems, joined } from "@xs-lang/core/internal";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { viewOf } from "../decompress.js";
import { listsOf, mapsOf, picked, rowsOf, withNulls } from "../values/nested.js";
import {
  booleanList,
  decimalList,
  doublesOf,
  halfFloat,
  integerList,
  realList,
  type Wholes,
} from "../values/numbers.js";
import { binaryList, packed, textList, uuidText } from "../values/texts.js";
import { type Clock, durationText, sharedDigits, type Ticks, timeList, UNITS } from "../values/times.js";
import { arrowLibrary } from "./library.js";

/** What the library's classes of batch have between them. */
export interface Batch {
  readonly length: number;
  readonly nullCount: number;
  readonly validity: Uint8Array | undefined;
  readonly values: Wholes;
  readonly offsets: Wholes;
  readonly sizes: Wholes;
  readonly children: readonly Batch[];
  readonly typeIds: Int8Array;
  readonly dictionary: Column<unknown>;
  value(index: number): unknown;
}

const TIME_UNITS = [UNITS.second, UNITS.milli, UNITS.micro, UNITS.nano];

export function batchesOf(column: Column<unknown>): readonly Batch[] {
  return column.data as unknown as readonly Batch[];
}

/** How a column counts time, if it does. */
export function clockOf(type: DataType): Clock | undefined {
  const { Type } = arrowLibrary();
  if (type.typeId === Type.Date) return { kind: "date", unit: type.unit === 0 ? UNITS.day : UNITS.milli };
  if (type.typeId === Type.Time) return { kind: "time", unit: TIME_UNITS[type.unit] };
  if (type.typeId !== Type.Timestamp) return undefined;
  return { kind: type.timezone ? "instant" : "timestamp", unit: TIME_UNITS[type.unit] };
}

/** Reads the batches of one column, which share their dictionaries and the digits of their times. */
export class BatchReader {
  private readonly children: readonly BatchReader[];
  private readonly digits: () => number;
  private readonly dictionaries = new Map<Column<unknown>, List>();

  constructor(
    private readonly type: DataType,
    batches: readonly Batch[],
    private readonly metadata?: ReadonlyMap<string, string> | null,
  ) {
    const fields = "children" in type ? type.children : [];
    const childrenAt = (i: number): Batch[] => batches.map((batch) => batch.children[i]);
    this.children = fields.map((field, i) => new BatchReader(field.type, childrenAt(i), field.metadata));
    const clock = clockOf(type);
    this.digits = clock ? sharedDigits(clock, () => batches.map(ticksIn)) : () => 0;
  }

  read(batch: Batch): List {
    const { length, nullCount, validity } = batch;
    checkItems(length);
    if (length === 0) return listOf([]);
    if (nullCount === 0 || !validity) return this.values(batch);
    if (validity.length * 8 < length) damaged("a buffer is too short");
    return withNulls(this.values(batch), length, (i) => isSet(validity, i));
  }

  /** Whatever is stored in the place of a null is left to `read`, and must not fail. */
  private values(batch: Batch): List {
    const { Type } = arrowLibrary();
    const { type } = this;
    const { length } = batch;
    const clock = clockOf(type);
    if (clock) return timeList(ticksIn(batch), clock, this.digits());
    switch (type.typeId) {
      case Type.Null:
        return picked(listOf([]), allocateIndices(length));
      case Type.Bool: {
        const bits = valuesOf(batch, 1 / 8) as Uint8Array;
        return booleanList(length, (i) => isSet(bits, i));
      }
      case Type.Int:
        return integerList(valuesOf(batch));
      case Type.Float: {
        const stored = valuesOf(batch) as ArrayLike<number>;
        return realList(length, type.precision === 0 ? (i) => halfFloat(stored[i]) : stored);
      }
      case Type.Decimal:
        valuesOf(batch, Math.max(1, type.bitWidth / 64));
        return decimalList(length, type.scale, (i) => batch.value(i) as number | bigint);
      case Type.Duration: {
        const ticks = valuesOf(batch);
        return makeList(length, (i) => durationText(0, 0, BigInt(ticks[i]) * TIME_UNITS[type.unit]));
      }
      case Type.Interval:
        return intervals(batch, type.unit);
      case Type.Utf8:
      case Type.LargeUtf8:
        return textList({ bytes: batch.values as Uint8Array, offsets: offsetsOf(batch, batch.values.length) });
      case Type.Binary:
      case Type.LargeBinary:
        return binaryList({ bytes: batch.values as Uint8Array, offsets: offsetsOf(batch, batch.values.length) });
      case Type.Utf8View:
        return textList(packed(viewedItems(batch)));
      case Type.BinaryView:
        return binaryList(packed(viewedItems(batch)));
      case Type.FixedSizeBinary: {
        const bytes = valuesOf(batch, type.stride) as Uint8Array;
        if (this.metadata?.get("ARROW:extension:name") === "arrow.uuid") {
          return makeList(length, (i) => uuidText(batch.value(i) as Uint8Array));
        }
        return binaryList({ bytes, offsets: allocateIndices(length + 1).map((_, i) => i * type.stride) });
      }
      case Type.Dictionary:
        return this.lookedUp(batch, type.dictionary);
      default:
        return this.nested(batch);
    }
  }

  private nested(batch: Batch): List {
    const { Type } = arrowLibrary();
    const { type } = this;
    const { length } = batch;
    const child = (i: number): List => this.children[i].read(batch.children[i]);
    switch (type.typeId) {
      case Type.List:
      case Type.LargeList: {
        const offsets = offsetsOf(batch, batch.children[0].length);
        return listsOf(
          child(0),
          length,
          (i) => offsets[i],
          (i) => offsets[i + 1],
        );
      }
      case Type.ListView:
      case Type.LargeListView: {
        const [offsets, sizes] = [batch.offsets, batch.sizes].map(doublesOf);
        const within = (place: number): number => below(place, batch.children[0].length + 1);
        return listsOf(
          child(0),
          length,
          (i) => within(offsets[i]),
          (i) => within(offsets[i] + within(sizes[i])),
        );
      }
      case Type.FixedSizeList:
        below(length * type.stride, batch.children[0].length + 1);
        return listsOf(
          child(0),
          length,
          (i) => i * type.stride,
          (i) => (i + 1) * type.stride,
        );
      case Type.Map: {
        const [keys, values] = [0, 1].map((i) => this.children[0].children[i].read(batch.children[0].children[i]));
        return mapsOf(keys, values, length, offsetsOf(batch, Math.min(keys.length, values.length)));
      }
      case Type.Struct: {
        const columns = type.children.map((_, i) => child(i));
        if (columns.some((column) => column.length !== length)) damaged("its parts differ in length");
        return rowsOf(
          type.children.map(({ name }) => name ?? ""),
          columns,
          length,
        );
      }
      case Type.Union: {
        const members = type.children.map((_, i) => child(i));
        return makeList(length, (i) => {
          const member = members[type.typeMap[batch.typeIds[i]]] ?? damaged("a code stands for nothing");
          return member.at(below(batch.offsets ? Number(batch.offsets[i]) : i, member.length));
        });
      }
      case Type.RunEndEncoded: {
        const [ends, values] = [doublesOf(valuesOf(batch.children[0])), child(1)];
        const runs = allocateIndices(length);
        for (let i = 0, run = 0; i < length; i++) {
          while (ends[run] <= i) run++;
          runs[i] = below(run, values.length);
        }
        return picked(values, runs);
      }
      default:
        return damaged("a column is of no known type");
    }
  }

  private lookedUp(batch: Batch, type: DataType): List {
    const { dictionary } = batch;
    let values = this.dictionaries.get(dictionary);
    if (!values) {
      const reader = new BatchReader(type, batchesOf(dictionary));
      const parts = batchesOf(dictionary).map((part) => reader.read(part));
      values = parts.length === 1 ? parts[0] : joined(parts);
      this.dictionaries.set(dictionary, values);
    }
    const keys = doublesOf(valuesOf(batch));
    const codes = allocateIndices(batch.length);
    for (let i = 0; i < codes.length; i++) codes[i] = isValid(batch, i) ? below(keys[i], values.length) : values.length;
    return picked(values, codes);
  }
}

function isSet(bits: Uint8Array, index: number): boolean {
  return (bits[index >> 3] & (1 << (index & 7))) !== 0;
}

function isValid({ nullCount, validity }: Batch, index: number): boolean {
  return nullCount === 0 || isSet(validity as Uint8Array, index);
}

function below(index: number, bound: number): number {
  return index >= 0 && index < bound ? index : damaged("an index is out of range");
}

/** The buffer without its padding, where each item takes `each` of its elements. */
function valuesOf({ values, length }: Batch, each = 1): Wholes {
  const needed = Math.ceil(length * each);
  return needed >= 0 && values.length >= needed ? values.subarray(0, needed) : damaged("a buffer is too short");
}

function offsetsOf(batch: Batch, end: number): ArrayLike<number> {
  const offsets = doublesOf(batch.offsets.subarray(0, batch.length + 1));
  let isSound = offsets[0] >= 0 && offsets[batch.length] <= end;
  for (let i = 0; isSound && i < batch.length; i++) isSound = offsets[i] <= offsets[i + 1];
  return isSound ? offsets : damaged("an offset is out of range");
}

/** With zero in the place of each null. */
function ticksIn(batch: Batch): Ticks {
  const ticks = valuesOf(batch);
  if (batch.nullCount === 0) return ticks;
  const copy = ticks.slice();
  const bytes = new Uint8Array(copy.buffer);
  const size = copy.BYTES_PER_ELEMENT;
  for (let i = 0; i < copy.length; i++) if (!isValid(batch, i)) bytes.fill(0, i * size, (i + 1) * size);
  return copy;
}

function viewedItems(batch: Batch): Uint8Array[] {
  const views = viewOf(valuesOf(batch, 16));
  return Array.from({ length: batch.length }, (_, i) => {
    if (!isValid(batch, i)) return new Uint8Array(0);
    const bytes = (batch as Batch & { view(index: number): Uint8Array }).view(i);
    return bytes.length === views.getInt32(i * 16, true) ? bytes : damaged("a buffer is too short");
  });
}

/** In months; in days and milliseconds; or in months, days and nanoseconds. */
function intervals({ values, length }: Batch, unit: number): List {
  const view = viewOf(values);
  const int = (at: number): number => view.getInt32(at, true);
  return makeList(length, (i) => {
    if (unit === 0) return durationText(int(4 * i), 0, 0n);
    if (unit === 1) return durationText(0, int(8 * i), BigInt(int(8 * i + 4)) * UNITS.milli);
    return durationText(int(16 * i), int(16 * i + 4), view.getBigInt64(16 * i + 8, true));
  });
}
