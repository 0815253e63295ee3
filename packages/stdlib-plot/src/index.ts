import type { Module } from "@xs-lang/core";
import { plotWord } from "./plot.js";

/** Charts drawn in text. */
export const plot: Module = {
  name: "plot",
  isStandard: true,
  summary: "Charts drawn in text.",
  words: [plotWord],
};
