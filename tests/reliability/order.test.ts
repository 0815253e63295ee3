import { compare, Dict, listOf, Real, Sym, show } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { THOROUGHNESS } from "./sandbox.js";

const { interpreter } = createXs();
const evaluate = (program) => {
  interpreter.run(program);
  return interpreter.stack.pop();
};

// Few values of each kind, and ones that are nearly or exactly equal across kinds, so that ties are common.
const MAX = Number.MAX_SAFE_INTEGER;
const integers = fc.constantFrom(0, 1, -1, 2, 2 ** 31, -(2 ** 31), 2 ** 32, MAX, MAX - 1, -MAX);
const bigIntegers = fc.constantFrom(2n ** 53n, 2n ** 53n + 1n, -(2n ** 53n), 10n ** 21n, 10n ** 400n, -(10n ** 400n));
const reals = fc
  .constantFrom(0, -0, 1, -1, 0.5, 1 + 2 ** -52, 5e-324, 2 ** 31, MAX, 2 ** 53, 1e21, Infinity, -Infinity, NaN, -NaN)
  .map((double) => new Real(double));
const strings = fc.string({ unit: fc.constantFrom("a", "b", "1", "\0", "é", "\uffff", "😀"), maxLength: 3 });
const opaque = fc.constantFrom(...["(1+)", "( 1 + )", "{1+}", "(2)", "from 0", "from 0"].map(evaluate));
const atoms = [integers, bigIntegers, reals, fc.boolean(), fc.constant(null), strings, strings.map((s) => new Sym(s))];
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, fc.oneof(...atoms), ...atoms, opaque, tie("list"), tie("dict")),
  list: fc.array(tie("value"), { maxLength: 2 }).map(listOf),
  dict: fc.array(fc.tuple(fc.constantFrom("a", "b", 1, true), tie("value")), { maxLength: 2 }).map(Dict.from),
}));
const collections = fc.oneof(
  ...[values, values, integers, reals, strings, fc.boolean(), fc.oneof(integers, reals, fc.constant(null))].map(
    (items) => fc.array(items, { maxLength: 80, size: "max" }),
  ),
);

const check = (predicate) => fc.assert(fc.property(collections, predicate), { seed: 7, numRuns: 150 * THOROUGHNESS });
const listText = (items) => show(listOf([...items]), { digits: null });

describe("the order of values", () => {
  it("is total: in a sorted list, each pair compares as its ranks do", () => {
    check((items) => {
      const sorted = items.toSorted(compare);
      const ranks = [];
      for (const [i, item] of sorted.entries())
        ranks.push(i > 0 && compare(sorted[i - 1], item) === 0 ? ranks[i - 1] : i);
      return sorted.every((a, i) => sorted.every((b, j) => compare(a, b) === Math.sign(ranks[i] - ranks[j])));
    });
  });

  it("agrees with hashing", () => {
    check((items) => {
      const firsts = items.map((item) => items.findIndex((other) => compare(item, other) === 0));
      const distinct = items.filter((_, i) => firsts[i] === i);
      const index = new ValueIndex();
      expect(items.map((item) => index.add(item))).toEqual(
        firsts.map((first) => firsts.filter((f, i) => f === i && i < first).length),
      );
      interpreter.variables.bind("xs", listOf([...items]));
      expect([...evaluate("xs?xs")]).toEqual(firsts);
      expect(listText(evaluate("distinct xs"))).toBe(listText(distinct));
      expect(evaluate("every xs in rev distinct xs")).toBe(true);
    });
  });

  it("agrees with sorting, which is stable", () => {
    check((items) => {
      const indices = items.map((_, i) => i);
      const ascending = indices.toSorted((i, j) => compare(items[i], items[j]));
      const descending = indices.toSorted((i, j) => compare(items[j], items[i]));
      const at = (order) => listText(order.map((i) => items[i]));
      interpreter.variables.bind("xs", listOf([...items]));
      expect([...evaluate("iasc xs")]).toEqual(ascending);
      expect([...evaluate("idsc xs")]).toEqual(descending);
      expect(listText(evaluate("asc xs"))).toBe(at(ascending));
      expect(listText(evaluate("dsc xs"))).toBe(at(descending));
      expect(listText(evaluate("cmp sort xs"))).toBe(at(ascending));
      expect(listText(evaluate("() sortby xs"))).toBe(at(ascending));
      const isNew = (i, place) => place === 0 || compare(items[ascending[place - 1]], items[i]) !== 0;
      expect(listText(evaluate("uniq xs"))).toBe(at(ascending.filter(isNew)));
    });
  });
});
