// How a session sees values and measures text, for the prompt. It may change in any release.

export { columnNamesIn, tableFunctionsIn } from "./completion/line-parts.js";
export type { Remark } from "./session/failure.js";
export type { Holdings } from "./session/holdings.js";
export { DEFAULT_PROMPT } from "./session/session.js";
export { graphemes, headOf, printable, shorten, UNITS_PER_CELL, unicodeEscapes, widthOf } from "./text/width.js";
export type { Draft, TableSource } from "./trials/lookout.js";
export { type ColumnFacts, typeWord } from "./values/column-facts.js";
export type { Detail } from "./values/detail.js";
export { alignsRight, cellText, type Grid, gridOf, type Itemless } from "./values/grid.js";
export { isTree, type Outline } from "./values/outline.js";
export { summarize } from "./values/summary.js";
export { columnsIfTable } from "./values/table.js";
