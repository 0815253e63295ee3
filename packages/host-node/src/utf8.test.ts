import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { TextReader } from "@xs-lang/core";
import { expect, onTestFinished, test } from "vitest";
import { createNodeHost } from "./index.js";

function setUp() {
  const cwd = fs.mkdtempSync(join(tmpdir(), "xs-utf8-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  return { files: createNodeHost({ cwd, env: { XS_HOME: cwd } }).files, path: join(cwd, "f") };
}

/** The text or the error, with each piece read as bytes if `isBytes` says so of its number. */
function outcome(reader: TextReader, isBytes: (piece: number) => boolean): string {
  const room = Buffer.alloc(reader.utf8.longestPiece);
  const measure = (length: number) => {
    const lines = room.toString("utf8", 0, length).split("\n");
    return [lines.length - 1, lines.at(-1).length] as const;
  };
  let text = "";
  try {
    for (let count = 0; ; count++) {
      const piece = isBytes(count) ? room.toString("utf8", 0, reader.utf8.read(room, measure)) : reader.read();
      if (!piece) return text;
      text += piece;
    }
  } catch (error) {
    return `${text.length} units, and then: ${error.message}`;
  } finally {
    reader.close();
  }
}

const ASCII = Buffer.from("plain\n".repeat(30_000));
const WIDE = Buffer.from("é東😀\n.".repeat(30_000));
const LINE = Buffer.from("é東😀".repeat(30_000));

test.each([
  ["ASCII, and then characters across the edges of pieces", [ASCII, WIDE], /😀\n\.$/],
  ["a byte-order mark", [Buffer.from("\ufeff"), WIDE], /^é/],
  ["ASCII, and then Windows-1252", [ASCII, Buffer.from("caf\xe9 \x80 5\n".repeat(30_000), "latin1")], /café € 5\n$/],
  ["UTF-16", [Buffer.from(`\ufeff${WIDE}`, "utf16le")], /😀\n\.$/],
  ["gzip", [gzipSync(WIDE)], /😀\n\.$/],
  ["a bad byte on a late line", [ASCII, WIDE, Buffer.of(0xff), ASCII], /0xFF.* line 60001, column 2$/],
  ["a bad byte far along a line", [ASCII, LINE, Buffer.of(0xff)], /0xFF.* line 30001, column 120001$/],
  ["a last character that is cut off", [WIDE, Buffer.of(0xe6, 0x9d)], /middle of a character at line 30001/],
])("%s reads the same as bytes, as text, or as both in turn", (_, parts, expected) => {
  const { files, path } = setUp();
  fs.writeFileSync(path, Buffer.concat(parts));
  const [asText, ...others] = [() => false, () => true, (n) => n % 2 === 0, (n) => n % 3 > 0].map((isBytes) =>
    outcome(files.openText(path), isBytes),
  );
  expect(expected.test(asText)).toBe(true);
  expect(others.map((text) => text === asText)).toEqual([true, true, true]);
});

test.each([
  ["utf-8", ""],
  ["utf-16le", ""],
  ["utf-8", ".gz"],
  ["utf-16le", ".gz"],
])("text and UTF-8 are written in their order, in %s%s", (encoding, ending) => {
  const { files, path: stem } = setUp();
  const path = stem + ending;
  const parts = [1, 20_000, 3, 50_000, 9000, 1, 1, 10_000, 10_000, 10_000, 10_000, 10_000, 7].map((count, i) =>
    `${i}é`.repeat(count),
  );
  for (const period of [1, 2, 3]) {
    files.inEncoding(encoding).replace(path, (writer) => {
      for (const [i, part] of parts.entries()) {
        const bytes = new TextEncoder().encode(part);
        if (i % period === 0) writer.writeUtf8(new DataView(bytes.buffer), bytes.length);
        else writer.write(part);
      }
    });
    expect(files.inEncoding(encoding).readText(path) === parts.join("")).toBe(true);
  }
});
