import type { Module } from "@xs-lang/core";

/** Dictionaries, tables and grouping. */
export const dicts: Module = {
  name: "dicts",
  summary: "Dictionaries, tables and grouping.",
  words: [],
};
