import type { Module } from "@xs-lang/core";

/** Strings, patterns and formatting. */
export const text: Module = {
  name: "text",
  summary: "Strings, patterns and formatting.",
  words: [],
};
