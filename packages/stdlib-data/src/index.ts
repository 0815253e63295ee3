import type { Module } from "@xs-lang/core";
import { textFormats } from "./text-formats.js";
import { fromcsv, fromjson, fromyaml, load, save, tocsv, tojson, toyaml } from "./words.js";

/** CSV, JSON, JSON Lines and YAML. */
export const data: Module = {
  name: "data",
  isStandard: true,
  summary: "CSV, JSON, JSON Lines and YAML.",
  words: [fromjson, tojson, fromyaml, toyaml, fromcsv, tocsv, load, save],
  formats: textFormats,
};
