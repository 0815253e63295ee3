// One row group of a column of atoms, straight from its list. The library would first make a JavaScript value of each
// cell, and look it up in a Map, which takes several times as long.

import { Groups, gather, type List, trueIndices } from "@xs-lang/core";
import type { ColumnChunk, Encoding, PageHeader, SchemaElement } from "hyparquet";
import type { Statistics } from "hyparquet/src/types.js";
import type { ByteWriter } from "hyparquet-writer";
import { roomFor, viewOf } from "../decompress.js";
import type { Shape } from "../shape.js";
import { bitsOf, fixedWidth, presence, utf8Of } from "../stored.js";
import { parquetLibrary } from "./library.js";

interface Plain {
  readonly bytes: Uint8Array;
  readonly bounds?: Pick<Statistics, "min_value" | "max_value">;
}

/** A dictionary pays if values come this often on average. */
const WORTH_CODING = 2;

/** Writes one page of values, after a dictionary if that pays. Each has a checksum. */
export function writeAtoms(file: ByteWriter, cells: List, shape: Shape, element: SchemaElement): ColumnChunk {
  const { ByteWriter, writeRleBitPackedHybrid, writePageHeader, snappyCompress, crc32 } = parquetLibrary();
  const start = file.offset;
  let saved = 0;
  const writePage = (
    bytes: Uint8Array,
    header: Omit<PageHeader, "compressed_page_size" | "uncompressed_page_size">,
  ): void => {
    const packed = snappyCompress(bytes);
    writePageHeader(file, {
      ...header,
      uncompressed_page_size: bytes.length,
      compressed_page_size: packed.length,
      crc: crc32(packed),
    });
    file.appendBytes(packed);
    saved += bytes.length - packed.length;
  };

  const flags = presence(cells);
  const present = flags ? gather(cells, trueIndices(flags)) : cells;
  // As keys, 0 and -0 are the same.
  const groups = shape.kind === "real" || shape.kind === "bool" ? undefined : Groups.of([present], present.length);
  const dictionary = groups && groups.count > 0 && groups.count * WORTH_CODING <= present.length ? groups : undefined;
  const { bytes, bounds } = plain(dictionary ? gather(present, dictionary.firsts) : present, shape);
  if (dictionary) {
    writePage(bytes, {
      type: "DICTIONARY_PAGE",
      dictionary_page_header: { num_values: dictionary.count, encoding: "PLAIN" },
    });
  }

  const page = new ByteWriter();
  page.appendUint32(0);
  const levelBytes = writeRleBitPackedHybrid(page, flags ?? roomFor(cells.length).fill(1), 1);
  page.view.setUint32(0, levelBytes, true);
  if (dictionary) {
    const width = Math.max(1, 32 - Math.clz32(dictionary.count - 1));
    page.appendUint8(width);
    writeRleBitPackedHybrid(page, dictionary.ids as Int32Array, width);
  } else {
    page.appendBytes(bytes);
  }
  const encoding: Encoding = dictionary ? "RLE_DICTIONARY" : "PLAIN";
  const dataStart = file.offset;
  writePage(page.getBytes(), {
    type: "DATA_PAGE",
    data_page_header: {
      num_values: cells.length,
      encoding,
      definition_level_encoding: "RLE",
      repetition_level_encoding: "RLE",
    },
  });

  return {
    file_offset: BigInt(start),
    meta_data: {
      type: element.type as NonNullable<SchemaElement["type"]>,
      encodings: [...new Set<Encoding>(["PLAIN", "RLE", encoding])],
      path_in_schema: [element.name],
      codec: "SNAPPY",
      num_values: BigInt(cells.length),
      total_compressed_size: BigInt(file.offset - start),
      total_uncompressed_size: BigInt(file.offset - start + saved),
      data_page_offset: BigInt(dataStart),
      dictionary_page_offset: dictionary && BigInt(start),
      statistics: { ...bounds, null_count: BigInt(cells.length - present.length) },
    },
  };
}

/** Values with no null among them. */
function plain(values: List, shape: Shape): Plain {
  if (values.length === 0) return { bytes: roomFor(0) };
  if (shape.kind === "bool") return { bytes: bitsOf(values.length, (i) => values.at(i) === true) };
  if (shape.kind === "text") return plainTexts(values);
  const stored = fixedWidth(values, shape);
  const bytes = new Uint8Array(stored.buffer);
  let [least, most] = [stored[0], stored[0]];
  for (let i = 1; i < stored.length; i++) {
    if (stored[i] < least) least = stored[i];
    else if (stored[i] > most) most = stored[i];
  }
  if (!(stored instanceof Float64Array)) return { bytes, bounds: { min_value: least, max_value: most } };
  // Engines skip row groups by these bounds, and disagree on where nan is. Zero has to take in both of its signs.
  return { bytes, bounds: stored.includes(Number.NaN) ? undefined : { min_value: least || -0, max_value: most || 0 } };
}

function plainTexts(values: List): Plain {
  const { bytes: texts, offsets } = utf8Of(values);
  const bytes = roomFor(texts.length + 4 * values.length);
  const view = viewOf(bytes);
  const isBefore = (a: number, b: number): boolean => {
    let [i, k] = [offsets[a], offsets[b]];
    for (; i < offsets[a + 1] && k < offsets[b + 1]; i++, k++) if (texts[i] !== texts[k]) return texts[i] < texts[k];
    return k < offsets[b + 1];
  };
  let least = 0;
  let most = 0;
  for (let i = 0; i < values.length; i++) {
    const shift = 4 * (i + 1);
    view.setUint32(offsets[i] + shift - 4, offsets[i + 1] - offsets[i], true);
    for (let at = offsets[i]; at < offsets[i + 1]; at++) bytes[at + shift] = texts[at];
    if (isBefore(i, least)) least = i;
    else if (isBefore(most, i)) most = i;
  }
  const [min_value, max_value] = [least, most].map((i) => texts.slice(offsets[i], offsets[i + 1]));
  return { bytes, bounds: { min_value, max_value } };
}
