import {
  type FormatInput,
  type List,
  listOf,
  type Machine,
  type Reading,
  reserveNumbers,
  reserveValues,
  type Value,
} from "@xs-lang/core";
import { damaged, rememberTimeColumns } from "@xs-lang/stdlib-data/internal";
import type { ColumnMetaData, RowGroup } from "hyparquet";
import { decoding, lazyColumn } from "../damage.js";
import { columnNames, rowsOf } from "../values/nested.js";
import { sharedDigits, type Ticks } from "../values/times.js";
import { assemble, type Field, fieldsOf } from "./assemble.js";
import { atomsOf, clockOf } from "./atoms.js";
import { parquetLibrary } from "./library.js";
import { readChunk } from "./pages.js";

/** Real columns seldom shrink by more. */
const USUAL_RATIO = 100;

/** The table. Only the footer is decoded now. */
export function readParquet(input: FormatInput, reading: Reading): List {
  const file = opened(input, reading);
  return file.table(file.groups);
}

/** The rows, holding one row group at a time. */
export function parquetRows(input: FormatInput, reading: Reading): () => Value | undefined {
  const file = opened(input, reading);
  let rows = listOf([]);
  let row = 0;
  let group = 0;
  return () => {
    for (; row === rows.length; row = 0) {
      if (group === file.groups.length) return undefined;
      rows = file.table([file.groups[group++]]);
    }
    return rows.at(row++);
  };
}

function opened(input: FormatInput, { machine }: Reading): ParquetFile {
  const bytes = input.bytes();
  return decoding(() => new ParquetFile(bytes, input.name, machine));
}

class ParquetFile {
  readonly groups: readonly RowGroup[];
  private readonly fields: readonly Field[];
  private readonly names: readonly string[];
  private readonly digits = new Map<Field, () => number>();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly name: string,
    machine: Machine,
  ) {
    checkMarks(this.bytes);
    const { parquetMetadata, parquetSchema } = parquetLibrary();
    const metadata = parquetMetadata(this.bytes, { geoparquet: false });
    this.fields = fieldsOf(parquetSchema(metadata));
    this.groups = metadata.row_groups;
    const counts = this.groups.map((group) => group.num_rows);
    if (counts.some((count) => count < 0n) || counts.reduce((sum, count) => sum + count, 0n) !== metadata.num_rows) {
      damaged("its counts of rows disagree");
    }
    this.names = columnNames(this.fields.map(({ element }) => element.name ?? damaged("a column has no name")));
    const timeColumns = this.names.filter((_, i) => clockOf(this.fields[i].element));
    rememberTimeColumns(machine, timeColumns);
  }

  table(groups: readonly RowGroup[]): List {
    const columns = this.fields.map((field, i) => {
      let isAllowed = false;
      const decode = (group: RowGroup): List => {
        if (!isAllowed) for (const leaf of field.leaves) allowUnpacking(groups.map((each) => columnIn(each, leaf)));
        isAllowed = true;
        return this.decode(field, group);
      };
      const parts = groups.map((group) => ({
        length: Number(group.num_rows),
        weight: field.leaves.reduce((sum, leaf) => sum + Number(columnIn(group, leaf).num_values), 0),
        decode: () => decode(group),
      }));
      return lazyColumn(this.name, "parquet", this.names[i], parts);
    });
    return rowsOf(this.names, columns, 0);
  }

  private decode(field: Field, group: RowGroup): List {
    return assemble(field, (leaf) => {
      const chunk = this.chunk(leaf, group);
      return { chunk, blocks: chunk.blocks.map((block) => atomsOf(block, leaf.element, this.digitsOf(leaf))) };
    });
  }

  private chunk(leaf: Field, group: RowGroup): ReturnType<typeof readChunk> {
    const column = columnIn(group, leaf.leaves[0]);
    if (column.type !== leaf.element.type) damaged("a column has two types");
    return readChunk(this.bytes, column, leaf);
  }

  private digitsOf(leaf: Field): () => number {
    const clock = clockOf(leaf.element);
    const digits = this.digits.get(leaf) ?? (clock ? sharedDigits(clock, () => this.ticks(leaf)) : () => 0);
    this.digits.set(leaf, digits);
    return digits;
  }

  private *ticks(leaf: Field): Iterable<Ticks> {
    for (const group of this.groups) yield* this.chunk(leaf, group).blocks as readonly Ticks[];
  }
}

function columnIn({ columns }: RowGroup, leaf: number): ColumnMetaData {
  const { meta_data: column, file_path: path, crypto_metadata: encryption } = columns[leaf] ?? {};
  if (path) throw new Error(`it only lists other files, such as ${path}`);
  if (encryption) throw new Error("it is encrypted");
  return column && column.num_values >= 0n ? column : damaged("a row group lacks a column");
}

/** A column that shrank suspiciously must fit the limits as a whole, or reaching them would take minutes. */
function allowUnpacking(chunks: readonly ColumnMetaData[]): void {
  const size = chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0);
  const packed = chunks.reduce((sum, chunk) => sum + Number(chunk.total_compressed_size), 0);
  if (size > USUAL_RATIO * packed) (chunks[0].type === "BYTE_ARRAY" ? reserveValues : reserveNumbers)(1, size);
}

function checkMarks(bytes: Uint8Array): void {
  const [start, end] = [bytes.subarray(0, 4), bytes.subarray(-4)].map((mark) => String.fromCharCode(...mark));
  if (bytes.length === 0) throw new Error("it is empty");
  if (start === "PARE") throw new Error("it is encrypted");
  if (start !== "PAR1") throw new Error("it does not start as such a file does");
  if (end !== "PAR1" || bytes.length < 12) throw new Error("it is cut off");
}
