// The pages of one column in one row group: checked, unpacked, and split into levels and values.

import { poll, reserveNumbers, reserveValues } from "@xs-lang/core";
import { allocateBytes, allocateIndices } from "@xs-lang/core/internal";
import { damaged } from "@xs-lang/stdlib-data/internal";
import type { ColumnMetaData, DecodedArray, Encoding, PageHeader, ParquetType, SchemaElement } from "hyparquet";
import { codecLibrary } from "../codec-library.js";
import { type Decompress, gzip, roomFor, viewOf, zstd } from "../decompress.js";
import { parquetLibrary } from "./library.js";
import { readRuns } from "./runs.js";

/** A column of atoms, perhaps deep inside lists and structs. */
export interface Leaf {
  readonly element: SchemaElement;
  /** How many of it and its ancestors may be missing, and how many repeat. */
  readonly definition: number;
  readonly repetition: number;
}

export interface Chunk {
  /** For each value, null or empty list: how much of its path is there, and at which list it starts a new item. */
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
  /** The dictionary, if there is one, and the pages that do not use it. */
  readonly blocks: readonly DecodedArray[];
  /** For each value that is there, its place in the blocks laid end to end. Left out if that is their order. */
  readonly codes: Int32Array | undefined;
}

/** What the library makes for each string or boolean, until it is in a list. */
const BYTES_PER_OBJECT = 100;

/** For a codec that makes its own output. */
function allowed(choose: () => Decompress): Decompress {
  return (packed, length) => choose()(packed, roomFor(length).length);
}

const CODECS: Readonly<Record<string, Decompress>> = {
  UNCOMPRESSED: (bytes) => bytes,
  SNAPPY(packed, length) {
    const bytes = roomFor(length);
    parquetLibrary().snappyUncompress(packed, bytes);
    return bytes;
  },
  GZIP: gzip,
  ZSTD: zstd,
  BROTLI: allowed(() => codecLibrary().decompressBrotli),
  LZ4: allowed(() => codecLibrary().decompressLz4),
  LZ4_RAW: allowed(() => codecLibrary().decompressLz4Raw),
};

export function readChunk(file: Uint8Array, column: ColumnMetaData, leaf: Leaf): Chunk {
  const start = Number(column.dictionary_page_offset || column.data_page_offset);
  const reader = { view: viewOf(file.subarray(start, start + Number(column.total_compressed_size))), offset: 0 };
  const chunk = new ChunkReader(column, leaf);
  while (!chunk.isComplete) {
    poll();
    const header = parquetLibrary().parquetHeader(reader);
    const body = file.subarray(start + reader.offset, start + reader.offset + header.compressed_page_size);
    if (body.length !== header.compressed_page_size) damaged("a page is cut off");
    if (header.crc !== undefined && header.crc !== parquetLibrary().crc32(body)) damaged("a checksum is wrong");
    reader.offset += body.length;
    chunk.add(header, body);
  }
  return chunk.finish();
}

class ChunkReader {
  private readonly definitions: Uint8Array;
  private readonly repetitions: Uint8Array;
  private readonly blocks: DecodedArray[] = [];
  /** Made when a dictionary comes, which is before any other page. */
  private codes: Int32Array | undefined;
  private levels = 0;
  private present = 0;
  private stored = 0;

  constructor(
    private readonly column: ColumnMetaData,
    private readonly leaf: Leaf,
  ) {
    this.definitions = allocateBytes(Number(column.num_values));
    this.repetitions = allocateBytes(leaf.repetition > 0 ? this.definitions.length : 0);
  }

  get isComplete(): boolean {
    return this.levels === this.definitions.length;
  }

  add(header: PageHeader, body: Uint8Array): void {
    const { type, data_page_header: first, data_page_header_v2: second, dictionary_page_header: dictionary } = header;
    const size = header.uncompressed_page_size;
    if (type === "DICTIONARY_PAGE" && dictionary && this.blocks.length === 0) {
      this.addBlock(this.unpacked(body, size), "PLAIN", dictionary.num_values);
      this.codes = allocateIndices(this.definitions.length);
    } else if (type === "DATA_PAGE" && first) {
      let rest = this.unpacked(body, size);
      const [repetitions, definitions] = [this.leaf.repetition, this.leaf.definition].map((most, i) => {
        if (most === 0) return rest.subarray(0, 0);
        const encoding = i === 0 ? first.repetition_level_encoding : first.definition_level_encoding;
        if (encoding === "BIT_PACKED") throw new Error("its levels are in the old encoding BIT_PACKED");
        if (encoding !== "RLE") damaged("its levels are in no known encoding");
        const levels = rest.subarray(4, 4 + viewOf(rest).getUint32(0, true));
        rest = rest.subarray(4 + levels.length);
        return levels;
      });
      this.addValues(rest, first.encoding, this.addLevels(first.num_values, repetitions, definitions));
    } else if (type === "DATA_PAGE_V2" && second) {
      const middle = second.repetition_levels_byte_length;
      const end = middle + second.definition_levels_byte_length;
      const count = this.addLevels(second.num_values, body.subarray(0, middle), body.subarray(middle, end));
      const values = body.subarray(end);
      if (count > 0)
        this.addValues(second.is_compressed ? this.unpacked(values, size - end) : values, second.encoding, count);
    } else if (type !== "INDEX_PAGE") {
      damaged("a page is of no known kind");
    }
  }

  finish(): Chunk {
    const { definitions, repetitions, blocks } = this;
    return { definitions, repetitions, blocks, codes: this.codes?.subarray(0, this.present) };
  }

  private unpacked(body: Uint8Array, size: number): Uint8Array {
    const { codec } = this.column;
    if (!Object.hasOwn(CODECS, codec)) throw new Error(`it is compressed with ${codec ?? "an unknown codec"}`);
    const bytes = size === 0 ? body.subarray(0, 0) : CODECS[codec](body, size);
    return bytes.length === size ? bytes : damaged("a page has the wrong size");
  }

  /** Gives how many of them have a value. */
  private addLevels(count: number, repetitionRuns: Uint8Array, definitionRuns: Uint8Array): number {
    const { definition, repetition } = this.leaf;
    const start = this.levels;
    this.levels += count;
    if (!(count >= 0 && this.levels <= this.definitions.length)) damaged("a page has too many values");
    const read = (runs: Uint8Array, most: number, levels: Uint8Array): void => {
      if (most > 0) readRuns(runs, 32 - Math.clz32(most), most + 1, levels.subarray(start, this.levels));
    };
    read(repetitionRuns, repetition, this.repetitions);
    read(definitionRuns, definition, this.definitions);
    const { definitions, levels } = this;
    let present = 0;
    for (let i = start; i < levels; i++) if (definitions[i] === definition) present++;
    return present;
  }

  private addValues(bytes: Uint8Array, encoding: Encoding, count: number): void {
    if (count === 0) return;
    if (!encoding) damaged("a page is in no known encoding");
    const codes = this.codes?.subarray(this.present, this.present + count);
    this.present += count;
    if (encoding === "RLE_DICTIONARY" || encoding === "PLAIN_DICTIONARY") {
      const output = codes ?? damaged("a dictionary is missing");
      readRuns(bytes.subarray(1), bytes[0], this.blocks[0].length, output);
    } else {
      if (codes) for (let i = 0; i < count; i++) codes[i] = this.stored + i;
      this.addBlock(bytes, encoding, count);
    }
  }

  private addBlock(bytes: Uint8Array, encoding: Encoding, count: number): void {
    const block = this.decoded(bytes, encoding, count, this.leaf.element.type ?? damaged("a column has no type"));
    if (block.length !== count) damaged("a page has too few values");
    this.blocks.push(block);
    this.stored += count;
  }

  private decoded(bytes: Uint8Array, encoding: Encoding, count: number, type: ParquetType): DecodedArray {
    const { element } = this.leaf;
    if (encoding === "RLE") {
      const flags = type === "BOOLEAN" ? allocateBytes(count) : damaged("only booleans come in runs");
      readRuns(bytes.subarray(4), 1, 2, flags);
      return flags;
    }
    reserveValues(count, type.endsWith("BYTE_ARRAY") ? BYTES_PER_OBJECT : 8);
    if (encoding === "DELTA_BYTE_ARRAY") {
      // Each string may repeat all of the one before it. How much it does comes first.
      const shared = this.decoded(bytes, "DELTA_BINARY_PACKED", count, "INT32") as Int32Array;
      reserveNumbers(
        1,
        shared.reduce((sum, length) => sum + Math.max(length, 0), 0),
      );
    }
    // The library would read past the end of a page that is part of a larger buffer.
    const own = bytes.byteLength === bytes.buffer.byteLength ? bytes : bytes.slice();
    // With no path it looks for no levels, and decodes only values.
    const page = {
      num_values: count,
      encoding,
      definition_level_encoding: "RLE",
      repetition_level_encoding: "RLE",
    } as const;
    const { readDataPage } = parquetLibrary();
    const decoder = { type, element, schemaPath: [] } as unknown as Parameters<typeof readDataPage>[2];
    return readDataPage(own, page, decoder).dataPage;
  }
}
