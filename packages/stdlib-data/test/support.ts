import { Dict, listOf, type Note, Real, Stream, show, type Value, XsError } from "@xs-lang/core";
import { createInterpreter } from "@xs-lang/runtime";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import {
  createWriter,
  type Dialect,
  type Format,
  type Input,
  type ReadOptions,
  readItems,
  readValue,
  type WriteOptions,
} from "../src/internal.js";
import type { Original } from "../src/originals.js";

export const SEEDED = { seed: 20_260, numRuns: 400 };

/** An input that hands its text over in pieces of `size` characters. */
export function inputOf(text: string, size = text.length): Input {
  return {
    name: "sample",
    open() {
      const characters = [...text];
      let pieces = 0;
      return { read: () => characters.slice(size * pieces, size * ++pieces).join("") || undefined, close() {} };
    },
  };
}

/** A pipe that gives these pieces, and fails the test if more is asked for, since a real one would wait there. */
export function livePipe(...pieces: string[]): Input {
  const read = () => {
    if (pieces.length === 0) throw new Error("waited for more input");
    return pieces.shift();
  };
  return { name: "pipe", isPipe: true, open: () => ({ read, close() {} }) };
}

export function written(format: Format, values: Value[], options?: WriteOptions): string {
  let text = "";
  const writer = createWriter(format, { write: (piece) => (text += piece) }, options);
  for (const value of values) writer.write(value);
  writer.end();
  return text;
}

export const exactly = (value: Value): string => show(value, { digits: null });
export const read = (format: Format, text: string, options?: ReadOptions): Value =>
  readValue(format, inputOf(text), options);
export const json = (text: string): Value => read("json", text);

/** What a text reads as, in JSON, or the error with its hint. It must be the same one character at a time. */
export function outcome(format: Format, text: string, options?: ReadOptions, reader = readValue): string {
  const [whole, inPieces] = [text.length, 1].map((size) => {
    try {
      const value = reader(format, inputOf(text, size), options);
      return written("json", [value instanceof Stream ? value.toList() : value]).trimEnd();
    } catch (error) {
      if (!(error instanceof XsError)) throw error;
      return `${error.kind}: ${error.message}${error.hint ? ` (${error.hint})` : ""}`;
    }
  });
  if (whole !== inPieces) throw new Error(`whole: ${whole}\nin pieces: ${inPieces}`);
  return whole;
}

export const itemsOutcome = (format: Format, text: string, options?: ReadOptions): string =>
  outcome(format, text, options, readItems);

const TRICKY = [
  ..."\"',;|\t\r\n =+-@#:\\[]{}&*!?%>~.0 1é😀\0\u0085\u2028\ufeff",
  "a",
  "a",
  "a",
  "null",
  "no",
  "<<",
  "---",
  "__proto__",
];

export const strings = fc.oneof(
  fc.string({ unit: fc.constantFrom(...TRICKY), maxLength: 6 }),
  fc.string({ unit: "binary" }),
);
export const integers = fc.oneof(fc.maxSafeInteger(), fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n }), fc.integer());
export const reals = fc
  .oneof(
    fc.double({ noNaN: true }),
    fc.integer().map((cents) => cents / 100),
  )
  .map((double) => new Real(double));

/** Nested data whose dictionaries have these keys. */
export function dataWith(keys: fc.Arbitrary<Value>): fc.Arbitrary<Value> {
  return fc.letrec<{ value: Value }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(strings, integers, reals, fc.boolean(), fc.constant(null)),
      fc.array(tie("value"), { maxLength: 10 }).map((items) => listOf([...items])),
      fc.array(fc.tuple(keys, tie("value")), { maxLength: 5 }).map((entries) => Dict.from(entries)),
    ),
  })).value;
}

/** What `work` gives, and the notes that it earns, each with its hint. */
export function withNotes<Result>(work: () => Result): { result: Result; notes: string[] } {
  const notes: string[] = [];
  const host = { note: ({ message, hint }: Note) => notes.push(`${message} (${hint})`) };
  return { result: createInterpreter({ host }).within(work), notes };
}

/** Reads a text, changes its value and writes it again, as one run of the command does. */
export function rewritten(
  format: Format,
  text: string,
  change = (value: Value) => value,
  dialect: Dialect = {},
): string {
  const originals: Original[] = [];
  const value = read(format, text, { ...dialect, remember: (original) => originals.push(original) });
  return written(format, [change(value)], { ...dialect, originals: () => originals });
}

/** A program as a function of the top of the stack. */
export function program(source: string): (value: Value) => Value {
  return (value) => {
    const { interpreter } = createXs();
    interpreter.stack.push(value);
    interpreter.run(source);
    return interpreter.stack.pop();
  };
}
