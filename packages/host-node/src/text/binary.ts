// Names a binary file that was given as text, which could otherwise pass for Windows-1252 and read as nonsense.

import { isUtf8 } from "node:buffer";
import { completeUtf8, guessUtf16 } from "./encodings.js";

export interface BinaryFile {
  /** Completes "it is …". */
  readonly kind: string;
  readonly hint?: string;
}

const SAMPLE_BYTES = 4096;
/** Random bytes have one in ten. */
const CONTROL_SHARE = 0.04;
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROL = /[\x00-\x08\x0e-\x19]/g;

const readAs = (format: string): string => `read it with -f ${format}, or end its name with .${format}`;
const unpackWith = (program: string): string => `xs unpacks only gzip; pipe it through ${program} -dc`;

/** By how the file starts, as Latin-1. */
const KNOWN: readonly (readonly [start: string, kind: string, hint?: string])[] = [
  ["PAR1", "a parquet file", readAs("parquet")],
  ["ARROW1", "an arrow file", readAs("arrow")],
  ["\xff\xff\xff\xff", "an arrow stream", readAs("arrow")],
  ["PK\x03\x04", "a zip archive or an xlsx workbook", `unzip an archive; if it is a workbook, ${readAs("xlsx")}`],
  ["\xd0\xcf\x11\xe0", "an old or encrypted Office file", "save it as .xlsx or .csv, without a password"],
  ["\x1f\x8b\x08", "gzip inside gzip", "pipe it through gzip -dc"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd", unpackWith("zstd")],
  ["\x04\x22\x4d\x18", "compressed with lz4", unpackWith("lz4")],
  ["\xfd7zXZ", "compressed with xz", unpackWith("xz")],
  ["BZh", "compressed with bzip2", unpackWith("bzip2")],
  ["7z\xbc\xaf", "a 7z archive", "unpack it first"],
  ["SQLite format 3", "an SQLite database", "pipe a query from sqlite3 -csv -header"],
  ["%PDF-", "a PDF document"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["GIF8", "a GIF image"],
  ["\x7fELF", "a program"],
];

/** What the first bytes of an input are, if they are not text. */
export function describeBinary(bytes: Buffer): BinaryFile | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const text = sample.toString("latin1");
  // Text may start with PAR1 too.
  const controls = text.match(CONTROL)?.length ?? 0;
  if (controls === 0) return undefined;
  const known = KNOWN.find(([start]) => text.startsWith(start));
  if (known) return { kind: known[1], hint: known[2] };
  if (text.startsWith("ustar", 257)) return { kind: "a tar archive", hint: "unpack it first" };
  const isNoise = controls > 2 && controls > sample.length * CONTROL_SHARE;
  if (!isNoise || isUtf8(sample.subarray(0, completeUtf8(sample))) || guessUtf16(sample)) return undefined;
  return { kind: "binary data", hint: "name its format with -f, or if it is text, its encoding with --encoding" };
}
