import { type Dict, Fn, Handle, type List, type Numeric, Stream, type Sym, textOf, XsError } from "@xs-lang/core";
import { checkTextLength } from "@xs-lang/core/internal";
import { exactReal } from "../text/numbers.js";
import { cannotWrite } from "../text/output.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be escaped
const NEEDS_ESCAPES = /["\\\u0000-\u001f\u007f-\u009f\ud800-\udfff]/;
/** JSON allows these as they are, but a terminal may obey them. */
const HIGH_CONTROLS = /[\u007f-\u009f]/g;

/** A string in double quotes, which YAML reads as JSON does. */
export function quoted(text: string): string {
  checkTextLength(text.length + 2);
  if (!NEEDS_ESCAPES.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(HIGH_CONTROLS, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** A dictionary's keys for a format that has only strings as keys. */
export function keyTexts(dict: Dict, format: string): string[] {
  const keys = dict.index.items.slice(0, dict.size);
  if (keys.every((key) => typeof key === "string")) return keys;
  const texts = new Set<string>();
  for (const key of keys) {
    if (key instanceof Fn || key instanceof Handle || key instanceof Stream) cannotWrite(key, `a key in ${format}`);
    const text = textOf(key satisfies Numeric | null | string | Sym | List | Dict);
    if (texts.has(text)) throw new XsError("domain", `two different keys would both be "${text}" in ${format}`);
    texts.add(text);
  }
  return [...texts];
}

/** JSON has no infinity, but a number too large for a double reads back as one. For nan there is only null. */
export function realText(double: number): string {
  if (Number.isFinite(double)) return exactReal(double);
  return Number.isNaN(double) ? "null" : double > 0 ? "1e999" : "-1e999";
}
