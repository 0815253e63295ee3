import type { Module } from "@xs-lang/core";

/** Sorting, searching and set operations. */
export const sets: Module = {
  name: "sets",
  summary: "Sorting, searching and set operations.",
  words: [],
};
