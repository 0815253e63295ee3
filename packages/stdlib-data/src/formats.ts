import { listOf, Stream, type TextWriter, type Value, XsError } from "@xs-lang/core";
import { rowItems } from "./csv/read-items.js";
import { readTable } from "./csv/read-table.js";
import { Rows } from "./csv/rows.js";
import { csvStyle } from "./csv/style.js";
import { csvWriter } from "./csv/write.js";
import { jsonItems, jsonLines, readJson } from "./json/read.js";
import { jsonStyle } from "./json/style.js";
import { jsonLinesWriter, jsonWriter } from "./json/write.js";
import type { ReadOptions, Style, ValueWriter, WriteOptions } from "./options.js";
import { tableWriter } from "./table/write.js";
import { type Input, type NextItem, readWith, streamWith } from "./text/input.js";
import { textStyle } from "./text/style.js";
import type { TextWindow } from "./text/window.js";
import { linesWriter, textWriter } from "./text/write.js";
import { readYaml, yamlItems } from "./yaml/read.js";
import { yamlWriter } from "./yaml/write.js";

export const FORMATS = ["text", "lines", "json", "jsonl", "csv", "tsv", "yaml", "table"] as const;
export type Format = (typeof FORMATS)[number];

interface Codec {
  readonly extensions: readonly string[];
  /** Left out where the value is the stream of the items. */
  readonly value?: (window: TextWindow, options: ReadOptions) => Value;
  /** Left out where the format cannot be read. */
  readonly items?: (window: TextWindow, options: ReadOptions, isPipe: boolean) => NextItem;
  readonly writer: (output: TextWriter, options: WriteOptions) => ValueWriter;
  /** What to keep when this text is written over. */
  readonly style?: (window: TextWindow, options: ReadOptions) => Style;
  /** It has cells, whose own line endings are data. */
  readonly isDelimited?: true;
}

const CODECS: Readonly<Record<Format, Codec>> = {
  text: {
    extensions: ["txt", "text", "md"],
    value: readText,
    items: (window) => Stream.of(listOf([readText(window)])).open().next,
    writer: textWriter,
  },
  lines: { extensions: ["log"], items: (window) => () => window.source.line(), writer: linesWriter },
  json: { extensions: ["json", "geojson"], value: readJson, items: jsonItems, writer: jsonWriter, style: jsonStyle },
  jsonl: { extensions: ["jsonl", "ndjson"], items: jsonLines, writer: jsonLinesWriter },
  csv: delimited(["csv"], ","),
  // A delimiter given with TSV output is meant for the input.
  tsv: { ...delimited(["tsv", "tab"], "\t"), writer: (output, options) => csvWriter(output, "\t", options) },
  yaml: { extensions: ["yaml", "yml"], value: readYaml, items: yamlItems, writer: yamlWriter },
  table: { extensions: [], writer: tableWriter },
};

function readText(window: TextWindow): string {
  return window.readRest().replace(/\r\n?/g, "\n");
}

function delimited(extensions: readonly string[], delimiter: string): Codec {
  return {
    extensions,
    value: (window, options) => readTable(new Rows(window, delimiter, options, false)),
    items: (window, options, isPipe) => rowItems(new Rows(window, delimiter, options, isPipe)),
    writer: (output, options) => csvWriter(output, options.delimiter ?? delimiter, options),
    style: (window, options) => csvStyle(window, delimiter, options),
    isDelimited: true,
  };
}

export function isFormat(name: string): name is Format {
  return Object.hasOwn(CODECS, name);
}

export function isReadable(format: Format): boolean {
  return CODECS[format].items !== undefined;
}

/** The format that a path's extension stands for, in either letter case. */
export function formatOfPath(path: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
  return FORMATS.find((format) => CODECS[format].extensions.includes(extension));
}

/** An input's data. For `lines` and `jsonl` that is a stream, and nothing has been read yet. */
export function readValue(format: Format, input: Input, options: ReadOptions = {}): Value {
  const { value } = CODECS[format];
  if (value === undefined) return readItems(format, input, options);
  return readWith(input, options.skip ?? 0, (window) => value(window, options));
}

/** An input's lines, rows or top-level items, each read when it is asked for. */
export function readItems(format: Format, input: Input, options: ReadOptions = {}): Stream {
  const { items } = CODECS[format];
  if (items === undefined) throw new XsError("domain", `the ${format} format can only be written`);
  return streamWith(input, options.skip ?? 0, (window) => items(window, options, input.isPipe ?? false));
}

/** A writer for all the results of a run. Call `end` after the last. */
export function createWriter(format: Format, output: TextWriter, options: WriteOptions = {}): Required<ValueWriter> {
  const { writer, isDelimited } = CODECS[format];
  const { preamble, lineEnding = "\n" } = options;
  if (preamble) output.write(preamble);
  const converted: TextWriter = { write: (text) => output.write(text.replace(/\r?\n/g, lineEnding)) };
  return { end() {}, ...writer(isDelimited || lineEnding === "\n" ? output : converted, options) };
}

/** How to write over an input so that it looks as it did. */
export function styleOf(format: Format, input: Input, options: ReadOptions): Style {
  const common = textStyle(input, options.skip ?? 0);
  const own = readWith(input, options.skip ?? 0, (window) => CODECS[format].style?.(window, options));
  return { ...common, ...own, preamble: common.preamble + (own?.preamble ?? "") };
}

/** Whether a format has cells between delimiters. */
export function isDelimited(format: Format): boolean {
  return CODECS[format].isDelimited === true;
}
