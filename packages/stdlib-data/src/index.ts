import type { Module } from "@xs-lang/core";

/** CSV, JSON, JSON Lines and YAML. */
export const data: Module = {
  name: "data",
  summary: "CSV, JSON, JSON Lines and YAML.",
  words: [],
};
