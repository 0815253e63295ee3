import fc from "fast-check";
import { expect, test } from "vitest";
import { BOOLEANS, INTEGERS, lengths, listFrom, REALS, RUNS, recipes, runnerOn, SEED } from "./lists.js";

const byVectors = runnerOn("simd");
const byJavaScript = runnerOn("javascript");

const NUMBERS = [...INTEGERS, ...REALS, ...BOOLEANS];
const longer = fc.oneof(
  lengths,
  lengths.map((length) => 4096 + length),
);

test.each([
  ["asc a", "dsc a", "uniq a", "iasc a", "idsc a", "distinct a", "vals freq a", "rank a"],
  [
    "a in b",
    "b in a",
    "a except b",
    "a inter b",
    "a?b",
    "b?a",
    "(9#a) in a",
    "a in 0.5*a",
    "(0 fill a) except rev 1_0 fill a",
  ],
  [
    't:flip dict ["k" (len a)#b "v" a]; r:"k" by (s:sum v; m:avg v; n:count v) t; vals flip r',
    't:flip dict ["k" (len a)#3#b "v" a]; r:"k" by (s:sum v; d:dev v; n:len rows) t; vals flip r',
    't:flip dict ["k" (len a)#40#b "v" a]; vals ("v"@) map "k" groupby t',
  ],
  ["med a", "med 1_a", "dev a", "sdev a", "count a", "[0 0.001 0.25 0.5 0.9 1] quantile a"],
  ["m:0=0 fill a; w:where m; w", "m:0<0 fill a; sum m", "(v:; v==first a) filter a"],
])("%s and its like give the same by vectors as by JavaScript", { timeout: 600_000 }, (...programs) => {
  const property = fc.property(
    fc.constantFrom(...programs),
    fc.tuple(recipes(NUMBERS), recipes(NUMBERS), fc.boolean()),
    longer,
    lengths,
    (program, [first, second, areAlike], length, otherLength) => {
      const lists = {
        a: listFrom(first, length),
        b: listFrom(areAlike ? { ...second, kind: first.kind } : second, otherLength),
      };
      expect(byVectors(program, lists) === byJavaScript(program, lists)).toBe(true);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: RUNS / 2 });
});

test("ranks in a list too long for one round of sampling are those of a sort", () => {
  for (const kind of NUMBERS) {
    const lists = { a: listFrom({ kind, seed: 1, rare: 4, nulls: 0 }, 50_000) };
    const program = "(med a),[0 0.3 0.99999] quantile a";
    expect(byVectors(program, lists), kind).toBe(byJavaScript(program, lists));
  }
});

test("a list too long for one bucket of a sort comes out as by JavaScript, however it is spread", () => {
  for (const kind of ["ints", "wide", "reals", "halves", "zeros", "lopsided"] as const) {
    const lists = { a: listFrom({ kind, seed: 2, rare: 4, nulls: kind === "reals" ? 0.1 : 0 }, 20_000) };
    const program = "(asc a),(uniq a),idsc a";
    expect(byVectors(program, lists) === byJavaScript(program, lists), kind).toBe(true);
  }
});
