// The formats as the xs command uses them. It may change in any release.

export {
  createWriter,
  FORMATS,
  type Format,
  formatOfPath,
  isFormat,
  isReadable,
  readItems,
  readValue,
} from "./formats.js";
export type { DecimalMark, ReadOptions, ValueWriter, WriteOptions } from "./options.js";
export type { Input } from "./text/input.js";
