import { compare, gather, listOf, orderOfRows, Real, Sym, type Value } from "@xs-lang/core";
import { listOfSlices, membership, orderOf, positionsOf, sorted, sortedSet } from "@xs-lang/core/internal";
import { testCases } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";

const narrow = fc.integer({ min: -20, max: 20 });
const real = fc.oneof(
  fc.double(),
  narrow.map((whole) => 1 + whole * 2 ** -45),
  fc.constantFrom(0, -0, NaN),
);
const textOf = (...unit) => fc.string({ unit: fc.constantFrom(...unit), maxLength: 10 });
const text = [textOf("a", "b", "\0"), textOf("a", "я"), textOf("\uffff", "😀", "a")];
const number = [narrow, fc.integer({ min: -1e6, max: 1e6 }), fc.maxSafeInteger(), real.map((x) => new Real(x))];
const kinds = [
  ...number,
  ...text,
  fc.oneof(narrow, fc.constant(-0)).map((whole) => new Real(whole / 8)),
  fc.boolean(),
  fc.option(fc.oneof(...number)),
  ...[...number, fc.boolean()].map((kind) => fc.option(kind)),
  fc.option(text[0]),
  fc.tuple(fc.boolean(), fc.oneof(narrow, text[0])).map(listOf),
  fc.oneof(narrow, text[0], fc.constantFrom(2n ** 70n, new Sym("a")), fc.array(narrow, { maxLength: 2 }).map(listOf)),
];
const many = (item) => fc.array<Value>(item, { maxLength: 150, size: "max" });
const listsOf = (kind) =>
  text.includes(kind) ? fc.oneof(many(kind).map(asSlices), many(kind).map(listOf)) : many(kind).map(listOf);
const list = fc.oneof(...kinds.map(listsOf));
const alike = fc.oneof(...kinds.map((kind) => fc.tuple(listsOf(kind), listsOf(kind))));

function asSlices(strings) {
  const bounds = [];
  for (const { length } of strings) bounds.push(bounds.at(-1) ?? 0, (bounds.at(-1) ?? 0) + length);
  return listOfSlices({ text: strings.join(""), bounds: Int32Array.from(bounds) });
}

function expectSorted(items, descending) {
  const values = [...items];
  const expected = [...values.keys()].sort((a, b) => compare(values[a], values[b]) * (descending ? -1 : 1));
  expect(Array.from(orderOf(items, descending))).toEqual(expected);
  expect([...sorted(items, descending)]).toEqual(expected.map((i) => values[i]));
}

test("every kind of list sorts stably, in the order of compare", () => {
  fc.assert(fc.property(list, fc.boolean(), expectSorted), { seed: 1, numRuns: 500 });
});

test("rows sort by each key in turn, in its own direction, with nulls where they are asked for", () => {
  const LENGTH = 300;
  const column = fc
    .tuple(
      list.filter(({ length }) => length > 0),
      fc.array(fc.nat(), { minLength: LENGTH, maxLength: LENGTH }),
    )
    .map(([items, picks]) =>
      gather(
        items,
        picks.map((pick) => pick % items.length),
      ),
    );
  const key = fc.record({ column, descending: fc.boolean(), nullsLast: fc.boolean() });
  const property = fc.property(fc.array(key, { maxLength: 3 }), (keys) => {
    const by = ({ column, descending, nullsLast }, a, b) => {
      const nulls = nullsLast ? Number(column.at(a) === null) - Number(column.at(b) === null) : 0;
      return nulls || compare(column.at(a), column.at(b)) * (descending ? -1 : 1);
    };
    const expected = Array.from({ length: LENGTH }, (_, i) => i);
    expected.sort((a, b) => keys.reduce((order, key) => order || by(key, a, b), 0));
    expect([...orderOfRows(keys, LENGTH)]).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  ["integers", (key) => key * 5000],
  ["wide integers", (key) => key * key * 999 - 2 ** 44],
  ["reals with long ties", (key) => new Real((key % 3) - 1 + key * 2 ** -50)],
  ["reals of every size", (key) => new Real(1.005 ** (key - 50_000))],
  ["values that repeat", (key) => (key % 2 ? `k${key % 500}` : listOf([key % 7]))],
  ["strings with a long prefix", (key) => `a long shared prefix ${key}`],
])("more %s than go between two polls", (_, make) => {
  const items = listOf(Array.from({ length: 70_000 }, (_, i) => make((i * i) % 99_991)));
  const order = Array.from(orderOf(items, false));
  const follows = (a, b) => (compare(items.at(a), items.at(b)) || a - b) < 0;
  expect(order).toHaveLength(items.length);
  expect(compare(sorted(items, false), listOf(order.map((i) => items.at(i))))).toBe(0);
  expect(order.slice(1).every((index, i) => follows(order[i], index))).toBe(true);
});

test("a set keeps the first of equal items", () => {
  const property = fc.property(list, (items) => {
    const expected = [...items].sort(compare).filter((item, i, all) => i === 0 || compare(all[i - 1], item) !== 0);
    expect([...sortedSet(items)]).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("searching agrees with comparing every pair", () => {
  const property = fc.property(fc.oneof(alike, fc.tuple(list, list)), fc.boolean(), ([needles, haystack], wanted) => {
    const items = [...haystack];
    const places = Array.from(needles, (needle) => items.findIndex((item) => compare(item, needle) === 0));
    expect([...positionsOf(needles, haystack)]).toEqual(places.map((place) => (place < 0 ? items.length : place)));
    expect([...membership(needles, haystack, wanted)]).toEqual(places.map((place) => place >= 0 === wanted));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each(["asc reals", "iasc texts", "uniq reals", "reals in reals", "cmp sort reals"])(
  "%s can be interrupted",
  (program) => {
    let isArmed = false;
    const xs = createXs({ host: { interrupted: () => isArmed } });
    xs.run("srand 1; reals:rand 100000#0; texts:`S of rand 100000#99999");
    xs.define("arm", () => {
      isArmed = true;
    });
    expect(() => xs.run(`arm; ${program}`)).toThrow(expect.objectContaining({ kind: "interrupt" }));
  },
);

testCases(`
xs> [-1 0] sortby [[2 "b"] [3 "a"] [1 "b"]]; 1 sortby [dict [1 "z"] dict [1 "a"]]
1: [[3 "a"] [1 "b"] [2 "b"]]
0: [dict [1 "a"] dict [1 "z"]]
xs> 0 sortby [2 1]
error: type
xs> asc "😀z￿a"; dsc "the quick fox"; "x😀"?"a😀b😀"
2: "az￿😀"
1: "xutqokihfec  "
0: [4 1]
xs> "abc" except ["b" 1]; "abc" inter ["b"]; ["b" "bc"] in "abc"; 98 in "abc"; "" in "abc"
4: "ac"
3: ["b"]
2: 10b
1: 0b
0: []
xs> (stream [1 5]) in stream [5]; (stream [2]) union 1; ord sortby "ba"; neg sortby dict ["a" 1 "b" 2]
3: 01b
2: [1 2]
1: "ab"
0: dict ["b" 2 "a" 1]
xs> (a:; b:; 0) sort [3 1 2]; len sortby []; "k" sortby []
2: [3 1 2]
1: []
0: []
xs> "k" sortby [1 2]
error: type
xs> (dup) sortby [1 2]
error: stack
xs> 1 in 1
error: type
`);
