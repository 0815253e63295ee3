import type { Module } from "@xs-lang/core";
import { histWord, plotWord } from "./words.js";

/** Charts drawn in text. */
export const plot: Module = {
  name: "plot",
  isStandard: true,
  summary: "Charts drawn in text.",
  words: [plotWord, histWord],
};
