// The main entries of these libraries deal in promises, and in a JavaScript value for each cell. Their parts do not.

import crc from "crc-32";
import { parquetHeader } from "hyparquet/src/column.js";
import { readDataPage } from "hyparquet/src/datapage.js";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { snappyUncompress } from "hyparquet/src/snappy.js";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";

const library = {
  crc32: crc.buf,
  parquetHeader,
  readDataPage,
  parquetMetadata,
  parquetSchema,
  snappyUncompress,
  ByteWriter,
  ParquetWriter,
  writePageHeader,
  writeRleBitPackedHybrid,
  snappyCompress,
};

/** The one way to hyparquet, so that a bundle can replace this file with one that loads it on first use. */
export function parquetLibrary(): typeof library {
  return library;
}
