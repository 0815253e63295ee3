// The formats as the xs command uses them. It may change in any release.

export { dialectOf } from "./dialect-flags.js";
export {
  createWriter,
  FORMATS,
  type Format,
  formatOfPath,
  isDelimited,
  isFormat,
  isReadable,
  readItems,
  readValue,
  styleOf,
} from "./formats.js";
export { type Dialect, type ReadOptions, SPACES, type ValueWriter, type WriteOptions } from "./options.js";
export { memoryOf } from "./originals.js";
export type { Input } from "./text/input.js";
