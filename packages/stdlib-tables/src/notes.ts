// Notes on what a table function gave.
import { Fn, note, textOf, type Value } from "@xs-lang/core";
import { type Columns, quoted } from "./columns.js";

/** `(x:(a+b))` binds a function, where the brackets were most likely meant to group. */
export function noteIfFunction(name: Value, value: Value): void {
  if (!(value instanceof Fn)) return;
  note(`this stores a function in the cells of ${quoted(name)}`, {
    hint: "leave the brackets out, or call it: ( … ).",
    kind: "type",
  });
}

/** A function that reads a column but gives one boolean has used a word on whole lists, such as len or ==. */
export function noteOneBoolean(f: Fn, columns: Columns): void {
  const source = textOf(f);
  const inQuotes = Array.from(source.matchAll(/[(;]\s*"([^"]*)"\s*(?:[=<>]|(?:ne|lq|gq)\b)/g), ([, text]) => text);
  const name = inQuotes.find((text) => columns.has(text));
  if (name !== undefined) {
    note(`this compares the text ${quoted(name)}, not that column`, { hint: "a column's name takes no quotes here" });
  }
  if (columns.length < 2) return;
  // Between a name and a constant, == has a note of its own.
  const code = source.replace(/"[^"]*"/g, "0").replace(/[\p{L}\p{N}_]+\s*==\s*[-\d]\w*/gu, "");
  const names = new Set(code.match(/\p{L}[\p{L}\p{N}_]*/gu));
  const column = columns.all.find(([name]) => names.has(textOf(name).replaceAll(" ", "_")));
  if (!column) return;
  note(`this gives one boolean for all the rows, since it takes the column ${quoted(column[0])} as a whole`, {
    hint: "= and match go row by row, and ' makes any word do so, as in 4<len'city",
  });
}
