import { compare, listOf, Real, Sym, show } from "@xs-lang/core";
import { testCases, testModule } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { dicts } from "./index.js";

testModule(dicts);

testCases(`
# Rows that are lists or strings
xs> 0 groupby [["a" 1] ["b" 2] ["a" 3]]
0: dict ["a" [["a" 1] ["a" 3]] "b" [["b" 2]]]
xs> ["name" -1] set "!" dict ["name" "a😀"]
0: dict ["name" "a!"]
xs> [0 0] set 1 ["ab"]
error: type

# Keys
xs> dict [1 "a" 1.0 "b" 1b "c" 0n "d" 0.0%0 "e" 0.0%0 "f"]
0: dict [1 "c" 0N "d" nan "f"]
xs> (40#[\`a "a" "b"]) keyed til 40
0: dict ["a" 39 "b" 38]
xs> ["a"] keyed [1 2]
error: length
xs> keys [1]
error: type
xs> entries dict []; vals dict []; keys [0n dict ["a" 1]]
2: []
1: []
0: ["a"]

# Paths
xs> [] at 5; "a" at dict ["a" 1]; ["a" 1] at dict ["a" "x😀"]; [] set 1 2
3: 5
2: 1
1: "😀"
0: 1
xs> d:dict ["rows" flip dict ["n" [1 2]]]; ["rows" "n"] at d; ["rows" "n"] at ["rows" -1 "n"] set 9 d
1: [1 2]
0: [1 9]
xs> ["a" 0] set 1 dict []
0: dict ["a" dict [0 1]]
xs> ["a" "b"] at dict ["a" 1]
error: type
xs> ["a" "b"] set 0 dict ["a" 1]
error: type
xs> [0] at []
error: domain

# Grouping
xs> group []; freq ""; "k" groupby []; len groupby []
3: dict []
2: dict []
1: dict []
0: dict []
xs> freq [\`a "a" [\`a] ["a"]]
0: dict ["a" 2 [\`a] 1 ["a"] 1]
xs> k:"a"; len'k groupby [dict ["a" 1] dict [] 0n]
0: dict [1 1 0N 2]
xs> (2<) groupby stream 1 to 4
0: dict [0b [1 2] 1b [3 4]]
xs> (dup) groupby [1]
error: stack
xs> "k" groupby [1]
error: type

# Parents
xs> a:dict ["f" (drop; 1) "g" (drop; 2)]; b:a extend dict ["g" (drop; 3)]; c:b extend dict []; "f" send c; "g" send c
1: 1
0: 3
xs> o:(dict ["f" ("n"@)]) extend dict ["n" 1]; "f" send "n" put 2 o; "f" send o,dict ["n" 3]; "f" send last 20#[o]
2: 2
1: 3
0: 1
xs> o:dict ["down" (self:; k:; if k==0 (0) (1+"down" send self k-1))]; "down" send o 10000
0: 10000
xs> "n" send dict ["n" 1]
error: type
`);

it("groups as comparing each item with each key would", () => {
  const small = fc.integer({ min: -3, max: 3 });
  const kinds = [
    small,
    small.map((n) => n * 2 ** 40 + 0),
    small.map((n) => new Real(n / 2)),
    fc.boolean(),
    fc.constantFrom("a", "b", "", "😀", new Sym("a")),
    fc.array(small, { maxLength: 1 }).map(listOf),
  ];
  const items = fc.oneof(
    ...[...kinds, fc.oneof(fc.constant(null), ...kinds)].map((kind) => fc.array(kind, { maxLength: 60, size: "max" })),
  );
  const { interpreter } = createXs();
  const result = (program) => {
    interpreter.run(program);
    return show(interpreter.stack.pop());
  };
  const property = fc.property(items, (values) => {
    const groups = [];
    for (const [i, value] of values.entries()) {
      const key = value instanceof Sym ? value.name : value;
      const known = groups.find((group) => compare(group.key, key) === 0);
      if (known) known.indices.push(i);
      else groups.push({ key, indices: [i] });
    }
    const expected = (valueFor) =>
      `dict [${groups.map(({ key, indices }) => `${show(key)} ${show(valueFor(indices))}`).join(" ")}]`;
    interpreter.variables.bind("xs", listOf([...values]));
    expect(result("group xs")).toBe(expected((indices) => listOf([...indices])));
    expect(result("freq xs")).toBe(expected((indices) => indices.length));
    expect(result("() groupby xs")).toBe(expected((indices) => listOf(indices.map((i) => values[i]))));
    expect(result("xs keyed til len xs")).toBe(expected((indices) => indices.at(-1)));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
