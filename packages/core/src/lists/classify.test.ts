import { compare, Dict, listOf, Real, Sym, type Value } from "@xs-lang/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { classify } from "./classify.js";
import { TextSlices } from "./text-slices.js";

const narrow = fc.integer({ min: -6, max: 6 });
const wide = narrow.map((whole) => whole * 2 ** 40);
const real = fc.constantFrom(0, -0, 1, 0.5, 1e-300, 2 ** 40, 2 ** 64, NaN, Infinity).map((double) => new Real(double));
const text = fc.string({ unit: fc.constantFrom("a", "é", "😀"), maxLength: 2 });
const atom = fc.oneof(narrow, real, text, fc.boolean(), fc.constantFrom(null, 2n ** 64n, 2n ** 64n + 1n, new Sym("a")));
const nested = fc.oneof(
  atom,
  fc.array(atom, { maxLength: 2 }).map(listOf),
  fc.array(fc.tuple(fc.constantFrom("a", "b"), fc.boolean()), { maxLength: 3 }).map(Dict.from),
);
const many = (item) => fc.array<Value>(item, { maxLength: 60, size: "max" });
const slices = many(text).map((items) => {
  let end = 0;
  const bounds = items.flatMap((item) => {
    end += item.length;
    return [end - item.length, end];
  });
  return new TextSlices(items.join(""), Int32Array.from(bounds));
});
const kinds = [narrow, wide, real, text, fc.boolean(), fc.oneof(narrow, real, fc.constant(null)), nested];
const list = fc.oneof(slices, ...kinds.map((kind) => many(kind).map(listOf)));

const position = (items, value) => items.findIndex((item) => compare(item, value) === 0);

test("classes agree with comparing every pair, however the lists are stored", () => {
  const property = fc.property(list, list, (own, other) => {
    const items = [...own];
    const firsts = [...items.keys()].filter((i) => position(items, items[i]) === i);
    const distinct = firsts.map((i) => items[i]);
    const classes = classify(own, other.length);
    expect([...classes.firsts]).toEqual(firsts);
    expect([...classes.ids]).toEqual(items.map((item) => position(distinct, item)));
    expect([...classes.findEach(other)]).toEqual([...other].map((item) => position(distinct, item)));
    expect([...classes.firstsIn(other)]).toEqual(distinct.map((item) => position([...other], item)));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test.each([
  ["narrow integers", (key) => key],
  ["reals and null", (key) => (key === 7 ? null : new Real(key === 9 ? NaN : key / 3))],
  ["short and long strings", (key) => `key ${key}`.repeat(1 + (key % 7))],
])("a table of %s keeps its classes as it grows", (_, make) => {
  const keys = Array.from({ length: 30_000 }, (_, i) => i % 20_000);
  const items = listOf(keys.map(make));
  const classes = classify(items);
  expect([...classes.ids]).toEqual(keys);
  expect([...classes.findEach(items)]).toEqual(keys);
  expect([...classes.firstsIn(items)]).toEqual(keys.slice(0, 20_000));
});
