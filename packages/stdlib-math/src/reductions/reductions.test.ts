import { compare, listOf, Real, Stream, toDouble, type Value } from "@xs-lang/core";
import { applyToAtoms, ValueList } from "@xs-lang/core/internal";
import { testCases } from "@xs-lang/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { math } from "../index.js";

const wordCalled = (name) => math.words.find((word) => word.name === name);
const plain = (value) => (value?.at ? [...value] : value);

const small = fc.integer({ min: -9, max: 9 });
const large = fc.oneof(small, fc.constantFrom(2 ** 53 - 1, 1 - 2 ** 53, 2 ** 52));
const fraction = small.map((whole) => new Real(whole / 10));
const odd = fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 1e308).map((double) => new Real(double));
const zero = fc.constantFrom(new Real(0), new Real(-0), new Real(NaN));
const many = (item) => fc.array<Value>(item, { minLength: 1, maxLength: 30, size: "max" });
const numbers = fc.oneof(...[small, large, fraction, zero, fc.oneof(fraction, odd)].map(many));
const booleans = fc.oneof(...[fc.boolean(), fc.constant(true), fc.constant(false)].map(many));
const gaps = fc.oneof(...[small, large, fraction, fc.oneof(large, odd)].map((item) => many(fc.option(item))));
const items = fc.oneof(numbers, booleans, gaps, many(fc.constant(null)));

test.each(["sum", "sums", "prod", "prods", "deltas", "min", "max", "avg", "med", "dev"])(
  "%s gives the same however its list is stored",
  (name) => {
    const { run, signature } = wordCalled(name);
    const property = fc.property(items, (values) => {
      const expected = plain(run(new ValueList(values)));
      expect(plain(run(listOf(values)))).toEqual(expected);
      if (!signature.includes(":L ")) expect(run(Stream.of(listOf(values)))).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  },
);

test.each(math.words.filter(({ role }) => role?.fold))("$name keeps the promise of its role", (word) => {
  const { is, fold } = word.role;
  const { kernel, start, finish } = fold;
  const suitable = kernel.takes ? booleans : start === undefined ? numbers : fc.oneof(numbers, booleans);
  const property = fc.property(suitable, (values) => {
    const steps = [];
    for (const value of values) {
      const before = steps.at(-1) ?? start;
      steps.push(before === undefined ? value : applyToAtoms(kernel, before, value));
    }
    expect(plain(word.run(listOf(values)))).toEqual(is === "scan" ? steps : finish(steps.at(-1), values.length));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each(math.words.filter(({ role }) => role?.is === "residue"))(
  "$name of a product keeps the promise of its role",
  (word) => {
    const integer = fc.oneof(small, fc.integer(), fc.maxSafeInteger()).map((whole) => whole + 0);
    const property = fc.property(integer, integer, integer, integer, (a, b, c, m) => {
      const residue = word.role.of(a, b, c, m);
      fc.pre(!Number.isNaN(residue));
      const exact = BigInt(a) * BigInt(b) + BigInt(c);
      expect(residue).toBe(word.run(Number.isSafeInteger(Number(exact)) ? Number(exact) : exact, m));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  },
);

test("the median is the middle of the sorted numbers", () => {
  const property = fc.property(many(fc.oneof(small, fraction, zero)), (values) => {
    const sorted = values.toSorted(compare).map(toDouble);
    const middle = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
    expect(wordCalled("med").run(listOf(values)).value).toBe(middle + 0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("fill changes only the nulls, however its list is stored", () => {
  const property = fc.property(fc.oneof(small, fraction, fc.string()), items, (filler, values) => {
    expect([...wordCalled("fill").run(filler, listOf(values))]).toEqual(values.map((value) => value ?? filler));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

testCases(`
xs> sum 200000#9007199254740991
0: 1801439850948198200000
xs> dev 1e9+[1 2 3 4]; med [1e308 1.5e308]%1e308
1: 1.11803
0: 1.25000
xs> sum ["a"]
error: type
xs> med [1 "a"]
error: type
xs> sum [[1 2] [3]]
error: length
xs> max dict ["a" 1]
error: type
xs> every [0b 1]
error: type
xs> "n"@0 fill flip dict ["n" 10#[1 0n]]; 3#7 fill stream [0n 1]
1: [1 0 1 0 1 0 1 0 1 0]
0: [7 1]
xs> [1 2] fill [0n]
error: length
`);
