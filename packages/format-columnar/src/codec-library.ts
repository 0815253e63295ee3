import crc from "crc-32";
import {
  decompressBrotli,
  decompressGzip,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from "hyparquet-compressors";

const library = { crc32: crc.buf, decompressBrotli, decompressGzip, decompressLz4, decompressLz4Raw, decompressZstd };

/** The one way to the decompressors, so that a bundle can replace this file with one that loads them on first use. */
export function codecLibrary(): typeof library {
  return library;
}
