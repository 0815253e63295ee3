// The formats as the xs command and the other format packages use them. It may change in any release.

export { type CodecName as Format, createWriter, readItems, readValue } from "./codecs.js";
export { dialectOf, GRID_OPTIONS } from "./dialect-options.js";
export { type Direction, Formats } from "./formats/catalogue.js";
export { checkedOptions } from "./formats/given-options.js";
export { lookAt, openWriter, readInput, readInputItems } from "./formats/transfer.js";
export type { Dialect, ReadOptions, WriteOptions } from "./options.js";
export type { Input } from "./text/input.js";
