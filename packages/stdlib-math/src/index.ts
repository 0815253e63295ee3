import type { Module } from "@xs-lang/core";
import { arithmeticWords } from "./arithmetic/arithmetic.js";
import { bitWords } from "./arithmetic/bits.js";
import { gcdWord } from "./arithmetic/gcd.js";
import { realDivisionWord } from "./arithmetic/real-division.js";
import { chooseWord } from "./comparison/choose.js";
import { comparisonWords } from "./comparison/comparison.js";
import { fillWord } from "./comparison/fill.js";
import { lesserGreaterWords } from "./comparison/lesser-greater.js";
import { logicWords } from "./comparison/logic.js";
import { digits } from "./digits.js";
import { angleWords } from "./functions/angles.js";
import { decimalWords } from "./functions/decimals.js";
import { elementaryWords } from "./functions/elementary.js";
import { logarithmWords } from "./functions/logarithms.js";
import { nonFiniteWords } from "./functions/non-finite.js";
import { randomWords } from "./random/random.js";
import { extremeWords } from "./reductions/extremes.js";
import { sampleWords } from "./reductions/samples.js";
import { statisticsWords } from "./reductions/statistics.js";
import { totalWords } from "./reductions/totals.js";

/** Arithmetic, comparison, statistics and random numbers. */
export const math: Module = {
  name: "math",
  isStandard: true,
  summary: "Arithmetic, comparison, statistics and random numbers.",
  words: [
    ...arithmeticWords,
    realDivisionWord,
    gcdWord,
    ...elementaryWords,
    ...logarithmWords,
    ...angleWords,
    ...nonFiniteWords,
    ...decimalWords,
    ...comparisonWords,
    ...lesserGreaterWords,
    ...logicWords,
    ...bitWords,
    ...totalWords,
    ...extremeWords,
    ...statisticsWords,
    ...sampleWords,
    chooseWord,
    fillWord,
    ...randomWords,
    digits,
  ],
};
