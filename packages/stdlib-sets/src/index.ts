import type { Module } from "@xs-lang/core";
import { heapWords } from "./heaps.js";
import { rank } from "./rank.js";
import { setWords } from "./sets.js";
import { sortingWords } from "./sorting.js";

/** Sorting, searching and set operations. */
export const sets: Module = {
  name: "sets",
  isStandard: true,
  summary: "Sorting, searching and set operations.",
  words: [...sortingWords, rank, ...setWords, ...heapWords],
};
