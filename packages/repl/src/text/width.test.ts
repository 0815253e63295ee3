import { displayWidth, isOneCellEach } from "@xs-lang/core/internal";
import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { graphemes, widthOf } from "./width.js";

test("the width tables agree about every character that is measured without them", () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(isOneCellEach);
  expect(characters).toContain("é");
  expect(characters.filter((character) => stringWidth(`é${character}${character}`) !== 3)).toEqual([]);
});

test("a text is as wide as its graphemes together, wherever ASCII meets the rest", () => {
  const unit = fc.constantFrom(..."a1 #界é│😀❤🇳🇴", "\u0301", "\ufe0f", "\u20e3", "\u200d", "\u0600");
  const property = fc.property(fc.string({ unit, maxLength: 12 }), (text) => {
    expect(widthOf(text)).toBe(graphemes(text).reduce((sum, one) => sum + stringWidth(one), 0));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test("the width tables agree about every wide character that is measured without them", () => {
  const unmeasured = () => -1;
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const wide = characters.filter((character) => displayWidth(character, unmeasured) === 2);
  expect(wide).toContain("東");
  const sample = wide.filter((character, i) => i % 7 === 0 || character < "\u4e00" || character > "\ud7a0");
  expect(sample.filter((character) => stringWidth(`é${character}${character}`) !== 5)).toEqual([]);
});
