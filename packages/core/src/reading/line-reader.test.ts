import fc from "fast-check";
import { expect, test } from "vitest";
import { LineReader } from "./line-reader.js";

function readerOf(...pieces: string[]) {
  return LineReader.of({ read: () => pieces.shift(), close() {} });
}

test("lines do not depend on where the pieces end", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "😀", "\r", "\n"), minLength: 1, maxLength: 4 });
  const property = fc.property(fc.array(piece), (pieces) => {
    const expected = pieces.join("").split(/\r\n|\r|\n/);
    if (expected.at(-1) === "") expected.pop();
    const reader = readerOf(...pieces);
    expect([...expected, undefined].map(() => reader.line())).toEqual([...expected, undefined]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("lines, characters and pieces come from one position", () => {
  const reader = readerOf("a\r", "\n😀b", "cd\nrest", "more");
  expect([reader.line(), reader.take(3), reader.line(), reader.rest(), reader.take(1)]).toEqual([
    "a",
    "😀bc",
    "d",
    "restmore",
    "",
  ]);
});

test("a source has one line reader", () => {
  const source = { read: () => undefined, close() {} };
  expect(LineReader.of(source)).toBe(LineReader.of(LineReader.of(source)));
});

test("a borrower gives back what it has not used, only when another reads", () => {
  const reader = readerOf("1\n", "2\n3\n", "4\n");
  const giveBack = () => "3\n";
  expect([reader.borrow(giveBack), reader.borrow(giveBack)]).toEqual(["1\n", "2\n3\n"]);
  expect([reader.line(), reader.line()]).toEqual(["3", "4"]);
});
