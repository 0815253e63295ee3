import type { Module } from "@xs-lang/core";
import { characterWords } from "./characters.js";
import { formatWords } from "./format.js";
import { patternWords } from "./patterns.js";
import { pieceWords } from "./pieces.js";

/** Strings, patterns and formatting. */
export const text: Module = {
  name: "text",
  isStandard: true,
  summary: "Strings, patterns and formatting.",
  words: [...characterWords, ...pieceWords, ...patternWords, ...formatWords],
};
