import {
  type Dict,
  type FormatOutput,
  type List,
  type Numeric,
  note,
  poll,
  reserveValues,
  textOf,
  toDouble,
  type Value,
  type ValueWriter,
  type Writing,
} from "@xs-lang/core";
import { columnWriter } from "@xs-lang/stdlib-data/internal";
import type { SchemaElement } from "hyparquet";
import { type Shape, type ShapedColumn, shaped, ticksOf } from "../shape.js";
import { UNITS } from "../values/times.js";
import { parquetLibrary } from "./library.js";

/** Engines share a file out among their threads by row groups. This is the size of DuckDB's. */
const GROUP_ROWS = 122_880;
/** A row group is held as JavaScript values, so a wide table gets shorter ones. */
const GROUP_CELLS = 4_000_000;
const BYTES_PER_CELL = 40;

/** Writes with snappy, dictionaries and statistics. */
export function parquetWriter(output: FormatOutput, { machine, isItemwise }: Writing): ValueWriter {
  return columnWriter("Parquet", isItemwise, (columns) => {
    if (columns.length === 0) {
      const hint = "a table with no rows keeps its columns, but an empty list has none";
      note("this Parquet file has no columns, and some programs refuse such a file", { hint });
    }
    writeFile(shaped(columns, "Parquet", machine), output);
  });
}

function writeFile(columns: readonly ShapedColumn[], output: FormatOutput): void {
  const { ByteWriter, ParquetWriter } = parquetLibrary();
  const held = new ByteWriter();
  const send = (): void => {
    output.writeBytes(held.getBytes());
    held.index = 0;
  };
  const fields = columns.flatMap(({ name, shape }) => elementsOf(name, shape));
  const file = new ParquetWriter({ writer: held, schema: [{ name: "root", num_children: columns.length }, ...fields] });
  const length = columns[0]?.cells.length ?? 0;
  const step = Math.min(GROUP_ROWS, Math.ceil(GROUP_CELLS / columns.length));
  for (let start = 0; start < length; start += step) {
    const count = Math.min(step, length - start);
    const columnData = columns.map(({ name, cells, shape }) => {
      poll();
      reserveValues(count, BYTES_PER_CELL);
      const convert = converter(shape);
      const data: unknown[] = [];
      for (let i = 0; i < count; i++) data.push(convert(cells.at(start + i)));
      // The library's dictionaries take -0 for 0.
      return {
        name,
        data,
        encoding: elementsOf(name, shape).some(({ type }) => type === "DOUBLE") ? ("PLAIN" as const) : undefined,
      };
    });
    file.write({ columnData, rowGroupSize: count });
    send();
  }
  file.finish();
  send();
}

function elementsOf(name: string, shape: Shape, repetition: "OPTIONAL" | "REQUIRED" = "OPTIONAL"): SchemaElement[] {
  const own = { name, repetition_type: repetition };
  const repeated = (inner: string, count: number): SchemaElement => ({
    name: inner,
    repetition_type: "REPEATED",
    num_children: count,
  });
  switch (shape.kind) {
    case "list":
      return [
        { ...own, converted_type: "LIST", num_children: 1 },
        repeated("list", 1),
        ...elementsOf("element", shape.item),
      ];
    case "map":
      return [
        { ...own, converted_type: "MAP", num_children: 1 },
        repeated("key_value", 2),
        ...elementsOf("key", shape.key, "REQUIRED"),
        ...elementsOf("value", shape.value),
      ];
    case "struct":
      return [{ ...own, num_children: shape.fields.length }, ...shape.fields.flatMap((field) => elementsOf(...field))];
    default:
      return [{ ...own, ...atomType(shape) }];
  }
}

function atomType(shape: Exclude<Shape, { kind: "list" | "map" | "struct" }>): Partial<SchemaElement> {
  const unit = "unit" in shape && shape.unit === UNITS.nano ? "NANOS" : "MICROS";
  switch (shape.kind) {
    case "null":
      return { type: "INT32", logical_type: { type: "NULL" } };
    case "bool":
      return { type: "BOOLEAN" };
    case "int":
      return { type: "INT64" };
    case "unsigned":
      return { type: "INT64", converted_type: "UINT_64" };
    case "real":
      return { type: "DOUBLE" };
    case "text":
      return { type: "BYTE_ARRAY", converted_type: "UTF8" };
    case "date":
      return { type: "INT32", converted_type: "DATE" };
    case "time":
      return { type: "INT64", logical_type: { type: "TIME", isAdjustedToUTC: false, unit } };
    default:
      return { type: "INT64", logical_type: { type: "TIMESTAMP", isAdjustedToUTC: shape.kind === "instant", unit } };
  }
}

/** Makes the JavaScript values that the library takes. */
function converter(shape: Shape): (cell: Value) => unknown {
  const convert = presentConverter(shape);
  return (cell) => (cell === null ? null : convert(cell as never));
}

function presentConverter(shape: Shape): (cell: never) => unknown {
  switch (shape.kind) {
    case "null":
    case "bool":
      return (cell) => cell;
    case "int":
    case "unsigned":
      return BigInt;
    case "real":
      return (cell: Numeric) => toDouble(cell);
    case "text":
      return (cell: Value) => (typeof cell === "string" ? cell : textOf(cell));
    case "list": {
      const item = converter(shape.item);
      return (cell: List) => Array.from(cell, item);
    }
    case "map": {
      const [key, value] = [shape.key, shape.value].map(converter);
      return (cell: Dict) => Array.from(cell, (entry) => ({ key: key(entry[0]), value: value(entry[1]) }));
    }
    case "struct": {
      const fields = shape.fields.map(([name, field]) => ({ name, convert: converter(field) }));
      return (cell: Dict) =>
        Object.fromEntries(fields.map(({ name, convert }) => [name, convert(cell.get(name) ?? null)]));
    }
    default: {
      const ticks = ticksOf(shape);
      return shape.kind === "date" ? (cell: string) => Number(ticks(cell)) : ticks;
    }
  }
}
