import type { Module } from "@xs-lang/core";

/** Types and conversions. */
export const types: Module = {
  name: "types",
  summary: "Types and conversions.",
  words: [],
};
