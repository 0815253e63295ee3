import type { Module } from "@xs-lang/core";
import { applicationWords } from "./application.js";
import { bindingWords } from "./binding.js";
import { stackWords } from "./stack.js";

/** The words that every interpreter has. */
export const language: Module = {
  name: "language",
  summary: "Variables, function calls, list brackets and the stack.",
  words: [...bindingWords, ...applicationWords, ...stackWords],
};
