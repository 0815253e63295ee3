// The options of the text formats, and the dialect that they describe.

import type { FormatOption, FormatOptions } from "@xs-lang/core";
import { type Dialect, NO_QUOTE, SPACES } from "./options.js";

const CHARACTER = /^[^\r\n\ud800-\udfff]$/;
const SIGN = /^[^\sA-Za-z\d\ud800-\udfff]$/;

function takes(what: string, fits: (value: string) => boolean): FormatOption["check"] {
  return (value) => (fits(value) ? undefined : `it takes ${what}`);
}

/** For a character with a meaning of its own. */
function takesMark(what: string, fits: (value: string) => boolean): FormatOption["check"] {
  return (value, options) => {
    if (!fits(value)) return `it takes ${what}`;
    return value === dialectOf(options).delimiter ? "that character is the delimiter" : undefined;
  };
}

function withTab(text: string): string {
  return text === "tab" || text === "\\t" ? "\t" : text;
}

export const SKIP: FormatOption = {
  name: "skip",
  value: "N",
  summary: "ignore the first N lines",
  check: takes("a number of lines", (text) => /^\d{1,15}$/.test(text)),
};

export const INDENT: FormatOption = {
  name: "indent",
  value: "N",
  offers: ["2", "4", "tab"],
  summary: "indent JSON by N spaces, or by tab",
  check: takes("tab, or a number of spaces up to 16", (text) => text === "tab" || (/^\d+$/.test(text) && +text <= 16)),
};

export const NO_HEADER: FormatOption = { name: "no-header", summary: "the first row is data" };

/** For any format that is a grid of cells below a header. */
export const GRID_OPTIONS: readonly FormatOption[] = [
  NO_HEADER,
  SKIP,
  { name: "null", value: "A,B", isList: true, summary: "the cells that mean null, in every column" },
  { name: "text", value: "A,B", isList: true, summary: "keep these columns as text, or * for all" },
];

export const DELIMITED_OPTIONS: readonly FormatOption[] = [
  {
    name: "delimiter",
    value: "CHAR",
    offers: ["tab", SPACES],
    summary: "the character between cells, or tab or spaces",
    check: takes(
      "tab, spaces, or one character that is not a quote",
      (text) => text === SPACES || (CHARACTER.test(withTab(text)) && text !== '"'),
    ),
  },
  {
    name: "quote",
    value: "CHAR",
    offers: [NO_QUOTE],
    summary: "the character around cells, or none",
    check: takesMark("none, or one sign such as '", (text) => text === NO_QUOTE || SIGN.test(text)),
  },
  {
    name: "escape",
    value: "CHAR",
    summary: "the character that protects a quote or a delimiter",
    check: takesMark("one sign, such as \\", (text) => SIGN.test(text)),
  },
  {
    name: "comment",
    value: "CHAR",
    summary: "ignore lines that start with CHAR",
    check: takesMark("one character, such as #", (text) => CHARACTER.test(text)),
  },
  { name: "decimal", value: "MARK", choices: [".", ","], summary: "the decimal mark in numbers" },
  { name: "ragged", summary: "allow rows with too few or too many cells" },
  { name: "raw-cells", summary: "do not guard text that looks like a formula" },
  ...GRID_OPTIONS,
];

/** The dialect that checked options describe. */
export function dialectOf(options: FormatOptions): Dialect {
  const { delimiter, skip, indent, ...rest } = options as Readonly<Record<string, string | undefined>>;
  return {
    delimiter: delimiter && withTab(delimiter),
    quote: rest.quote,
    escape: rest.escape,
    comment: rest.comment,
    decimal: rest.decimal as Dialect["decimal"],
    header: options["no-header"] ? false : undefined,
    skip: skip === undefined ? undefined : Number(skip),
    ragged: options.ragged as true | undefined,
    rawCells: options["raw-cells"] as true | undefined,
    nulls: options.null as Dialect["nulls"],
    text: options.text as Dialect["text"],
    indent: indent && (indent === "tab" ? "\t" : " ".repeat(Number(indent))),
  };
}
