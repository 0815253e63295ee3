// The contract by which a module brings a file format. The command, `load` and `save` know formats only through it.

import type { TextReader, TextWriter } from "./host.js";
import type { Machine } from "./machine.js";
import type { Value } from "./values/value.js";

/** A way to store values in a file. It has `read` or `items` if it can be read, and `writer` if it can be written. */
export interface Format {
  /** What `-f` and `-t` call it. */
  readonly name: string;
  /** A few words, for the help. */
  readonly summary: string;
  /** In lower case, without the dot. */
  readonly extensions?: readonly string[];
  readonly options?: readonly FormatOption[];
  /** It writes bytes, so its output is never sent to a terminal. */
  readonly isBinary?: boolean;
  /** Results that are written one by one read back as those items. Only then can `-l` work in place. */
  readonly keepsItems?: boolean;
  /** The whole input as a value. Without it, that is the stream of the items. */
  read?(input: FormatInput, reading: Reading): Value;
  /** Gives the items one by one for `-l`, and then `undefined`. Without it, they are those of the list that `read` gives. */
  items?(input: FormatInput, reading: Reading): () => Value | undefined;
  writer?(output: FormatOutput, writing: Writing): ValueWriter;
}

/** A flag of the command, which is also a key in the dictionary of `load` and `save`. Formats may share one. */
export interface FormatOption {
  /** Without the dashes. */
  readonly name: string;
  /** A few words, for the help. */
  readonly summary: string;
  /** What the help calls its value, such as `NAME`. Without one, the option is a switch. */
  readonly value?: string;
  /** Its value is a list, which on the command line has commas between the items. */
  readonly isList?: boolean;
  /** The only values that it takes. */
  readonly choices?: readonly string[];
  /** What a shell should offer, where other values are allowed too. */
  readonly offers?: readonly string[];
  /** If a value will not do, gives the hint, as in "it takes a number of lines". */
  check?(value: string, options: FormatOptions): string | undefined;
}

/** The options that were given, by name: `true` for a switch, otherwise a string or a list of them. */
export type FormatOptions = Readonly<Record<string, string | readonly string[] | true | undefined>>;

/** What a format reads. The host has unpacked any gzip, and shows the progress. Use one of the three ways to read it. */
export interface FormatInput {
  /** What errors call it. */
  readonly name: string;
  /** More may take a while to come, so an item should be given without reading ahead. */
  readonly isPipe: boolean;
  /** To read it in pieces. xs closes it. */
  readonly reader: TextReader;
  /** All of it, decoded, with its line endings as they are. */
  text(): string;
  /** All of it as bytes, which the format may keep. */
  bytes(): Uint8Array;
}

/** Where a format writes. The host encodes the text, and packs a file named `.gz`. */
export interface FormatOutput extends TextWriter {
  writeBytes(bytes: Uint8Array): void;
}

/** What a format is told about one reading. */
export interface Reading {
  readonly options: FormatOptions;
  readonly machine: Machine;
}

/** What a format is told about one output. */
export interface Writing extends Reading {
  /** Each result is one item of many, as under `-l`. */
  readonly isItemwise: boolean;
  /** A person will see it. */
  readonly isTerminal: boolean;
  /** The formats of the command's inputs, which the options may have been meant for. */
  readonly inputFormats: readonly Format[];
  /** Under `--in-place`, calls `look` with the file that is being replaced, so that its looks can be kept. */
  readonly readReplaced?: <Result>(look: (input: FormatInput) => Result) => Result;
}

/** Writes one result after another as a single output. */
export interface ValueWriter {
  write(value: Value): void;
  /** Writes whatever was held back. It is called once, after the last result. */
  end?(): void;
}
