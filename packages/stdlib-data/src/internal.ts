// The formats as the xs command and the other format packages use them. It may change in any release.

export { type CodecName as Format, createWriter, readItems, readValue } from "./codecs.js";
export { isUsualMarker } from "./csv/columns/missing.js";
export { headerIndex, looksLikeData, mayBeData } from "./csv/layout/header.js";
export { distinctNames } from "./csv/layout/names.js";
export type { Row } from "./csv/layout/sample.js";
export { dialectOf, GRID_OPTIONS } from "./dialect-options.js";
export { type Direction, Formats } from "./formats/catalogue.js";
export { asXsError, damaged } from "./formats/failures.js";
export { checkedOptions } from "./formats/given-options.js";
export * from "./formats/times.js";
export { lookAt, openWriter, readInput, readInputItems } from "./formats/transfer.js";
export { jsonText } from "./json/write.js";
export type { Dialect, ReadOptions, WriteOptions } from "./options.js";
export { columnWriter, type NamedColumn } from "./table/collect.js";
export { glimpse } from "./text/glimpse.js";
export type { Input } from "./text/input.js";
export { utf8Length } from "./text/utf8.js";
