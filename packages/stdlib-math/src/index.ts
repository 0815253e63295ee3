import type { Module } from "@xs-lang/core";

/** Arithmetic, comparison, statistics and random numbers. */
export const math: Module = {
  name: "math",
  summary: "Arithmetic, comparison, statistics and random numbers.",
  words: [],
};
