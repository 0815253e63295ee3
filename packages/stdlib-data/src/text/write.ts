import {
  type Dict,
  type Fn,
  type Handle,
  isSequence,
  type List,
  type Numeric,
  type Stream,
  Sym,
  type TextWriter,
  textOf,
  type Value,
} from "@xs-lang/core";
import type { ValueWriter, WriteOptions } from "../options.js";
import { cannotWrite, forEachItem } from "./output.js";

/** Writes strings exactly as they are. */
export function textWriter(output: TextWriter, { itemwise }: WriteOptions): ValueWriter {
  return {
    write(value) {
      if (typeof value !== "string" && !(value instanceof Sym)) {
        value satisfies Numeric | null | List | Dict | Fn | Stream | Handle;
        cannotWrite(value, "text", "text is one string; the lines format takes any value");
      }
      output.write(itemwise ? `${textOf(value)}\n` : textOf(value));
    },
  };
}

/** Writes the text of each item on a line. */
export function linesWriter(output: TextWriter): ValueWriter {
  const writeLine = (item: Value): void => output.write(`${textOf(item)}\n`);
  return { write: (value) => (isSequence(value) ? forEachItem(value, writeLine) : writeLine(value)) };
}
