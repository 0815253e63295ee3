import type { Module } from "@xs-lang/core";
import { angleWords } from "./angles.js";
import { arithmeticWords } from "./arithmetic.js";
import { bitWords } from "./bits.js";
import { chooseWord } from "./choose.js";
import { comparisonWords } from "./comparison.js";
import { decimalWords } from "./decimals.js";
import { extremeWords } from "./extremes.js";
import { fillWord } from "./fill.js";
import { functionWords } from "./functions.js";
import { gcdWord } from "./gcd.js";
import { lesserGreaterWords } from "./lesser-greater.js";
import { logarithmWords } from "./logarithms.js";
import { nonFiniteWords } from "./non-finite.js";
import { randomWords } from "./random.js";
import { realDivisionWord } from "./real-division.js";
import { sampleWords } from "./samples.js";
import { settingWords } from "./settings.js";
import { statisticsWords } from "./statistics.js";
import { totalWords } from "./totals.js";

/** Arithmetic, comparison, statistics and random numbers. */
export const math: Module = {
  name: "math",
  isStandard: true,
  summary: "Arithmetic, comparison, statistics and random numbers.",
  words: [
    ...arithmeticWords,
    realDivisionWord,
    gcdWord,
    ...functionWords,
    ...logarithmWords,
    ...angleWords,
    ...nonFiniteWords,
    ...decimalWords,
    ...comparisonWords,
    ...lesserGreaterWords,
    ...bitWords,
    ...totalWords,
    ...extremeWords,
    ...statisticsWords,
    ...sampleWords,
    chooseWord,
    fillWord,
    ...randomWords,
    ...settingWords,
  ],
};
