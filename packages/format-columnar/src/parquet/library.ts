// The main entries of these libraries give promises, and rows of JavaScript values. Their parts do neither.

import { parquetHeader } from "hyparquet/src/column.js";
import { readDataPage } from "hyparquet/src/datapage.js";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { snappyUncompress } from "hyparquet/src/snappy.js";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";

const library = {
  parquetHeader,
  readDataPage,
  parquetMetadata,
  parquetSchema,
  snappyUncompress,
  ByteWriter,
  ParquetWriter,
};

/** The one way to hyparquet, so that a bundle can replace this file with one that loads it on first use. */
export function parquetLibrary(): typeof library {
  return library;
}
