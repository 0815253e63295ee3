import type { Module } from "@xs-lang/core";
import { pipe } from "./pipe.js";
import { from, iterate, stream } from "./sources.js";
import { upto } from "./upto.js";

/** Lazy streams. */
export const streams: Module = {
  name: "streams",
  isStandard: true,
  summary: "Lazy streams.",
  words: [stream, from, upto, iterate, pipe],
};
