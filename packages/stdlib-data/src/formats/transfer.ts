// Reading and writing through any format. This does for each what the contract promises: it opens and closes the
// input, stands in for a missing `read` or `items`, and turns what a library throws into an error of xs.

import {
  type Format,
  type FormatInput,
  type FormatOutput,
  List,
  listOf,
  poll,
  type Reading,
  Stream,
  type TextReader,
  type TextWriter,
  type Value,
  type ValueWriter,
  type Writing,
  XsError,
} from "@xs-lang/core";
import { allocateScratch, LineReader } from "@xs-lang/core/internal";
import { type Input, itemStream, type NextItem } from "../text/input.js";
import { asXsError } from "./failures.js";

const FIRST_BYTES = 1 << 16;
/** Progress is shown, and Ctrl-C heard, between reads. */
const LARGEST_READ = 1 << 22;
const MOST_BYTES = 2 ** 32;

/** An input's data. If the format has only items, that is a stream, and nothing has been read yet. */
export function readInput(format: Format, input: Input, reading: Reading): Value {
  const { read } = format;
  if (read === undefined) return readInputItems(format, input, reading);
  try {
    return lookAt(input, (opened) => read.call(format, opened, reading));
  } catch (thrown) {
    throw readingError(thrown, format, input);
  }
}

/** An input's lines, rows or top-level items. Nothing is read before the first is asked for. */
export function readInputItems(format: Format, input: Input, reading: Reading): Stream {
  return itemStream(
    input,
    (reader) => itemsOf(format, formatInput(input, reader), reading),
    (thrown) => readingError(thrown, format, input),
  );
}

/** Opens an input for as long as `look` runs. */
export function lookAt<Result>(input: Input, look: (input: FormatInput) => Result): Result {
  const reader = input.open();
  try {
    return look(formatInput(input, reader));
  } finally {
    reader.close();
  }
}

/** A writer for all the results of a run, in a format that has one. Call `end` after the last. */
export function openWriter(format: Format, output: TextWriter, writing: Writing): Required<ValueWriter> {
  const guarded =
    <Argument, Result>(work: (argument: Argument) => Result) =>
    (argument: Argument): Result => {
      try {
        return work(argument);
      } catch (thrown) {
        throw asXsError(thrown, "domain", `this cannot be written as ${format.name}`);
      }
    };
  const writer = guarded(() => format.writer?.(withBytes(output), writing) as ValueWriter)(undefined);
  return { write: guarded((value) => writer.write(value)), end: guarded<void, void>(() => writer.end?.()) };
}

function itemsOf(format: Format, input: FormatInput, reading: Reading): NextItem {
  if (format.items) return format.items(input, reading);
  const value = format.read?.(input, reading) ?? null;
  const cursor = (value instanceof Stream ? value : Stream.of(value instanceof List ? value : listOf([value]))).open();
  return () => cursor.next();
}

function formatInput({ name, isPipe = false }: Input, reader: TextReader): FormatInput {
  return { name, isPipe, reader, text: () => LineReader.of(reader).rest(), bytes: () => allBytes(reader, name) };
}

function allBytes(reader: TextReader, name: string): Uint8Array {
  if (!reader.readInto) throw new XsError("io", `cannot read ${name} as bytes, since this host gives only text`);
  const allocate = (size: number): Uint8Array => {
    if (size > MOST_BYTES) throw new XsError("limit", `${name} is over 4 GB, and this format is read whole`);
    return allocateScratch(1, size) as Uint8Array;
  };
  // One byte to spare shows the end without growing the array.
  let bytes = allocate((reader.bytesLeft?.() ?? FIRST_BYTES - 1) + 1);
  for (let length = 0; ; poll()) {
    if (length === bytes.length) {
      const larger = allocate(length * 2);
      larger.set(bytes);
      bytes = larger;
    }
    const count = reader.readInto(bytes.subarray(length, length + LARGEST_READ));
    if (count === 0) return bytes.subarray(0, length);
    length += count;
  }
}

function withBytes(output: TextWriter): FormatOutput {
  if (output.writeBytes) return output as FormatOutput;
  return {
    write: (text) => output.write(text),
    writeUtf8: output.writeUtf8?.bind(output),
    writeBytes() {
      throw new XsError("io", "cannot write a binary format here, where only text can go");
    },
  };
}

function readingError(thrown: unknown, format: Format, input: Input): unknown {
  return asXsError(thrown, "data", `${input.name} cannot be read as ${format.name}`);
}
