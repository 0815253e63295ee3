import type { Format, Module } from "@xs-lang/core";
import { readArrow } from "./arrow/read.js";
import { arrowWriter } from "./arrow/write.js";
import { parquetRows, readParquet } from "./parquet/read.js";
import { parquetWriter } from "./parquet/write.js";

const TABLES = { isBinary: true, keepsItems: true };

const formats: readonly Format[] = [
  {
    ...TABLES,
    name: "parquet",
    summary: "a table",
    extensions: ["parquet", "parq", "pq"],
    read: readParquet,
    items: parquetRows,
    writer: parquetWriter,
  },
  {
    ...TABLES,
    name: "arrow",
    summary: "a table, as an Arrow IPC file",
    extensions: ["arrow", "feather", "ipc"],
    read: readArrow,
    writer: (output, writing) => arrowWriter(output, writing, "file"),
  },
  {
    ...TABLES,
    name: "arrows",
    summary: "a table, as an Arrow IPC stream",
    extensions: ["arrows"],
    read: readArrow,
    writer: (output, writing) => arrowWriter(output, writing, "stream"),
  },
];

/** The formats `parquet`, `arrow` and `arrows`, for `load` and `save`. */
export const columnar: Module = {
  name: "columnar",
  isStandard: true,
  summary: "Parquet and Arrow files.",
  words: [],
  formats,
};
