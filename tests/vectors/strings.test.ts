import { listOf, listOfCodes } from "@xs-lang/core";
import { listOfSlices } from "@xs-lang/core/internal";
import { onPath, type Path } from "@xs-lang/simd/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitLines } from "../../packages/stdlib-io/src/split-lines.js";
import { RUNS, randomFrom, runnerOn, runnerWith, SEED } from "./lists.js";

const byVectors = runnerOn("simd");
const byJavaScript = runnerOn("javascript");

const STEMS = [
  "",
  "a",
  "\0",
  "é",
  "😀",
  "\ud83d",
  "\u2020 ",
  "seven c",
  "eight ch",
  "a stem that is longer than two vectors",
];

const shapes = fc.record({
  seed: fc.nat(),
  length: fc.constantFrom(100, 2047, 2048, 2049, 17_000),
  kinds: fc.constantFrom(1, 3, 300, 10 ** 6),
  stems: fc.subarray(STEMS, { minLength: 1 }),
  nulls: fc.constantFrom(0, 0, 0.1),
});

function stringsFrom({ seed, length, kinds, stems, nulls }): (string | null)[] {
  const random = randomFrom(seed);
  const below = (bound: number) => Math.floor(random() * bound);
  return Array.from({ length }, () => (random() < nulls ? null : stems[below(stems.length)] + (below(kinds) || "")));
}

function asSlices(strings: (string | null)[]) {
  let end = 0;
  const bounds = strings.flatMap((string) => {
    end += string?.length ?? 0;
    return string === null ? [-1, -1] : [end - string.length, end];
  });
  return listOfSlices({ text: strings.join(""), bounds: Int32Array.from(bounds) });
}

function asCodes(strings: (string | null)[]) {
  const values = [...new Set(strings)];
  const codes = new Map(values.map((value, code) => [value, code]));
  return listOfCodes({ codes: Int32Array.from(strings, (string) => codes.get(string) ?? 0), values: listOf(values) });
}

test.each([
  ["distinct a", "vals freq a", "distinct rev a", "upper a", 'a="a"', "a in 9#a", "(9#a)?a", "iasc a"],
  ['"" sv c', '", " sv c', '"," sv a', `len'" " vs " " sv c`, `"1" vs "1" sv c`, `"†" vs "" sv c`],
])("%s and its like give the same by vectors as by JavaScript", { timeout: 600_000 }, (...programs) => {
  const property = fc.property(fc.constantFrom(...programs), shapes, (program, shape) => {
    const strings = stringsFrom(shape);
    const lists = { a: asSlices(strings), c: asCodes(strings) };
    expect(byVectors(program, lists) === byJavaScript(program, lists)).toBe(true);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS / 4 });
});

test("coded strings are compared with one string as they are one by one", () => {
  const interpret = runnerWith(undefined);
  const programs = fc.constantFrom('c="a"', '"a1" ne c', 'sum c=""', 'where "none"=c', 'sum (upper c)="A"');
  const property = fc.property(programs, shapes, (program, shape) => {
    const lists = { c: asCodes(stringsFrom({ ...shape, stems: [...shape.stems, "A"] })) };
    expect(byVectors(program, lists) === interpret(program, lists)).toBe(true);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS / 4 });
});

test("lines are the same by vectors as by JavaScript", () => {
  const texts = fc.tuple(
    fc.constantFrom(0, 0, 8190),
    fc.array(fc.constantFrom("a", "😀", "\n", "\n", "\r"), { maxLength: 6 }),
  );
  const property = fc.property(texts, ([padding, ending]) => {
    const text = "x".repeat(padding) + ending.join("");
    const linesOn = (path: Path) => Array.from(onPath(path, () => splitLines(text)));
    expect(linesOn("simd")).toEqual(linesOn("javascript"));
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS / 2 });
});
