import type { Module } from "@xs-lang/core";

/** Building, indexing and reshaping lists. */
export const lists: Module = {
  name: "lists",
  summary: "Building, indexing and reshaping lists.",
  words: [],
};
