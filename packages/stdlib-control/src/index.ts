import type { Module } from "@xs-lang/core";
import { branchingWords } from "./branching.js";
import { compositionWords } from "./composition.js";
import { errorWords } from "./errors.js";
import { filteringWords } from "./filtering.js";
import { foldingWords } from "./folding.js";
import { loopWords } from "./loops.js";
import { mappingWords } from "./mapping.js";
import { moving } from "./moving.js";
import { shortCircuitWords } from "./short-circuit.js";

/** Conditionals, loops, iterators and errors. */
export const control: Module = {
  name: "control",
  isStandard: true,
  summary: "Conditionals, loops, iterators and errors.",
  words: [
    ...branchingWords,
    ...shortCircuitWords,
    ...loopWords,
    ...mappingWords,
    ...filteringWords,
    ...foldingWords,
    moving,
    ...compositionWords,
    ...errorWords,
  ],
};
