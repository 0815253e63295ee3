import type { Module } from "@xs-lang/core";

/** Lazy streams. */
export const streams: Module = {
  name: "streams",
  summary: "Lazy streams.",
  words: [],
};
