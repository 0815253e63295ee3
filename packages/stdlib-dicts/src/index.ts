import type { Module } from "@xs-lang/core";
import { at, set } from "./at-set.js";
import { dict, entries, keyed, keys, vals } from "./entries.js";
import { fromentries } from "./from-entries.js";
import { freq, group, groupby } from "./grouping.js";
import { merge } from "./merge.js";
import { extend, send } from "./objects.js";
import { paths, walk } from "./traversal.js";

/** Dictionaries, tables and grouping. */
export const dicts: Module = {
  name: "dicts",
  isStandard: true,
  summary: "Dictionaries, tables and grouping.",
  words: [
    dict,
    keyed,
    keys,
    vals,
    entries,
    fromentries,
    merge,
    at,
    set,
    paths,
    walk,
    group,
    freq,
    groupby,
    extend,
    send,
  ],
};
