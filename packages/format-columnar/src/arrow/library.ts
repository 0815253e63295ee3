import type { ExtractionOptions, Table } from "@uwdata/flechette";
import { decodeIPC } from "@uwdata/flechette/src/decode/decode-ipc.js";
import { createTable } from "@uwdata/flechette/src/decode/table-from-ipc.js";
import * as flechette from "@uwdata/flechette/src/index.js";

/** The library's own gives a batch only the dictionaries that come before it, and Polars puts them at a file's end. */
function tableFromIPC(bytes: Uint8Array, options: ExtractionOptions): Table {
  const data = decodeIPC(bytes);
  const starts = (data.dictionaries ?? []).filter(({ isDelta }) => !isDelta).map(({ id }) => id);
  const isAnyReplaced = new Set(starts).size < starts.length;
  return createTable(isAnyReplaced ? data : { ...data, dictsBeforeRecord: undefined }, options);
}

type Library = Omit<typeof import("@uwdata/flechette"), "tableFromIPC"> & { tableFromIPC: typeof tableFromIPC };

const library: Library = { ...flechette, tableFromIPC };

/** The one way to Flechette, so that a bundle can replace this file with one that loads it on first use. */
export function arrowLibrary(): Library {
  return library;
}
