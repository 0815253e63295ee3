// The formats that are text, each with its reader and its writer.

import { type Format, listOf, Stream, type TextWriter, type Value, XsError } from "@xs-lang/core";
import { csvStyle } from "./csv/layout/style.js";
import { rowItems } from "./csv/read-items.js";
import { readTable } from "./csv/read-table.js";
import { Rows } from "./csv/rows/rows.js";
import { csvWriter } from "./csv/write/writer.js";
import { DELIMITED_OPTIONS, INDENT, NO_HEADER } from "./dialect-options.js";
import { jsonItems, jsonLines, readJson } from "./json/read.js";
import { jsonStyle } from "./json/style.js";
import { jsonLinesWriter, jsonWriter } from "./json/write.js";
import type { ReadOptions, Style, ValueWriter, WriteOptions } from "./options.js";
import { tableWriter } from "./table/aligned.js";
import { markdownWriter } from "./table/markdown.js";
import { type Input, type NextItem, readWith, streamWith } from "./text/input.js";
import type { TextWindow } from "./text/window.js";
import { linesWriter, textWriter } from "./text/write.js";
import { readYaml, yamlItems } from "./yaml/read.js";
import { yamlWriter } from "./yaml/write.js";

/** A format that is text. `text-formats.ts` makes a `Format` of it. */
export interface Codec extends Pick<Format, "summary" | "extensions" | "options" | "keepsItems"> {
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

// Readers and writers are named inside functions, so that the command loads each only when it is used.
const TABLE = {
  text: {
    summary: "one string",
    extensions: ["txt", "text", "md"],
    keepsItems: true,
    value: readText,
    items: (window) => Stream.of(listOf([readText(window)])).open().next,
    writer: textWriter,
  },
  lines: {
    summary: "a stream of strings",
    extensions: ["log"],
    keepsItems: true,
    items: (window) => () => window.source.line(),
    writer: linesWriter,
  },
  json: {
    summary: "a value",
    extensions: ["json", "geojson"],
    options: [INDENT],
    value: (window, options) => readJson(window, options),
    items: (window, options) => jsonItems(window, options),
    writer: (output, options) => jsonWriter(output, options),
    style: (window) => jsonStyle(window),
  },
  jsonl: {
    summary: "a stream of values, one to a line",
    extensions: ["jsonl", "ndjson"],
    keepsItems: true,
    items: (window, options) => jsonLines(window, options),
    writer: (output, options) => jsonLinesWriter(output, options),
  },
  csv: { ...delimited(","), summary: "a table, with commas or another delimiter", extensions: ["csv"] },
  tsv: { ...delimited("\t"), summary: "a table, with tabs", extensions: ["tsv", "tab"] },
  yaml: {
    summary: "a value",
    extensions: ["yaml", "yml"],
    value: (window, options) => readYaml(window, options),
    items: (window, options) => yamlItems(window, options),
    writer: (output, options) => yamlWriter(output, options),
  },
  table: { summary: "aligned columns, for people", options: [NO_HEADER], writer: tableWriter },
  markdown: { summary: "a Markdown table", extensions: ["md", "markdown"], writer: markdownWriter },
} satisfies Record<string, Codec>;

export type CodecName = keyof typeof TABLE;
export const CODECS: Readonly<Record<CodecName, Codec>> = TABLE;

function readText(window: TextWindow): string {
  return window.readRest().replace(/\r\n?/g, "\n");
}

function delimited(delimiter: string): Omit<Codec, "summary"> {
  return {
    options: DELIMITED_OPTIONS,
    keepsItems: true,
    value: (window, options) => readTable(new Rows(window, delimiter, options, false)),
    items: (window, options, isPipe) => rowItems(new Rows(window, delimiter, options, isPipe)),
    writer: (output, options) => csvWriter(output, options.delimiter ?? delimiter, options),
    style: (window, options) => csvStyle(window, delimiter, options),
    isDelimited: true,
  };
}

/** An input's data. For `lines` and `jsonl` that is a stream, and nothing has been read yet. */
export function readValue(format: CodecName, input: Input, options: ReadOptions = {}): Value {
  const { value } = CODECS[format];
  if (value === undefined) return readItems(format, input, options);
  return readWith(input, options.skip ?? 0, (window) => value(window, options));
}

/** An input's lines, rows or top-level items, each read when it is asked for. */
export function readItems(format: CodecName, input: Input, options: ReadOptions = {}): Stream {
  const { items } = CODECS[format];
  if (items === undefined) throw new XsError("domain", `the ${format} format can only be written`);
  return streamWith(input, options.skip ?? 0, (window) => items(window, options, input.isPipe ?? false));
}

/** A writer for all the results of a run. Call `end` after the last. */
export function createWriter(format: CodecName, output: TextWriter, options: WriteOptions = {}): Required<ValueWriter> {
  const { writer, isDelimited } = CODECS[format];
  const { preamble, lineEnding = "\n" } = options;
  if (preamble) output.write(preamble);
  const converted: TextWriter = { write: (text) => output.write(text.replace(/\r?\n/g, lineEnding)) };
  return { end() {}, ...writer(isDelimited || lineEnding === "\n" ? output : converted, options) };
}
