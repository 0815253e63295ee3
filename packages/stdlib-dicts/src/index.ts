import type { Module } from "@xs-lang/core";
import { dict, entries, keyed, keys, vals } from "./entries.js";
import { freq, group, groupby } from "./grouping.js";
import { extend, send } from "./objects.js";
import { at, set } from "./paths.js";

/** Dictionaries, tables and grouping. */
export const dicts: Module = {
  name: "dicts",
  isStandard: true,
  summary: "Dictionaries, tables and grouping.",
  words: [dict, keyed, keys, vals, entries, at, set, group, freq, groupby, extend, send],
};
