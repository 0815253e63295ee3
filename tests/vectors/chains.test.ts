import { listOfNumbers } from "@xs-lang/core";
import { BLOCK, Vectors } from "@xs-lang/simd/internal";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { BOOLEANS, INTEGERS, lengths, listFrom, REALS, RUNS, randomFrom, recipes, runnerOn, SEED } from "./lists.js";

const byVectors = runnerOn("simd");
const byJavaScript = runnerOn("javascript");

afterEach(() => vi.restoreAllMocks());

const WHOLE = ["0", "1", "2", "3", "7", "64", "255", "256", "-1", "-5", "32767", "1000003"];
const WIDE = ["2147483647", "2147483648", "-2147483648", "4294967295", "9007199254740991"];
const FRACTIONS = ["0.0", "-0.0", "0.5", "3.0", "3.0000000000003", "-2.5", "1e308", "5e-324", "inf", "nan"];
const COMPARISONS = ["=", "ne", "<", ">", "lq", "gq"];
const ARITHMETIC = ["+", "-", "*", "%", "lesser", "greater"];

const one = (words, a) => fc.tuple(fc.constantFrom(...words), a).map(([word, x]) => `${word} ${x}`);
const two = (words, a, b) =>
  fc
    .tuple(fc.constantFrom(...words), a, b, fc.nat(3))
    .map(([word, x, y, order]) => (order ? `(${x}) ${word} ${y}` : `(${y}) ${word} ${x}`));
const atoms = (texts: string[]) => fc.constantFrom(...texts);

function chainsOf(depth: number) {
  const stored = {
    int: fc.constantFrom("i", "j", "til len i"),
    real: fc.constantFrom("f", "g"),
    bool: fc.constantFrom("p", "q"),
  };
  if (depth === 0) return stored;
  const { int, real, bool } = chainsOf(depth - 1);
  const whole = fc.oneof(int, bool, atoms(WHOLE), atoms([...WHOLE, ...WIDE]));
  const number = fc.oneof(real, atoms(FRACTIONS), whole);
  return {
    int: fc.oneof(
      stored.int,
      two(ARITHMETIC, fc.oneof(int, bool), whole),
      two(["%", "mod", "pmod"], int, whole),
      two(["band", "bor", "bxor"], int, whole),
      fc
        .tuple(int, fc.constantFrom("shl 3", "shl 33", "shr 0", "shr 5", "shr 53", "** 2"))
        .map(([x, y]) => `(${x}) ${y}`),
      one(["neg", "abs", "sums", "floor"], int),
      one(["floor", "ceil", "round"], real),
    ),
    real: fc.oneof(
      stored.real,
      two([...ARITHMETIC, "%%"], real, number),
      two([...ARITHMETIC, "%%"], int, atoms(FRACTIONS)),
      one(["neg", "abs", "sqrt", "sums"], real),
      real.map((x) => `(${x})**2`),
    ),
    bool: fc.oneof(
      two(COMPARISONS, fc.oneof(int, bool), whole),
      two(COMPARISONS, real, number),
      two(["&&", "||"], bool, bool),
      one(["not"], bool),
      fc
        .tuple(two(COMPARISONS, stored.real, atoms(FRACTIONS)), two(COMPARISONS, stored.real, atoms(FRACTIONS)))
        .map(([x, y]) => `(${x}) && ${y}`),
    ),
  };
}

function programsOf(depth: number) {
  const { int, real, bool } = chainsOf(depth);
  const selected = fc.tuple(bool, fc.constantFrom("i", "f", "p")).map(([mask, list]) => `(where ${mask})@${list}`);
  const items = fc.oneof(int, real, bool, selected, one(["where"], bool), one(["sums", "3*", "2<"], selected));
  return fc.oneof(items, one(["sum", "avg", "min", "max", "len"], items), one(["any", "every"], bool));
}

const variables = fc.record({
  i: recipes(INTEGERS),
  j: recipes(INTEGERS),
  f: recipes(REALS),
  g: recipes(REALS),
  p: recipes(BOOLEANS),
  q: recipes(BOOLEANS),
});

test.each([0, 1, 2, 3])("chains %i deep give the same by vectors as by JavaScript", { timeout: 600_000 }, (depth) => {
  const run = vi.spyOn(Vectors.prototype, "run");
  let finished = 0;
  const property = fc.property(programsOf(depth), variables, lengths, (program, chosen, length) => {
    const lists = Object.fromEntries(Object.entries(chosen).map(([name, recipe]) => [name, listFrom(recipe, length)]));
    const expected = byJavaScript(program, lists);
    expect(run).not.toHaveBeenCalled();
    expect(byVectors(program, lists)).toBe(expected);
    finished += Number(run.mock.results.at(-1)?.value === true);
    run.mockClear();
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS });
  expect(finished).toBeGreaterThan(RUNS / 5);
});

test("a long sum of reals is what adding first to last gives, through halfway items and powers of two", () => {
  const shapes = fc.record({
    seed: fc.nat(),
    first: fc.constantFrom(0, 2 ** 30, 1.5 * 2 ** 30, -(2 ** 31) + 9000, 2 ** 30 + 9000, 1.3 * 2 ** 53),
    lean: fc.constantFrom(0, 0.5, 1),
    // The fewer bits the items have, the more often one is halfway.
    bits: fc.integer({ min: 0, max: 40 }),
    scale: fc.constantFrom(1, 1, 1, 2 ** -1060, 2 ** 960),
  });
  const property = fc.property(shapes, lengths, ({ seed, first, lean, bits, scale }, extra) => {
    const random = randomFrom(seed);
    const item = () => (Math.round((random() + random() / 2 ** 32 - lean) * 8 * 2 ** bits) / 2 ** bits) * scale;
    const data = Float64Array.from({ length: 8 * BLOCK + extra }, item).fill(first * scale, 0, 1);
    const sum = data.reduce((total, x) => total + x, 0);
    const lists = {
      f: listOfNumbers({ type: "real", data }),
      g: listOfNumbers({ type: "real", data: data.map((_, i) => 1 + (i % 3) / 2) }),
    };
    expect(byVectors("sum f", lists)).toBe(`${sum}r`);
    const dot = data.reduce((total, x, i) => total + x * (1 + (i % 3) / 2), 0);
    expect(byVectors("sum f*g", lists)).toBe(`${dot}r`);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS });
});

test.each([3, -3, 0, 0.1, 1e-310, 1e300, 1024])(
  "reals round the edge of the tolerance of %d compare alike",
  (middle) => {
    const step = Math.max(Math.abs(middle) * 2 ** -53, Number.MIN_VALUE);
    const data = Float64Array.from({ length: 4001 }, (_, i) => middle + (i - 2000) * step);
    const lists = {
      f: listOfNumbers({ type: "real", data }),
      g: listOfNumbers({ type: "real", data: data.map(() => middle) }),
    };
    for (const word of COMPARISONS) {
      for (const program of [`f ${word} first g`, `(first g) ${word} f`, `f ${word} g`, `g ${word} f`]) {
        expect(byVectors(program, lists), program).toBe(byJavaScript(program, lists));
      }
      const between = `((first g) lq f) && f ${word} last f`;
      expect(byVectors(between, lists), between).toBe(byJavaScript(between, lists));
    }
  },
);
