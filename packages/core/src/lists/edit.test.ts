import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { concatenate, Dict, gather, listOf, Real, show, slice } from "../index.js";
import {
  append,
  compress,
  cycle,
  prepend,
  replaceAt,
  storedColumns,
  supervise,
  toArray,
  weightOf,
} from "../internal.js";

const integers = fc.integer({ min: -99, max: 99 });
const edges = fc.constantFrom(
  255,
  256,
  -1,
  32767,
  32768,
  -32768,
  -32769,
  2 ** 31 - 1,
  2 ** 31,
  -(2 ** 31),
  -(2 ** 31) - 1,
);
const reals = integers.map((n) => new Real(n / 4));
const strings = fc.constantFrom("", "a", "é😀");
const KINDS = {
  integers,
  "integers at the edges of each width": fc.oneof({ weight: 9, arbitrary: fc.nat(255) }, edges),
  "integers with gaps": fc.option(fc.oneof(integers, edges)),
  "booleans with gaps": fc.option(fc.boolean()),
  reals,
  booleans: fc.boolean(),
  numbersWithGaps: fc.oneof(integers, reals, fc.constant(null)),
  strings,
  lists: fc.array(integers, { maxLength: 3 }).map(listOf),
  rows: fc.tuple(integers, strings).map(([n, s]) => Dict.from(Object.entries({ n, s }))),
};
const anyItem = fc.oneof(...Object.values(KINDS));

const spell = (items) => Array.from(items, (item) => show(item)).join(" ");
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each step makes a new version from an earlier one, and the same items in a plain array. */
const STEPS = {
  append: ({ list, items }, { item }) => [append(list, item), [...items, item]],
  replace: ({ list, items }, { item, n }) => [
    replaceAt(list, n % items.length, item),
    items.with(n % items.length, item),
  ],
  pop: ({ list, items }) => [slice(list, 0, items.length - 1), items.slice(0, -1)],
  shift: ({ list, items }, { n }) => [slice(list, n % 3, Math.max(n % 3, items.length)), items.slice(n % 3)],
  prepend: ({ list, items }, { item }) => [prepend(list, item), [item, ...items]],
  prependTwo: ({ list, items }, { item }) => [
    concatenate([listOf([item]), listOf([items[0]]), list, listOf([item])]),
    [item, items[0], ...items, item],
  ],
  trim: ({ list, items }, { n }) => {
    const [start, end] = [Math.min(n % 13, items.length), Math.max(n % 13, items.length - (n % 17))];
    return [slice(list, start, Math.min(end, items.length)), items.slice(start, end)];
  },
  read: ({ list, items }, { n }) => {
    expect(show(list.at(n % items.length))).toBe(show(items[n % items.length]));
    return [list, items];
  },
  extend: ({ list, items }, { item }) => [concatenate([list, listOf([item, item])]), [...items, item, item]],
  cycle: ({ list, items }, { n }) => [
    cycle(list, n % items.length, n % 50),
    times(n % 50, (i) => items[(n + i) % items.length]),
  ],
  gather: ({ list, items }, { n }) => {
    const indices = times(n % 50, (i) => (i * n) % items.length);
    return [gather(list, indices), indices.map((i) => items[i])];
  },
  compress: ({ list, items }, { n }) => [
    compress(list, listOf(items.map((_, i) => i !== n % 5))),
    items.filter((_, i) => i !== n % 5),
  ],
  takeBuffer: ({ list, items }) => {
    expect((list.viewNumbers()?.data ?? list.viewBoxed() ?? list).length).toBe(items.length);
    return [list, items];
  },
};

describe("every earlier version of a list keeps its items", () => {
  it.each(Object.entries(KINDS))("for %s", (_, usual) => {
    const often = (weight, arbitrary) => ({ weight, arbitrary });
    const step = fc.record({
      name: fc.oneof(
        often(12, fc.constantFrom("append", "replace", "pop", "prepend", "shift")),
        fc.constantFrom(...Object.keys(STEPS)),
      ),
      item: fc.oneof(often(60, usual), anyItem),
      n: fc.nat(1000),
      back: fc.oneof(often(12, fc.constant(0)), fc.nat(20)),
    });
    const property = fc.property(
      fc.array(usual, { minLength: 3, maxLength: 250, size: "max" }),
      fc.array(step, { maxLength: 200, size: "max" }),
      (start, steps) => {
        const versions = [{ list: listOf([...start]), items: start }];
        for (const { name, back, ...details } of steps) {
          const [list, items] = STEPS[name](versions.at(-1 - (back % versions.length)), details);
          if (items.length > 2) versions.push({ list, items });
        }
        for (const { list, items } of versions.reverse()) {
          expect(spell(toArray(list))).toBe(spell(items));
          expect(spell(list)).toBe(spell(items));
          expect(list.weight).toBe(items.reduce((weight, item) => weight + weightOf(item), 0));
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 25 });
  });

  it("when the journal fills up", () => {
    const versions = [listOf(times(60, () => 0))];
    for (let i = 1; i <= 300; i++) versions.push(replaceAt(versions.at(-1), 7, i));
    expect(versions.map((list) => list.at(7))).toEqual(times(301, (i) => i));
  });

  it("when it is read from far behind", () => {
    const versions = [listOf(times(4000, () => 0))];
    for (let i = 1; i <= 400; i++) versions.push(replaceAt(versions.at(-1), i % 5, i));
    const expected = (version, place) => Math.max(0, version - ((version + 5 - place) % 5));
    for (const [version, list] of versions.entries()) {
      expect(times(6, (place) => list.at(place))).toEqual([...times(5, (place) => expected(version, place)), 0]);
    }
  });
});

describe("a run of edits asks for memory in proportion to its length", () => {
  const ROUNDS = 4000;
  const row = (n) => Dict.from([["n", n]]);
  const ITEMS = {
    integers: (i) => i,
    reals: (i) => new Real(i),
    booleans: (i) => i % 2 === 0,
    "integers and reals": (i) => (i % 2 ? i : new Real(i)),
    "integers with gaps": (i) => (i % 5 ? i : null),
    strings: String,
    "strings that repeat": (i) => String(i % 7),
    lists: (i) => listOf([i, i]),
    "numbers and strings": (i) => (i % 2 ? i : String(i)),
    rows: row,
  };
  const RUNS = {
    appending: (list, item) => append(list, item),
    replacing: (list, item, i) => replaceAt(list, i, item),
    "pushing and popping": (list, item, i) => (i % 3 ? append(list, item) : slice(list, 0, list.length - 1)),
    popping: (list) => slice(list, 0, list.length - 1),
    prepending: (list, item) => prepend(list, item),
    shifting: (list) => slice(list, 1, list.length),
    "a queue": (list, item) => append(slice(list, 1, list.length), item),
    "a queue that runs backwards": (list, item) => prepend(slice(list, 0, list.length - 1), item),
    "growing both ways": (list, item, i) => (i % 2 ? append(list, item) : prepend(list, item)),
    "a deque": (list, item, i) =>
      [append, prepend, () => slice(list, 1, list.length), () => slice(list, 0, list.length - 1)][
        (i * i + (i >> 3)) % 4
      ](list, item),
    "popping twenty": (list, item, i) => (i % 20 ? append(list, item) : slice(list, 0, list.length - 20)),
    "reading an old version": (list, item, i) => {
      if (i % 12) return list;
      const edited = times(12, (k) => k).reduce((latest, k) => replaceAt(latest, k, item), list);
      show(list.at(3));
      return edited;
    },
    "appending and reading the end": (list, item) => {
      slice(list, list.length - 10, list.length);
      return append(list, item);
    },
  };

  function bytesClaimed(work) {
    let claimed = 0;
    const previous = supervise();
    supervise({ ...previous, claimMemory: (bytes) => (claimed += bytes) });
    try {
      work();
    } finally {
      supervise(previous);
    }
    return claimed;
  }

  describe.each(Object.entries(ITEMS))("with %s", (_, itemAt) => {
    it.each(Object.entries(RUNS))("%s", (_, edit) => {
      let list = listOf(times(ROUNDS, itemAt));
      const claimed = bytesClaimed(() => {
        for (let i = 0; i < ROUNDS; i++) list = edit(list, itemAt(i), i);
      });
      // Copying at each round would claim thousands of bytes for it.
      expect(claimed / ROUNDS).toBeLessThan(300);
    });
  });

  it("and a queue that has drained lets go of its buffer", () => {
    let queue = times(ROUNDS, String).reduce(append, listOf([]));
    while (queue.length > 100) queue = slice(queue, 1, queue.length);
    expect(queue.buffer.length).toBeLessThanOrEqual(200);
  });

  it("and leaves numbers unboxed and rows by column", () => {
    const built = (itemAt) => times(60, itemAt).reduce(append, listOf([]));
    expect(built(ITEMS.integers).viewNumbers().data).toBeInstanceOf(Uint8Array);
    expect(built(ITEMS["integers and reals"]).storedNumberType).toBe("mixed");
    expect(replaceAt(built(ITEMS.integers), 3, null).storedNumberType).toBe("int");
    expect(storedColumns(built(row))).toBeDefined();
  });
});

describe("a table whose rows are replaced one by one", () => {
  const row = (n) =>
    Dict.from([
      ["a", n],
      ["b", -n],
    ]);
  const edited = (between) => {
    const first = listOf(Array.from({ length: 20 }, (_, i) => row(i + 1)));
    let table = first;
    for (let i = 0; i < 200; i++) {
      table = replaceAt(table, i % 20, row(i + 1));
      between(table);
    }
    expect(toArray(first).map((one) => one.get("a"))).toEqual(Array.from({ length: 20 }, (_, i) => i + 1));
    expect(toArray(table).map((one) => one.get("b"))).toEqual(Array.from({ length: 20 }, (_, i) => -181 - i));
    return table;
  };

  it("becomes a list of rows", () => expect(storedColumns(edited(() => {}))).toBeUndefined());
  it("stays in columns while those are used", () => expect(storedColumns(edited(storedColumns))).toBeDefined());
});
