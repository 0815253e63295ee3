import type { Batch, DataType } from "@uwdata/flechette";
import {
  type Dict,
  type FormatOutput,
  type List,
  makeList,
  type Numeric,
  numbersOf,
  poll,
  pollAt,
  slice,
  textOf,
  toDouble,
  type Value,
  type ValueWriter,
  type Writing,
  XsError,
} from "@xs-lang/core";
import { allocateIndices } from "@xs-lang/core/internal";
import { columnWriter } from "@xs-lang/stdlib-data/internal";
import { roomFor } from "../decompress.js";
import { contents, type Shape, shaped, ticksOf } from "../shape.js";
import { UNITS } from "../values/times.js";
import { arrowLibrary } from "./library.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

type Buffers = Partial<Pick<ConstructorParameters<typeof Batch>[0], "values" | "offsets" | "children">>;

const BATCH_ROWS = 65_536;

/** Writes without compression, so that other programs can map the file into memory. */
export function arrowWriter(
  output: FormatOutput,
  { machine, isItemwise }: Writing,
  format: "file" | "stream",
): ValueWriter {
  return columnWriter("Arrow", isItemwise, (named) => {
    const { Column, tableFromColumns, tableToIPC } = arrowLibrary();
    const columns = shaped(named, "Arrow", machine).map(({ name, cells, shape }) => {
      const batches: Batch<unknown>[] = [];
      for (let start = 0; start < cells.length; start += BATCH_ROWS) {
        batches.push(batchOf(slice(cells, start, Math.min(start + BATCH_ROWS, cells.length)), shape));
      }
      return [name, new Column(batches, typeOf(shape))] as [string, InstanceType<typeof Column>];
    });
    output.writeBytes(tableToIPC(tableFromColumns(columns), { format }) as Uint8Array);
  });
}

function typeOf(shape: Shape): DataType {
  const arrow = arrowLibrary();
  const { field, TimeUnit } = arrow;
  const isNano = "unit" in shape && shape.unit === UNITS.nano;
  switch (shape.kind) {
    case "list":
      return arrow.list(field("item", typeOf(shape.item)));
    case "map":
      return arrow.map(field("key", typeOf(shape.key), false), field("value", typeOf(shape.value)));
    case "struct":
      return arrow.struct(shape.fields.map(([name, inner]) => field(name, typeOf(inner))));
    case "time":
      return isNano ? arrow.timeNanosecond() : arrow.timeMicrosecond();
    case "timestamp":
    case "instant":
      return arrow.timestamp(
        isNano ? TimeUnit.NANOSECOND : TimeUnit.MICROSECOND,
        shape.kind === "instant" ? "UTC" : null,
      );
    default: {
      const { nullType, bool, int64, uint64, float64, utf8, dateDay } = arrow;
      return { null: nullType, bool, int: int64, unsigned: uint64, real: float64, text: utf8, date: dateDay }[
        shape.kind
      ]();
    }
  }
}

function batchOf(cells: List, shape: Shape): Batch<unknown> {
  poll();
  const { length } = cells;
  const tags = numbersOf(cells);
  let nullCount = 0;
  const isPresent = (i: number): boolean => cells.at(i) !== null || ++nullCount < 0;
  const validity = tags && !tags.tags ? roomFor(0) : bitsOf(length, isPresent);
  const { Batch } = arrowLibrary();
  return new Batch({ length, nullCount, type: typeOf(shape), validity, ...buffersOf(cells, shape) });
}

function buffersOf(cells: List, shape: Shape): Buffers {
  const { length } = cells;
  const wide = (): ArrayBuffer => roomFor(length * 8).buffer as ArrayBuffer;
  switch (shape.kind) {
    case "null":
      return {};
    case "bool":
      return { values: bitsOf(length, (i) => cells.at(i) === true) };
    case "int":
    case "unsigned":
      // The low 64 bits are the same for both.
      return { values: filled(new BigInt64Array(wide()), cells, (cell: number | bigint) => BigInt(cell)) };
    case "real":
      return { values: filled(new Float64Array(wide()), cells, (cell: Numeric) => toDouble(cell)) };
    case "text":
      return textBuffers(cells);
    case "list": {
      const items = contents(cells, (list: List) => list);
      return { offsets: offsetsOf(cells, (list: List) => list.length), children: [batchOf(items, shape.item)] };
    }
    case "map": {
      const keys = contents(cells, (dictionary) => dictionary.keys());
      const children = [
        batchOf(keys, shape.key),
        batchOf(
          contents(cells, ({ values }) => values),
          shape.value,
        ),
      ];
      const { type } = (typeOf(shape) as Extract<DataType, { keysSorted: boolean }>).children[0];
      const entries = new (arrowLibrary().Batch)({
        length: keys.length,
        nullCount: 0,
        type,
        validity: roomFor(0),
        children,
      });
      return { offsets: offsetsOf(cells, (dictionary: Dict) => dictionary.size), children: [entries] };
    }
    case "struct": {
      const fieldOf = (name: string): List => makeList(length, (i) => (cells.at(i) as Dict | null)?.get(name) ?? null);
      return { children: shape.fields.map(([name, inner]) => batchOf(fieldOf(name), inner)) };
    }
    default: {
      const ticks = ticksOf(shape);
      if (shape.kind !== "date") return { values: filled(new BigInt64Array(wide()), cells, ticks) };
      return { values: filled(allocateIndices(length), cells, (cell: string) => Number(ticks(cell))) };
    }
  }
}

function filled<Item, Items extends Record<number, Item>>(
  items: Items,
  cells: List,
  convert: (cell: never) => Item,
): Items {
  for (let i = 0; i < cells.length; i++) {
    const cell = cells.at(i);
    if (cell !== null) (items as Record<number, Item>)[i] = convert(cell as never);
  }
  return items;
}

function bitsOf(length: number, isSet: (index: number) => boolean): Uint8Array {
  const bits = roomFor(Math.ceil(length / 8));
  for (let i = 0; i < length; i++) if (isSet(i)) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

function offsetsOf(cells: List, sizeOf: (cell: never) => number): Int32Array {
  const offsets = allocateIndices(cells.length + 1);
  let end = 0;
  for (let i = 0; i < cells.length; i++) {
    pollAt(i);
    const cell = cells.at(i);
    if (cell !== null) end += sizeOf(cell as never);
    offsets[i + 1] = end;
  }
  if (end >= 2 ** 31) throw new XsError("limit", "a batch of an Arrow column would be over 2 GB");
  return offsets;
}

function textBuffers(cells: List): Buffers {
  const texts: string[] = [];
  const offsets = offsetsOf(cells, (cell: Value) => {
    const stored = typeof cell === "string" ? cell : textOf(cell);
    // Halves of a character must not find each other across two cells.
    const text = /[\ud800-\udfff]/.test(stored) ? stored.replace(/\p{Surrogate}/gu, "\ufffd") : stored;
    texts.push(text);
    return utf8Length(text);
  });
  roomFor(offsets[cells.length]);
  return { offsets, values: new TextEncoder().encode(texts.join("")) };
}

function utf8Length(text: string): number {
  let length = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) length += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}
