import type { Batch, DataType } from "@uwdata/flechette";
import {
  type Dict,
  type FormatOutput,
  type List,
  makeList,
  poll,
  slice,
  type ValueWriter,
  type Writing,
} from "@xs-lang/core";
import { countOnes } from "@xs-lang/core/internal";
import { columnWriter } from "@xs-lang/stdlib-data/internal";
import { roomFor } from "../decompress.js";
import { contents, type Shape, shaped } from "../shape.js";
import { bitsOf, fixedWidth, offsetsOf, presence, utf8Of } from "../stored.js";
import { UNITS } from "../values/times.js";
import { arrowLibrary } from "./library.js";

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
  const flags = presence(cells);
  const nullCount = flags ? length - countOnes(flags) : 0;
  const validity = flags ? bitsOf(length, (i) => flags[i] === 1) : roomFor(0);
  const { Batch } = arrowLibrary();
  return new Batch({ length, nullCount, type: typeOf(shape), validity, ...buffersOf(cells, shape) });
}

function buffersOf(cells: List, shape: Shape): Buffers {
  const { length } = cells;
  switch (shape.kind) {
    case "null":
      return {};
    case "bool":
      return { values: bitsOf(length, (i) => cells.at(i) === true) };
    case "text": {
      const { bytes, offsets } = utf8Of(cells);
      return { values: bytes, offsets };
    }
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
    default:
      return { values: fixedWidth(cells, shape) };
  }
}
