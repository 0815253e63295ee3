import type { Module } from "@xs-lang/core";
import { describe } from "./describe.js";
import { flatten, unflatten } from "./dotted-keys.js";
import { by, per } from "./grouping.js";
import { joinWords } from "./join.js";
import { order } from "./order.js";
import { rename } from "./rename.js";
import { explode, melt, pivot } from "./reshape.js";
import { derive, select } from "./select.js";

/** Selecting, grouping, joining and reshaping tables. */
export const tables: Module = {
  name: "tables",
  isStandard: true,
  summary: "Selecting, grouping, joining and reshaping tables.",
  words: [select, derive, by, per, order, ...joinWords, rename, pivot, melt, explode, flatten, unflatten, describe],
};
