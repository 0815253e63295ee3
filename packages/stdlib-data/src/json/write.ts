import {
  Dict,
  Fn,
  Handle,
  List,
  type Numeric,
  Real,
  Stream,
  Sym,
  type TextWriter,
  textOf,
  type Value,
  XsError,
} from "@xs-lang/core";
import { checkTextLength, type ValueIndex } from "@xs-lang/core/internal";
import type { ValueWriter, WriteOptions } from "../options.js";
import { exactReal } from "../text/numbers.js";
import { cannotWrite, checkNesting, collectText, forEachItem } from "../text/output.js";

const FLUSH_LENGTH = 1 << 14;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be escaped
const NEEDS_ESCAPES = /["\\\u0000-\u001f\u007f-\u009f\ud800-\udfff]/;
/** JSON allows these as they are, but a terminal may obey them. */
const HIGH_CONTROLS = /[\u007f-\u009f]/g;

/** Writes each result as JSON, on one line unless it is to be indented. */
export function jsonWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  const printer = new JsonPrinter(output, options, options.indent ?? "");
  return { write: (value) => printer.print(value, "\n") };
}

/** Writes each item of a list or stream as one line of JSON. */
export function jsonLinesWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  const { write: writeLine } = jsonWriter(output, { ...options, indent: "" });
  return {
    write(value) {
      if (value instanceof Stream || (value instanceof List && !options.itemwise)) forEachItem(value, writeLine);
      else writeLine(value);
    },
  };
}

/** A value as JSON, with no line ending. */
export function jsonText(value: Value, options: WriteOptions): string {
  return collectText((output) => new JsonPrinter(output, options, "").print(value, ""));
}

/** A string in double quotes, which YAML reads as JSON does. */
export function quoted(text: string): string {
  checkTextLength(text.length + 2);
  if (!NEEDS_ESCAPES.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(HIGH_CONTROLS, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

class JsonPrinter {
  private pending = "";
  /** For each depth, the keys last written there, ready to write again. */
  private readonly recent: { index: ValueIndex; labels: string[] }[] = [];

  constructor(
    private readonly output: TextWriter,
    private readonly options: WriteOptions,
    private readonly indent: string,
  ) {}

  print(value: Value, ending: string): void {
    this.pending = "";
    this.add(value, 0);
    this.output.write(this.pending + ending);
  }

  private add(value: Value, depth: number): void {
    if (typeof value === "string") this.pending += quoted(value);
    else if (typeof value !== "object" || value === null) this.pending += String(value);
    else if (value instanceof Real) this.pending += realText(value.value);
    else if (value instanceof Dict) this.addObject(value, depth);
    else if (value instanceof List || value instanceof Stream) this.addArray(value, depth);
    else if (value instanceof Sym) this.pending += quoted(value.name);
    else cannotWrite(value satisfies Fn | Handle, "JSON");
    if (this.pending.length > FLUSH_LENGTH) this.flush();
  }

  private addArray(items: List | Stream, depth: number): void {
    checkNesting(depth, this.options);
    const newLine = this.newLine(depth + 1);
    const between = `,${newLine}`;
    let separator = newLine;
    this.pending += "[";
    forEachItem(items, (item) => {
      this.pending += separator;
      separator = between;
      this.add(item, depth + 1);
      if (items instanceof Stream) this.flush();
    });
    this.pending += separator === between ? `${this.newLine(depth)}]` : "]";
  }

  private addObject(dict: Dict, depth: number): void {
    checkNesting(depth, this.options);
    const { index, values } = dict;
    if (this.recent[depth]?.index !== index || this.recent[depth].labels.length < values.length) {
      const newLine = this.newLine(depth + 1);
      const colon = this.indent === "" ? ":" : ": ";
      this.recent[depth] = {
        index,
        labels: keyTexts(dict, "JSON").map((key, i) => `${i > 0 ? "," : ""}${newLine}${quoted(key)}${colon}`),
      };
    }
    const { labels } = this.recent[depth];
    this.pending += "{";
    for (let i = 0; i < values.length; i++) {
      this.pending += labels[i];
      this.add(values.at(i), depth + 1);
    }
    this.pending += this.indent === "" || values.length === 0 ? "}" : `${this.newLine(depth)}}`;
  }

  private newLine(depth: number): string {
    return this.indent === "" ? "" : `\n${this.indent.repeat(depth)}`;
  }

  private flush(): void {
    this.output.write(this.pending);
    this.pending = "";
  }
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
function realText(double: number): string {
  if (Number.isFinite(double)) return exactReal(double);
  return Number.isNaN(double) ? "null" : double > 0 ? "1e999" : "-1e999";
}
