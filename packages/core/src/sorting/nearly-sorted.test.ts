import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, listOf, Real, show } from "../index.js";
import { orderOf, sorted } from "../internal.js";
import { nearOrderOf } from "./nearly-sorted.js";

const integer = fc.integer({ min: -3, max: 300 });
const real = fc.constantFrom(0, -0, 1, 2.5, Number.NaN, Infinity).map((double) => new Real(double));
const pair = fc.array(fc.nat(3), { minLength: 2, maxLength: 2 }).map(listOf);
const KINDS = [
  integer,
  real,
  fc.boolean(),
  fc.oneof(integer, real, fc.constant(null)),
  pair,
  fc.string({ maxLength: 2 }),
];

test.each(KINDS.map((kind, i) => [i, kind]))(
  "a few items at the ends go where a stable sort puts them: kind %i",
  (_, item) => {
    const few = fc.array(item, { maxLength: 8 });
    const many = fc.array(item, { minLength: 20, maxLength: 90, size: "max" });
    const property = fc.property(few, many, few, fc.boolean(), (front, middle, back, descending) => {
      const comparison = (a, b) => compare(a, b) * (descending ? -1 : 1);
      const items = [...front, ...middle.toSorted(comparison), ...back];
      const list = listOf([...items]);
      const expected = items.map((_, i) => i).sort((a, b) => comparison(items[a], items[b]));
      expect(nearOrderOf(list, descending)).toBeDefined();
      expect(Array.from(orderOf(list, descending))).toEqual(expected);
      expect(show(sorted(list, descending))).toBe(show(listOf(expected.map((i) => items[i]))));
    });
    fc.assert(property, { seed: 11, numRuns: 150 });
  },
);
