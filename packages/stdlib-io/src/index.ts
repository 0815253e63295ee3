import type { Module } from "@xs-lang/core";

/** Files, standard streams, arguments and kept variables. */
export const io: Module = {
  name: "io",
  summary: "Files, standard streams, arguments and kept variables.",
  words: [],
};
