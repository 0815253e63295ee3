// How a session sees values and measures text, for the prompt. It may change in any release.

export { DEFAULT_PROMPT } from "./session/session.js";
export { type Holdings, holdingsOf } from "./session/stack-view.js";
export { graphemes, headOf, printable, shorten, UNITS_PER_CELL, widthOf } from "./text/width.js";
export { alignsRight, cellText, type Grid, gridOf, type Itemless } from "./values/grid.js";
export { summarize } from "./values/summary.js";
