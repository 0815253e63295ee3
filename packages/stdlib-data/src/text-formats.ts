// Puts the text codecs behind the contract that every module's formats have.

import { DIGITS, type Format, type FormatInput, type Reading, type Writing } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";
import { CODECS, type Codec, type CodecName, createWriter } from "./codecs.js";
import { dialectOf, SKIP } from "./dialect-options.js";
import { type Dialect, type ReadOptions, SPACES, type Style, type WriteOptions } from "./options.js";
import { memoryOf } from "./originals.js";
import { textStyle } from "./text/style.js";
import { TextWindow } from "./text/window.js";

export const textFormats: readonly Format[] = (Object.keys(CODECS) as CodecName[]).map(formatOf);

function formatOf(name: CodecName): Format {
  const { summary, extensions, keepsItems, options = [], value, items } = CODECS[name];
  return {
    name,
    summary,
    extensions,
    keepsItems,
    options: items && !options.includes(SKIP) ? [...options, SKIP] : options,
    read: value && ((input, reading) => value(windowOn(input, reading), readOptions(reading))),
    items: items && ((input, reading) => items(windowOn(input, reading), readOptions(reading), input.isPipe)),
    writer: (output, writing) => createWriter(name, output, writeOptions(name, writing)),
  };
}

function windowOn({ reader, name }: FormatInput, { options }: Reading): TextWindow {
  return new TextWindow(LineReader.of(reader), name, Number(options.skip ?? 0));
}

function readOptions({ options, machine }: Reading): ReadOptions {
  return { ...dialectOf(options), ...memoryOf(machine), nesting: machine.limits.nesting };
}

function writeOptions(name: CodecName, writing: Writing): WriteOptions {
  const { machine, isItemwise, isTerminal, readReplaced } = writing;
  const given = readOptions(writing);
  const looks = readReplaced ? styleOf(CODECS[name], writing, readReplaced) : notMeantForOutput(name, given, writing);
  const indent = given.indent ?? looks.indent ?? (name === "json" && isTerminal ? "  " : undefined);
  return { ...given, ...looks, indent, digits: machine.read(DIGITS), itemwise: isItemwise };
}

/** How to write over an input so that it looks as it did. */
function styleOf({ style }: Codec, writing: Writing, readReplaced: NonNullable<Writing["readReplaced"]>): Style {
  const dialect = dialectOf(writing.options);
  const common = textStyle(readReplaced, dialect.skip ?? 0);
  const own = readReplaced((input) => style?.(windowOn(input, writing), dialect));
  return { ...common, ...own, preamble: common.preamble + (own?.preamble ?? "") };
}

/** What is said to make an odd input readable should not make a conversion's output odd too. */
function notMeantForOutput(to: CodecName, { delimiter }: Dialect, { inputFormats }: Writing): Dialect {
  const tables = inputFormats.filter(({ options }) => options?.some(({ name }) => name === "delimiter"));
  if (tables.length > 0 && delimiter === SPACES) return { delimiter: undefined, quote: undefined, escape: undefined };
  const own = to === "tsv" ? { delimiter: undefined } : {};
  return tables.some(({ name }) => name !== to) ? { ...own, quote: undefined, escape: undefined } : own;
}
