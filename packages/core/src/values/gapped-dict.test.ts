import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, Dict, listOf, Real, show, type Value } from "../index.js";
import { supervise, weightOf, withoutKey } from "../internal.js";

const KEYS: Record<string, (n: number) => Value> = {
  integers: (n) => n,
  "numbers that are equal in two forms": (n) => (n % 2 ? n >> 1 : new Real(n >> 1)),
  strings: String,
  pairs: (n) => listOf([n % 7, n]),
};
const VALUES: Record<string, (n: number) => Value> = {
  integers: (n) => n,
  "numbers with nulls": (n) => (n % 3 ? new Real(n) : null),
  lists: (n) => listOf([n, n, n]),
  rows: (n) => Dict.from(Object.entries({ n, s: String(n) })),
};
const entriesOf = (count: number, keyAt: (n: number) => Value, valueAt: (n: number) => Value): [Value, Value][] =>
  Array.from({ length: count }, (_, n) => [keyAt(2 * n), valueAt(n)]);

test("every version of a dictionary keeps its entries as keys are dropped and added", () => {
  const back = fc.oneof({ weight: 15, arbitrary: fc.constant(0) }, fc.nat(30));
  const step = fc.record({ name: fc.constantFrom("drop", "dropFirst", "put"), n: fc.nat(160), back });
  const property = fc.property(
    fc.constantFrom(...Object.values(KEYS)),
    fc.constantFrom(...Object.values(VALUES)),
    fc.nat(80),
    fc.array(step, { maxLength: 150, size: "max" }),
    (keyAt, valueAt, count, steps) => {
      const start = entriesOf(count, keyAt, valueAt);
      const versions = [{ dict: Dict.from(start), entries: start }];
      for (const { name, n, back } of steps) {
        const { dict, entries } = versions[Math.max(0, versions.length - 1 - back)];
        const key = name === "dropFirst" && dict.size > 0 ? dict.keyAt(0) : keyAt(n);
        const position = entries.findIndex(([other]) => compare(key, other) === 0);
        expect(dict.positionOf(key)).toBe(position);
        expect(show(dict.get(key) ?? null)).toBe(show(entries[position]?.[1] ?? null));
        if (position >= 0) expect(show(dict.keyAt(position))).toBe(show(entries[position][0]));
        if (name !== "put") {
          versions.push({ dict: withoutKey(dict, key), entries: entries.filter((_, i) => i !== position) });
          continue;
        }
        const entry: [Value, Value] = [entries[position]?.[0] ?? key, valueAt(n)];
        const changed = position < 0 ? [...entries, entry] : entries.with(position, entry);
        versions.push({ dict: dict.with(key, valueAt(n)), entries: changed });
      }
      for (const { dict, entries } of versions) {
        const plain = Dict.from(entries);
        expect(weightOf(dict)).toBe(weightOf(plain));
        expect(show(dict)).toBe(show(plain));
        expect(show(dict.withValues(dict.keys()))).toBe(show(plain.withValues(plain.keys())));
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 60 });
});

test.each(Object.entries(VALUES))("a cache of %s asks for memory in proportion to its use", (_, valueAt) => {
  const ROUNDS = 12_000;
  let dict = Dict.from(entriesOf(4000, String, valueAt));
  let claimed = 0;
  const previous = supervise();
  supervise({ ...previous, claimMemory: (bytes) => (claimed += bytes) });
  try {
    for (let i = 0; i < ROUNDS; i++) dict = withoutKey(dict, dict.keys().at(0)).with(`new ${i}`, valueAt(i));
  } finally {
    supervise(previous);
  }
  expect(dict.keyAt(0)).toBe("new 8000");
  // Copying at each round would claim tens of thousands of bytes for it.
  expect(claimed / ROUNDS).toBeLessThan(1000);
});

test("gaps do not count against the limit on size", () => {
  const previous = supervise();
  supervise({ ...previous, limits: { ...previous.limits, items: 100 } });
  try {
    let dict = Dict.from(entriesOf(100, String, Number));
    for (let i = 0; i < 300; i++) dict = withoutKey(dict, dict.keyAt(0)).with(i, i);
    expect(dict.size).toBe(100);
    expect(() => dict.with("one more", 0)).toThrow("the limit is 100");
  } finally {
    supervise(previous);
  }
});
