import type { Module } from "@xs-lang/core";
import { dateadd, datediff } from "./words/arithmetic.js";
import { inzone, now } from "./words/clocks.js";
import { datepart, datetrunc } from "./words/parts.js";
import { strftime, strptime } from "./words/patterns.js";
import { todate } from "./words/todate.js";

/** Dates and times, as ISO 8601 text. */
export const time: Module = {
  name: "time",
  isStandard: true,
  summary: "Dates and times, as ISO 8601 text.",
  words: [todate, strptime, strftime, datepart, datetrunc, dateadd, datediff, inzone, now],
};
