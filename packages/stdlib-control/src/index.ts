import type { Module } from "@xs-lang/core";

/** Conditionals, loops, iterators and errors. */
export const control: Module = {
  name: "control",
  summary: "Conditionals, loops, iterators and errors.",
  words: [],
};
