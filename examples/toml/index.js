// TOML as a format for xs. The library parses and prints, and this file converts between its values and those of xs.

import { Dict, describeType, integer, List, listOf, Real, Stream, Sym, textOf, XsError } from "@xs-lang/core";
import { parse, stringify, TomlDate, TomlError } from "smol-toml";

const toml = {
  name: "toml",
  summary: "a dictionary",
  extensions: ["toml"],
  options: [{ name: "table", value: "KEY", summary: "read or write only what is under KEY" }],

  read(input, { options: { table } }) {
    const document = fromToml(parsed(input));
    if (table === undefined) return document;
    return (
      document.get(table) ?? fail("data", `${input.name} has no "${table}"`, `it has ${[...document.keys()].join(" ")}`)
    );
  },

  writer(output, { options: { table }, readReplaced }) {
    if (readReplaced) fail("domain", "--in-place would lose a TOML file's comments", "write a new file with -o");
    let count = 0;
    return {
      write(value) {
        if (++count > 1) fail("domain", "a TOML file holds one result");
        const document = table === undefined ? value : Dict.from([[table, value]]);
        if (!(document instanceof Dict)) {
          fail("type", `a TOML file is a dictionary, not ${describeType(value)}`, "give it a key with --table");
        }
        output.write(stringify(toToml(document), { numbersAsFloat: true }));
      },
    };
  },
};

export default { name: "toml", summary: "TOML files.", words: [], formats: [toml] };

function parsed(input) {
  try {
    // With every integer a bigint, 2 and 2.0 stay apart.
    return parse(input.text(), { integersAsBigInt: true });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    fail("data", `${input.name}, line ${error.line}, column ${error.column}: ${error.message.split("\n")[0]}`);
  }
}

function fromToml(value) {
  if (typeof value === "bigint") return integer(value);
  if (typeof value === "number") return new Real(value);
  if (typeof value !== "object") return value;
  if (value instanceof TomlDate) return value.toISOString().replace(".000", "");
  if (Array.isArray(value)) return listOf(value.map(fromToml));
  return Dict.from(Object.entries(value).map(([key, inner]) => [key, fromToml(inner)]));
}

/** TOML has no null. The library leaves out a key that has it, and refuses a list that does. */
function toToml(value) {
  if (typeof value === "number") return BigInt(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Real) return value.value;
  if (value instanceof Sym) return value.name;
  if (value instanceof Stream) return toToml(value.toList());
  if (value instanceof List) return Array.from(value, toToml);
  if (value instanceof Dict)
    return Object.fromEntries(Array.from(value, ([key, inner]) => [textOf(key), toToml(inner)]));
  return fail("type", `${describeType(value)} cannot be written as TOML`);
}

function fail(kind, message, hint) {
  throw new XsError(kind, message, { hint });
}
