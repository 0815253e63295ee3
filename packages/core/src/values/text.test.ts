import fc from "fast-check";
import { expect, test } from "vitest";
import { characterAt, characterCount, joinText } from "./text.js";

test("strings that are built side by side, measured and branched from keep their own text", () => {
  const piece = fc.constantFrom("", "a", "b", "é😀", "x".repeat(700), "y".repeat(700), "z".repeat(5000));
  const step = fc.record({ from: fc.nat(2), to: fc.nat(2), piece, times: fc.nat(9), isMeasured: fc.boolean() });
  const property = fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
    const texts = ["", "", ""];
    const plain = ["", "", ""];
    for (const { from, to, piece, times, isMeasured } of steps) {
      texts[to] = texts[from];
      for (let i = 0; i < times; i++) texts[to] = joinText(texts[to], piece);
      plain[to] = plain[from] + piece.repeat(times);
      if (!isMeasured || plain[to] === "") continue;
      const characters = [...plain[to]];
      expect(characterCount(texts[to])).toBe(characters.length);
      expect(characterAt(texts[to], characters.length - 1)).toBe(characters.at(-1));
    }
    expect(texts).toEqual(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
