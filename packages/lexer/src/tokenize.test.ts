import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isName, tokenize } from "./index.js";

const read = (source) =>
  tokenize(source)
    .filter(({ kind }) => kind !== "whitespace")
    .map(({ kind, text }) => `${kind} ${text}`);

describe("tokenize", () => {
  it.each([
    ["", []],
    ["12 3.5 1e6 2.5E-3", ["integer 12", "real 3.5", "real 1e6", "real 2.5E-3"]],
    ["1b 0110B 0n 0N", ["booleans 1b", "booleans 0110B", "null 0n", "null 0N"]],
    ["1band 3", ["integer 1", "name band", "integer 3"]],
    ["2b", ["integer 2", "name b"]],
    ["1.", ["integer 1", "name ."]],
    ["row2col größe 合計", ["name row2col", "name größe", "name 合計"]],
    ["%%#''", ["name %%", "name #", "name ''"]],
    ["[[..]]", ["name [", "name [", "name .", "name .", "name ]", "name ]"]],
    ["`a `++ `", ["symbol `a", "symbol `++", "invalid `"]],
    ["({;})", ["open (", "open {", "semicolon ;", "close }", "close )"]],
    ['"a\\" b', ['string "a\\"', "name b"]],
    ['"two\nlines ! (;"', ['string "two\nlines ! (;"']],
    ['1 "open', ["integer 1", 'unterminated "open']],
    ['1 ! "note\r\n2', ["integer 1", 'comment ! "note', "integer 2"]],
    ["#!/usr/bin/env xs\n#!x", ["comment #!/usr/bin/env xs", "name #", "comment !x"]],
    ["1😀", ["integer 1", "invalid 😀"]],
  ])("reads %j", (source, expected) => {
    expect(read(source)).toEqual(expected);
  });

  it.each(["-5", "abs -5", "[1 -5", "3*-5", "(-5", "x;-5", "x:-5", "1--5"])("takes the - in %j as a sign", (source) => {
    expect(read(source).at(-1)).toBe("integer -5");
  });

  it.each(["x-5", "é-5", "1-5", "1b-5", "(x)-5", "[1]-5", "{x}-5", '"a"-5', "x - 5"])(
    "takes the - in %j as a word",
    (source) => {
      expect(read(source).slice(-2)).toEqual(["name -", "integer 5"]);
    },
  );
});

describe("isName", () => {
  it.each(["x", "p1x", "größe", "%%", "["])("accepts %j", (text) => {
    expect(isName(text)).toBe(true);
  });

  it.each(["", "1x", "a b", "a_b", "%#", "[[", "!", "`a"])("refuses %j", (text) => {
    expect(isName(text)).toBe(false);
  });
});

describe("any text", () => {
  const fragment = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(..."019.-+ebBnN x`\"!#;()[]{}'\\:\n\r\té合😀\u0301\ufeff") },
    fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)),
  );
  const texts = fc.string({ unit: fragment, maxLength: 40, size: "max" });
  const check = (predicate) => fc.assert(fc.property(texts, predicate), { seed: 1, numRuns: 3000 });

  it("is covered exactly by its tokens", () => {
    check((source) => {
      let covered = 0;
      for (const { text, start, end } of tokenize(source)) {
        if (start !== covered || end <= start || text !== source.slice(start, end)) return false;
        covered = end;
      }
      return covered === source.length;
    });
  });

  it("is never split inside a character", () => {
    check((source) => tokenize(source).flatMap(({ text }) => [...text]).length === [...source].length);
  });

  it("has only names that isName accepts", () => {
    check((source) =>
      tokenize(source).every(
        ({ kind, text }) => (kind !== "name" || isName(text)) && (kind !== "symbol" || isName(text.slice(1))),
      ),
    );
  });

  it("keeps its tokens when they are spaced out", () => {
    check((source) => {
      const spaced = tokenize(source).map(({ kind, text }) => (kind === "unterminated" ? text : `${text}\n`));
      expect(read(spaced.join(""))).toEqual(read(source));
    });
  });
});
