// Words that have a loop of their own for unboxed numbers, against the same work done an item at a time.
import fc from "fast-check";
import { expect, test } from "vitest";
import { BOOLEANS, INTEGERS, listFrom, REALS, RUNS, recipes, runnerOn, runnerWith, SEED } from "./lists.js";

const run = runnerOn("quickest");
const interpret = runnerWith(undefined);

const NUMBERS = [...INTEGERS, ...REALS, ...BOOLEANS];
const folds = (word: string) => ["/", "\\"].map((fold) => [`(${word})${fold}a`, `(x:; y:; x ${word} y)${fold}a`]);
/** A null at the end is in no window but the last. */
const windows = (word: string) =>
  [1, 2, 7, 250].map((n) => [`${n} moving (${word}) a`, `-1_${n} moving (${word}) a,0n`]);

test.each([
  ["folds and scans", ["+", "-", "%", "mod", "greater", "lesser", "bxor", "&&", "<"].flatMap(folds)],
  ["moving", ["sum", "avg", "min", "max", "count"].flatMap(windows)],
  [
    "maps and filters",
    [
      "(v:; (v*v) mod 7)'a",
      "sum (v:; w:v-3; w*w)'a",
      "avg (0.5*)'a",
      "max (v:; 100%v)'a",
      "(v:; w:1%v; v+1)'a",
      "(v:; 0==v mod 3) filter a",
      "(v:; v+1) filter a",
      "floor'a",
      "k:7; (v:; v*(k-1)%sqrt k)'a",
      "k:0; (v:; v+1%k)'a",
      "(dup; *.)'a",
      "k:3; half:(x:; x%k); (v:; k:2; (half v)-k)'a",
      "(k:; (k@a)<k@b)'i",
      "(k:; (k@a)+k@b)'abs i",
      "(x:; y:; x-2*y) map2 a b",
      "(v:; v mod 5) sortby a",
      "(v:; v+[1 2])'a",
    ].map((program) => [program, program]),
  ],
  [
    "put and choose",
    [
      ["i put b a", "v:a; (k:; v::(k@i) put (k@b). v) each til len i; v"],
      ["i put (last b). a", "v:a; (k:; v::k put (last b). v) each i; v"],
      ["choose m a b", "(k:; if k@m (k@a) (k@b))'til len m"],
      ["y:last b; choose m y a", "(k:; if k@m (last b) (k@a))'til len m"],
    ],
  ],
  [
    "searches, ranks and flips",
    [
      ["(last b)?a", "first (where (x:; 0==x cmp last b)'a),len a"],
      ["rank a", "-1_rank a,0n"],
      ["cat flip [50 50]#a,b", "(cat flip 50 cut til 2500)@2500#a,b"],
    ],
  ],
])("%s give what they do item by item", { timeout: 600_000 }, (_, pairs) => {
  const property = fc.property(
    fc.constantFrom(...pairs),
    fc.tuple(recipes(NUMBERS), recipes(NUMBERS), fc.boolean()),
    fc.constantFrom(256, 301, 2050),
    ([whole, byItem], [first, second, areAlike], length) => {
      const lists = {
        a: listFrom(first, length),
        b: listFrom(areAlike ? { ...second, kind: first.kind } : second, length),
        m: listFrom({ kind: "booleans", seed: second.seed, rare: 0, nulls: 0 }, length),
        i: listFrom({ kind: "shorts", seed: first.seed, rare: 0, nulls: 0 }, length),
      };
      const [result, expected] = [run(whole, lists), interpret(byItem, lists)].map((text) => text.split("\n")[0]);
      expect(expected).not.toMatch(/^(name|syntax|stack) error/);
      expect(result).toBe(expected);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: RUNS / 2 });
});

test.each([0, 1, 6, 256, 257, 2 ** 31 + 1, 3 * 2 ** 51])("many draws below %d are those made one by one", (bound) => {
  const drawn = run(`srand 5; v:rand 2100#${bound}; v,rand 9`, {});
  expect(drawn.split(" ")).toHaveLength(2101);
  expect(drawn).toBe(run(`srand 5; (k:; rand k)'(2100#${bound}),9`, {}));
});
