import { List, Stream, type TextWriter, type Value } from "@xs-lang/core";
import { ByteSwitch } from "../bytes/output.js";
import type { ValueWriter, WriteOptions } from "../options.js";
import { collectText, forEachItem } from "../text/output.js";
import { BytePrinter } from "./byte-printer.js";
import { TextPrinter } from "./printer.js";

/** A guess at the bytes for each item of a list. */
const ITEM_BYTES = 8;

/** Writes each result as JSON, on one line unless it is to be indented. */
export function jsonWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  const printers = new Printers(output, options, options.indent ?? "");
  return { write: (value) => printers.for(value).print(value, "\n") };
}

/** Writes each item of a list or stream as one line of JSON. */
export function jsonLinesWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  const printers = new Printers(output, options, "");
  const writeLine = (item: Value): void => printers.for(item).print(item, "\n");
  return {
    write(value) {
      if (value instanceof List && !options.itemwise) printers.for(value).printLines(value);
      else if (value instanceof Stream) forEachItem(value, writeLine);
      else writeLine(value);
    },
  };
}

/** A value as JSON, with no line ending. */
export function jsonText(value: Value, options: WriteOptions): string {
  return collectText((output) => new TextPrinter(output, options, "").print(value, ""));
}

/** Prints strings until the output is large, and bytes from then on. */
class Printers {
  private readonly text: TextPrinter;
  private bytes: BytePrinter | undefined = undefined;
  private readonly byteSwitch: ByteSwitch;

  constructor(
    private readonly output: TextWriter,
    private readonly options: WriteOptions,
    private readonly indent: string,
  ) {
    this.text = new TextPrinter(output, options, indent);
    this.byteSwitch = new ByteSwitch(output);
  }

  for(value: Value): TextPrinter | BytePrinter {
    if (this.bytes) return this.bytes;
    const coming = value instanceof Stream ? Number.MAX_SAFE_INTEGER : value instanceof List ? value.weight : 0;
    const loops = this.byteSwitch.after(this.text.takeCount() + coming * ITEM_BYTES);
    // An engine that will not compile the loops will hardly compile the printer, and interprets it slowly.
    this.bytes = loops && new BytePrinter(this.output, loops, this.options, this.indent);
    return this.bytes ?? this.text;
  }
}
