import { LineReader } from "@xs-lang/core/internal";
import { onPath } from "@xs-lang/simd/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { byteReader, expectSameOnBothPaths, pieceSizes } from "../../test/bytes.js";
import { SEEDED } from "../../test/support.js";

const made = (units: string) =>
  fc.string({ unit: fc.constantFrom(...units, "\r\n", "sixteen letters."), maxLength: 300, size: "max" });
const texts = fc.tuple(made("a\n\n\r"), made("aé東😀\n\n\r")).map((parts) => parts.join(""));

test("the vector loop finds the lines that there are", () => {
  const property = fc.property(texts, pieceSizes, (text, size) => {
    const reader = LineReader.of(byteReader(`${text}end`, size));
    const lines: string[] = [];
    onPath("simd", () => {
      for (let line = reader.line(); line !== undefined; line = reader.line()) lines.push(line);
    });
    expect(lines).toEqual(`${text}end`.split(/\r\n?|\n/));
  });
  fc.assert(property, SEEDED);
});

test("characters may be taken between lines", () => {
  const property = fc.property(texts, pieceSizes, fc.nat(30), (text, size, count) =>
    expectSameOnBothPaths((record) => {
      const reader = LineReader.of(byteReader(text, size));
      for (let line = reader.line(); line !== undefined; line = reader.line()) record([line, reader.take(count)]);
    }),
  );
  fc.assert(property, SEEDED);
});
