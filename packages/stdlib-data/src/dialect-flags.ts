// The flags that describe a file. The command takes them from its arguments, and `load` and `save` from a dictionary.

import { type Dialect, NO_QUOTE, SPACES } from "./options.js";

/** A flag's value: text as on the command line, a list that needs no splitting, or whether a switch is on. */
export type FlagValue = string | readonly string[] | boolean;

interface Rule {
  /** Completes "it takes …". */
  readonly takes: string;
  read(value: FlagValue): Dialect | undefined;
}

const CHARACTER = /^[^\r\n\ud800-\udfff]$/;
const SIGN = /^[^\sA-Za-z\d\ud800-\udfff]$/;

function ofText(takes: string, read: (text: string) => Dialect | false): Rule {
  return { takes, read: (value) => (typeof value === "string" && read(value)) || undefined };
}

function ofSwitch(whenOn: Dialect): Rule {
  return { takes: "1b or 0b", read: (value) => (value === true ? whenOn : value === false ? {} : undefined) };
}

function ofList(takes: string, read: (items: readonly string[]) => Dialect): Rule {
  const split = (text: string): string[] => (text === "" ? [] : text.split(","));
  return {
    takes,
    read: (value) => (typeof value === "boolean" ? undefined : read(typeof value === "string" ? split(value) : value)),
  };
}

const RULES: Readonly<Record<string, Rule>> = {
  delimiter: ofText("tab, spaces, or one character that is not a quote", (text) => {
    if (text === "tab" || text === "\\t") return { delimiter: "\t" };
    return (text === SPACES || (CHARACTER.test(text) && text !== '"')) && { delimiter: text };
  }),
  quote: ofText("none, or one sign such as '", (quote) => (quote === NO_QUOTE || SIGN.test(quote)) && { quote }),
  escape: ofText("one sign, such as \\", (sign) => SIGN.test(sign) && { escape: sign }),
  comment: ofText("one character, such as #", (comment) => CHARACTER.test(comment) && { comment }),
  decimal: ofText(". or ,", (decimal) => (decimal === "." || decimal === ",") && { decimal }),
  "no-header": ofSwitch({ header: false }),
  skip: ofText("a number of lines", (text) => /^\d{1,15}$/.test(text) && { skip: Number(text) }),
  ragged: ofSwitch({ ragged: true }),
  "raw-cells": ofSwitch({ rawCells: true }),
  null: ofList("the cells that mean null", (nulls) => ({ nulls })),
  text: ofList("names of columns, or *", (text) => ({ text })),
  indent: ofText("tab, or a number of spaces up to 16", (text) => {
    if (text === "tab") return { indent: "\t" };
    return /^\d+$/.test(text) && Number(text) <= 16 && { indent: " ".repeat(Number(text)) };
  }),
};

export const DIALECT_FLAGS: readonly string[] = Object.keys(RULES);

/** The dialect that some flags describe. `complain` gets a problem that starts with the flag's name. */
export function dialectOf(
  valueFor: (flag: string) => FlagValue | undefined,
  complain: (problem: string, hint: string) => never,
): Dialect {
  const parts = DIALECT_FLAGS.map((flag) => {
    const value = valueFor(flag);
    if (value === undefined) return {};
    return RULES[flag].read(value) ?? complain(`${flag} does not take "${value}"`, `it takes ${RULES[flag].takes}`);
  });
  const dialect: Dialect = Object.assign({}, ...parts);
  for (const flag of ["quote", "escape", "comment"] as const) {
    if (dialect[flag] === undefined || dialect[flag] !== dialect.delimiter) continue;
    complain(`${flag} does not take "${dialect[flag]}"`, "that character is the delimiter");
  }
  return dialect;
}
