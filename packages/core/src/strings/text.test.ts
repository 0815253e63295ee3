import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { type Supervisor, supervise } from "../supervisor.js";
import { FollowedTexts } from "./followed-texts.js";
import { KnownText } from "./known-text.js";
import { joinRopes, replaceInRope, ropeOf, sliceRope } from "./rope.js";
import { characterAt, characterCount, joinText, replaceCharacter, sliceText } from "./text.js";

// Nothing is remembered outside an interpreter.
beforeEach(() => {
  const memos = new Map();
  const previous = supervise();
  const memo: Supervisor["memo"] = (key) => memos.get(key) ?? memos.set(key, key.initial()).get(key);
  supervise({ ...previous, memo });
  return () => void supervise(previous);
});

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
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("every version of a long string keeps its characters through any edits", () => {
  const piece = fc.constantFrom("", "a", "é", "😀", "a😀b", "\ud83d", "\ude00", "😀x".repeat(100), "y".repeat(2500));
  const name = fc.constantFrom("append", "prepend", "put", "trim", "read");
  const back = fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, fc.nat(4));
  const steps = fc.array(fc.record({ name, piece, n: fc.nat(9999), back }), { maxLength: 50, size: "max" });
  const property = fc.property(fc.constantFrom("ab", "é█", "a😀"), steps, (unit, steps) => {
    const versions = [{ text: unit.repeat(1500), plain: unit.repeat(1500) }];
    for (const { name, piece, n, back } of steps) {
      const { text, plain } = versions[Math.max(0, versions.length - 1 - back)];
      const characters = [...plain];
      const index = n % characters.length;
      const [start, end] = [n % 7, characters.length - (n % 5)];
      if (name === "append") versions.push({ text: joinText(text, piece), plain: plain + piece });
      if (name === "prepend") versions.push({ text: joinText(piece, text), plain: piece + plain });
      if (name === "put") {
        versions.push({ text: replaceCharacter(text, index, piece), plain: characters.with(index, piece).join("") });
      }
      if (name === "trim") {
        versions.push({ text: sliceText(text, start, end), plain: characters.slice(start, end).join("") });
      }
      if (name !== "read") continue;
      expect(characterCount(text)).toBe(characters.length);
      expect(characterAt(text, index)).toBe(characters[index]);
      expect(sliceText(text, index >> 3, index >> 2)).toBe(characters.slice(index >> 3, index >> 2).join(""));
    }
    for (const { text, plain } of versions.reverse()) {
      expect(characterCount(text)).toBe([...plain].length);
      expect(text === plain).toBe(true);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 120 });
});

test("a rope stays shallow as a queue that is edited in the middle", () => {
  let rope = ropeOf("a😀".repeat(10_000), 20_000);
  for (let i = 0; i < 30_000; i++) {
    rope = joinRopes(sliceRope(rope, 1, rope.count), ropeOf("😀", 1));
    rope = replaceInRope(rope, (i * 7919) % rope.count, ropeOf("b", 1));
  }
  expect([...rope.text]).toHaveLength(20_000);
  expect(rope.height).toBeLessThan(16);
});

test("strings that grow in step are no longer taken for each other once their order is learnt", () => {
  const texts = new FollowedTexts();
  const all = ["a", "b", "c"].map((text) => texts.follow(new KnownText(text, 1)));
  const mistakesAfter = (rounds: number): number => {
    for (let round = 0; round < rounds; round++) {
      for (const followed of all) expect(texts.find(followed.latest.text)).toBe(followed);
      for (const { latest } of all) texts.advance(texts.find(latest.text), latest.appended("x", 1));
    }
    return all.reduce((sum, { mistakes }) => sum + mistakes, 0);
  };
  const whileLearning = mistakesAfter(3);
  expect(mistakesAfter(100)).toBe(whileLearning);
});
