import { errorOf, evaluate, testCases } from "@xs-lang/testing";
import { expect, test } from "vitest";

testCases(`
xs> a:dict ["x" dict ["y" 1] "z" 2]; a merge dict ["x" 0n "z" dict ["w" 3]]; a merge dict []; a
2: dict ["x" 0N "z" dict ["w" 3]]
1: dict ["x" dict ["y" 1] "z" 2]
0: dict ["x" dict ["y" 1] "z" 2]
xs> d:(til 1e5) keyed til 1e5; len d merge (5e4+til 1e5) keyed til 1e5
0: 150000
xs> d:dict []; 500 do (d::d merge dict ["n" len paths d]); d
0: dict ["n" 1]
xs> paths 5; paths "text"; paths dict [[1 2] dict [] 0n stream [7]]
2: []
1: []
0: [[[1 2]] [0N] [0N 0]]
xs> t:flip dict ["a" til 12 "b" 12#[[1]]]; len paths t; (last paths t) at t
1: 48
0: 1
xs> (v:; puts v; v) walk [1 dict ["k" "s"]]; drop
| 1
| s
| dict ["k" "s"]
| [1 dict ["k" "s"]]
xs> (1 enlist) walk 5; () walk [stream [1]]
1: [5]
0: [[1]]
xs> (dup) walk [1]
error: stack
xs> fromentries []; fromentries stream [[\`a 1] [0n 2] ["a" 3]]
1: dict []
0: dict ["a" 3 0N 2]
xs> fromentries [["a" 1 2]]
error: length
xs> fromentries ["ab"]
error: type
`);

test.each(["x merge x", "paths x", "() walk x"])("%s goes as deep as JSON may nest, and no deeper", (program) => {
  const nested = (depth: number): string => `x:1; ${depth} do (x::dict ["k" x]); drop ${program}`;
  expect(evaluate(nested(1000))).toBe("");
  expect(errorOf(nested(1001)).kind).toBe("limit");
  expect(errorOf(nested(50_000)).kind).toBe("limit");
});

test.each([
  "paths [[til 400]]",
  "paths dict [til 100 til 100]",
  "paths [from 0]",
  "(v:; [v v]) walk 20 do (1 enlist) 0",
  "(dict [1 dict [1 v]]) merge dict [1 dict [2 v]]",
  "(dict [v 1]) merge dict [v+1 1]",
])("%s keeps within the limit on items", (program) => {
  expect(errorOf(`v:til 600; ${program}`, { limits: { items: 1000 } }).kind).toBe("limit");
});
