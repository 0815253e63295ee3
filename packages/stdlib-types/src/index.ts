import type { Module } from "@xs-lang/core";
import { tonumber } from "./tonumber/tonumber.js";
import { truthy } from "./truthy.js";
import { typeWords } from "./type-words.js";

/** Types and conversions. */
export const types: Module = {
  name: "types",
  isStandard: true,
  summary: "Types and conversions.",
  words: [...typeWords, tonumber, truthy],
};
