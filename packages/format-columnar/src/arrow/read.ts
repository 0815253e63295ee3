import type { Table } from "@uwdata/flechette";
import { type FormatInput, type List, type Machine, note, poll, type Reading } from "@xs-lang/core";
import { damaged, rememberTimeColumns } from "@xs-lang/stdlib-data/internal";
import { decoding, lazyColumn } from "../damage.js";
import { type Decompress, lz4Frame, zstd } from "../decompress.js";
import { columnNames, rowsOf } from "../values/nested.js";
import { type Batch, BatchReader, batchesOf, clockOf } from "./batches.js";
import { arrowLibrary } from "./library.js";
import { verify } from "./verify.js";

/** The table in an IPC file or stream. A column becomes a list when it is first read. */
export function readArrow(input: FormatInput, { machine }: Reading): List {
  const bytes = input.bytes();
  return decoding(() => tableIn(bytes, input.name, machine));
}

function tableIn(bytes: Uint8Array, file: string, machine: Machine): List {
  if (!verify(bytes)) {
    const message = `${file} stops without the mark that ends an Arrow stream, so it may be cut off`;
    note(message, { kind: "data", subject: message, hint: "count its rows against its source" });
  }
  const { schema, children } = decoded(bytes);
  const names = columnNames(schema.fields.map(({ name }) => name ?? ""));
  const columns = schema.fields.map(({ type, metadata }, i) => {
    const batches = batchesOf(children[i]);
    const reader = new BatchReader(type, batches, metadata);
    const parts = batches.map((batch) => ({
      length: batch.length,
      weight: weightOf(batch),
      decode: () => reader.read(batch),
    }));
    return lazyColumn(file, "arrow", names[i], parts);
  });
  if (columns.some(({ length }) => length !== columns[0].length)) damaged("its columns differ in length");
  const timeColumns = names.filter((_, i) => clockOf(schema.fields[i].type));
  rememberTimeColumns(machine, timeColumns);
  return rowsOf(names, columns, 0);
}

function weightOf({ length, children = [] }: Batch): number {
  if (!(length >= 0)) damaged("a column has no length");
  return Math.max(
    length,
    children.reduce((sum, child) => sum + weightOf(child), 0),
  );
}

function decoded(bytes: Uint8Array): Table {
  const { CompressionType, getCompressionCodec, setCompressionCodec, tableFromIPC } = arrowLibrary();
  const codecs = [
    { type: CompressionType.LZ4_FRAME, decompress: lz4Frame },
    { type: CompressionType.ZSTD, decompress: zstd },
  ].map((codec) => ({ ...codec, before: getCompressionCodec(codec.type) }));
  // The library's codecs are global, and an embedder may have set its own.
  for (const { type, decompress } of codecs) setCompressionCodec(type, readOnly(decompress));
  try {
    return tableFromIPC(bytes, { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true });
  } finally {
    for (const { type, before } of codecs) setCompressionCodec(type, before as NonNullable<typeof before>);
  }
}

function readOnly(decompress: Decompress): { decode: Decompress; encode(bytes: Uint8Array): Uint8Array } {
  return {
    decode(packed, length) {
      poll();
      return decompress(packed, length);
    },
    encode: (bytes) => bytes,
  };
}
