import {
  type Dict,
  type FormatOutput,
  type List,
  type Numeric,
  note,
  poll,
  reserveValues,
  slice,
  textOf,
  toDouble,
  type Value,
  type ValueWriter,
  type Writing,
} from "@xs-lang/core";
import { columnWriter } from "@xs-lang/stdlib-data/internal";
import type { ColumnChunk, SchemaElement } from "hyparquet";
import type { ParquetWriter } from "hyparquet-writer";
import { type Shape, type ShapedColumn, shaped } from "../shape.js";
import { UNITS } from "../values/times.js";
import { parquetLibrary } from "./library.js";
import { writeAtoms } from "./write-atoms.js";

/** Engines share a file out among their threads by row groups. This is the size of DuckDB's. */
const GROUP_ROWS = 122_880;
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
  for (let start = 0; start < length; start += GROUP_ROWS) {
    const end = Math.min(start + GROUP_ROWS, length);
    const chunks = columns.flatMap(({ name, cells, shape }) => {
      poll();
      const part = slice(cells, start, end);
      const elements = elementsOf(name, shape);
      const written =
        elements.length > 1 ? writeNested(file, part, shape, elements) : writeAtoms(held, part, shape, elements[0]);
      send();
      return written;
    });
    const size = chunks.reduce((sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n), 0n);
    file.row_groups.push({ columns: chunks, total_byte_size: size, num_rows: BigInt(end - start) });
  }
  file.num_rows = BigInt(length);
  file.finish();
  send();
}

/** The library writes the column as a row group of its own, which is then taken back for its chunks. */
function writeNested(
  file: ParquetWriter,
  cells: List,
  shape: Shape,
  elements: readonly SchemaElement[],
): ColumnChunk[] {
  reserveValues(cells.weight, BYTES_PER_CELL);
  // The library's dictionaries take -0 for 0.
  const encoding = elements.some(({ type }) => type === "DOUBLE") ? "PLAIN" : undefined;
  const column = {
    name: elements[0].name,
    data: Array.from(cells, converter(shape)),
    encoding,
    offsetIndex: false,
  } as const;
  file.write({ columnData: [column], rowGroupSize: cells.length });
  return file.row_groups.pop()?.columns ?? [];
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
    default:
      return (cell) => cell;
  }
}
