import { compare, Dict, listOf, Real, Sym, type Value } from "@xs-lang/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Coded } from "../storage/coded.js";
import { TextSlices } from "../storage/text-slices.js";
import { Groups } from "./groups.js";
import { findEach } from "./search.js";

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
const kinds = [
  narrow,
  wide,
  real,
  text,
  fc.boolean(),
  fc.option(narrow),
  fc.option(fc.boolean()),
  fc.oneof(narrow, real, fc.constant(null)),
  nested,
];
const coded = fc
  .tuple(fc.array(atom, { minLength: 6, maxLength: 6 }), many(fc.nat(5)))
  .map(([values, codes]) => new Coded(Uint8Array.from(codes), listOf(values)));
const list = fc.oneof(slices, coded, ...kinds.map((kind) => many(kind).map(listOf)));

const position = (items, value) => items.findIndex((item) => compare(item, value) === 0);

test("groups and searches agree with comparing every pair, however the lists are stored", () => {
  const property = fc.property(list, list, (own, other) => {
    const items = [...own];
    const firsts = [...items.keys()].filter((i) => position(items, items[i]) === i);
    const distinct = firsts.map((i) => items[i]);
    const groups = Groups.of([own], own.length);
    expect([...groups.firsts]).toEqual(firsts);
    expect([...groups.ids]).toEqual(items.map((item) => position(distinct, item)));
    expect([...findEach(other, own)]).toEqual([...other].map((item) => position([...items, item], item)));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test.each([
  ["narrow integers", (key) => key],
  ["reals and null", (key) => (key === 7 ? null : new Real(key === 9 ? NaN : key / 3))],
  ["short and long strings", (key) => `key ${key}`.repeat(1 + (key % 7))],
])("a table of %s keeps its ids as it grows", (_, make) => {
  const keys = Array.from({ length: 30_000 }, (_, i) => i % 20_000);
  const items = listOf(keys.map(make));
  expect([...Groups.of([items], items.length).ids]).toEqual(keys);
  expect([...findEach(items, items)]).toEqual(keys);
});

test("rows are grouped as lists of their cells would be", () => {
  const far = fc.integer({ min: 0, max: 3000 });
  const column = fc.oneof(...[...kinds, far].map((kind) => fc.array(kind, { minLength: 90, maxLength: 90 })));
  const property = fc.property(fc.array(column, { maxLength: 8 }), (halves) => {
    const columns = halves.map((half) => listOf([...half, ...half]));
    const rows = Array.from({ length: 180 }, (_, row) => listOf(columns.map((cells) => cells.at(row))));
    const { firsts, ids, sizes, rows: dealt } = Groups.of(columns, 180);
    expect(Array.from(ids, (id) => firsts[id])).toEqual(rows.map((row) => position(rows, row)));
    expect([...sizes]).toEqual(Array.from(firsts, (_, id) => ids.filter((own) => own === id).length));
    expect([...dealt]).toEqual([...rows.keys()].sort((a, b) => ids[a] - ids[b]));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
