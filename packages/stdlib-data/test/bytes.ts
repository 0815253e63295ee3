import { type Stream, type TextReader, type TextWriter, type Value, XsError } from "@xs-lang/core";
import { onPath, type Path } from "@xs-lang/simd/internal";
import fc from "fast-check";
import { expect } from "vitest";
import { type CodecName, createWriter } from "../src/codecs.js";
import type { WriteOptions } from "../src/options.js";
import { exactly, withNotes } from "./support.js";

/** Pieces end inside rows, quotes and line endings, on both sides of the loops' 16 and 64 bytes. */
export const pieceSizes = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 200, max: 3000 }));

/** A text that can be read as strings or as bytes, about `size` bytes at a time. `made` counts what became strings. */
export function byteReader(text: string, size: number, made = { bytes: 0 }): TextReader {
  const all = Buffer.from(text);
  let at = 0;
  const piece = () => {
    const start = at;
    for (at = Math.min(all.length, at + size); (all[at] & 0xc0) === 0x80; ) at++;
    return all.subarray(start, at);
  };
  const counted = (bytes: Buffer, encoding: BufferEncoding, start = 0, end = bytes.length) => {
    made.bytes += end - start;
    return bytes.toString(encoding, start, end);
  };
  return {
    read: () => counted(piece(), "utf8") || undefined,
    bytesLeft: () => all.length - at,
    close() {},
    utf8: {
      longestPiece: 3 * size + 3,
      read: (into) => piece().copy(into),
      textsIn: ({ buffer, byteOffset, length }) => ({
        toString: (encoding, start, end) => counted(Buffer.from(buffer, byteOffset, length), encoding, start, end),
      }),
    },
  };
}

export function byteInput(text: string, size: number, made?: { bytes: number }) {
  return { name: "sample", open: () => byteReader(text, size, made) };
}

/** An output that takes strings and bytes. */
export class ByteSink implements TextWriter {
  private readonly parts: Buffer[] = [];
  /** How much came as bytes. */
  byteCount = 0;

  write(text: string): void {
    this.parts.push(Buffer.from(text));
  }

  writeUtf8({ buffer, byteOffset }: DataView, length: number): void {
    this.byteCount += length;
    this.parts.push(Buffer.from(new Uint8Array(buffer, byteOffset, length)));
  }

  get text(): string {
    return Buffer.concat(this.parts).toString("latin1");
  }
}

export function writtenBytes(format: CodecName, value: Value, options?: WriteOptions, sink = new ByteSink()): string {
  const writer = createWriter(format, sink, options);
  writer.write(value);
  writer.end();
  return sink.text;
}

/** All that `work` records, its notes and its error must be the same on both paths. */
export function expectSameOnBothPaths(work: (record: (fact: unknown) => void) => void): void {
  const on = (path: Path) => {
    const facts: unknown[] = [];
    const { notes } = withNotes(() => {
      try {
        onPath(path, () => work((fact) => facts.push(fact)));
      } catch (error) {
        if (!(error instanceof XsError)) throw error;
        facts.push([error.kind, error.message, error.hint]);
      }
    });
    return { facts, notes };
  };
  expect(on("simd")).toEqual(on("javascript"));
}

/** Records each item as each of these formats writes it, and then as it is. */
export function recordItems(items: Stream, formats: CodecName[], record: (fact: unknown) => void): void {
  const sinks = formats.map(() => new ByteSink());
  const writers = formats.map((format, i) => createWriter(format, sinks[i], { itemwise: true }));
  try {
    items.read((item) => {
      for (const writer of writers) writer.write(item);
      record(exactly(item));
    });
  } finally {
    for (const sink of sinks) record(sink.text);
  }
}

/** Numerals on both sides of each limit of the loops. */
export const numerals = fc.oneof(
  fc.integer({ min: -300, max: 70_000 }).map(String),
  fc.tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.nat(8)).map(([n, decimals]) => (n / 100).toFixed(decimals)),
  fc
    .tuple(fc.double({ min: -10, max: 10, noNaN: true }), fc.integer({ min: -8, max: 17 }))
    .map(([x, power]) => String(x * 10 ** power)),
  fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([a, b]) => String(a / b)),
  fc.stringMatching(/^-?(0|[1-9]\d{0,19})(\.\d{1,24})?$/),
  fc.stringMatching(/^-?\d(\.\d{1,19})?[eE][-+]?[0-2]?\d$/),
  fc.stringMatching(/^-?[1-9]\d{0,17}(\.\d{1,3})?e-?\d{1,3}$/),
  fc.stringMatching(/^-?(0|[1-9]\d{0,8})(\.\d{1,8})?$/),
  fc.constantFrom("0", "-0", "0.0", "-0.0", "255", "256", "-32768", "32768", "2147483647", "2147483648", "-2147483648"),
);
