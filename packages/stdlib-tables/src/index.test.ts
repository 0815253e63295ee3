import { formatError } from "@xs-lang/core";
import { testCases, testModule } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import { expect, test } from "vitest";
import { tables } from "./index.js";

testModule(tables);

testCases(`
# A table with no rows keeps its columns
xs> t:flip dict ["a" [1] "b" [2]]; none:(a>5) select t; keys none; keys (c:a+b) derive none; keys "a" by (s:sum b) none
2: ["a" "b"]
1: ["a" "b" "c"]
0: ["a" "s"]
xs> t:flip dict ["a" [1] "b" [2]]; (c>5) select 0#t
error: name
xs> [] by (n:len rows; s:sum a) []; "a" by (n:len rows) []; "a" order []; "a" join [] []
3: [dict ["n" 0 "s" 0]]
2: []
1: []
0: []
xs> "k" ljoin [] [dict ["k" 1]]; "k" ojoin [dict ["k" 1 "b" 2]] []
1: [dict ["k" 1]]
0: [dict ["k" 1 "b" 2]]
# Names
xs> (a_b:a_b+1) derive flip dict ["a b" [1] "a_b" [2] "a.b" [3]]
0: [dict ["a b" 1 "a_b" 3 "a.b" 3]]
xs> (x:pm_2_5+a_1st+größe_m) derive dict ["pm 2.5" 1 "a 1st" 2 "größe (m)" 3]; "x"@
0: 6
xs> n:1; (x:len n _ a; y:len 1_a) derive flip dict ["a" [1 2]]; first
0: dict ["a" 1 "x" 1 "y" 1]
xs> (n:rows+1) derive flip dict ["rows" [1]]
0: [dict ["rows" 1 "n" 2]]
xs> (when 1b (a::a*2)) derive flip dict ["a" [1]]
0: [dict ["a" 2]]
xs> f:1 curry (n:; a_b>n); f select flip dict ["a b" [1 2]]
0: [dict ["a b" 2]]
# Comparisons are strict only while the function runs
xs> less:(a:; a<5); (less a) select flip dict ["a" [0n 1]]; less [0n 1]
1: [dict ["a" 1]]
0: 11b
xs> try ((a<"x") select flip dict ["a" [1]]) (drop); 0n<1
0: 1b
xs> (a) select flip dict ["a" [1b 0n 0b]]
0: [dict ["a" 1b]]
xs> (a:1) select flip dict ["a" [1]]
error: stack
# Shapes
xs> "-n" order flip dict ["-n" [2 1] "n" [1 2]]; "n"@
0: [2 1]
xs> "k" join [dict ["k" 1 "v" 2 "v_2" 3]] [dict ["k" 1 "v" 1]]
0: [dict ["k" 1 "v" 1 "v_3" 2 "v_2" 3]]
xs> ["y" "v"] pivot flip dict ["y" [2020 0n] "v" [1 2]]
0: [dict ["2020" 1 "null" 2]]
xs> ["a"] melt [dict ["name" "x" "a" 1]]
error: domain
xs> flatten dict ["a.b" 1 "a" dict ["b" 2]]
error: domain
xs> unflatten [dict ["a" 0n "a.b" 1] dict ["a.b" 0n "a" 2] dict ["a" 2 "a.b" 0n]]
0: [dict ["a" dict ["b" 1]] dict ["a" 2] dict ["a" 2]]
# Results that are too large fail before they are made
xs> t:flip dict ["k" 100000#1]; "k" join t t
error: limit
xs> ["k" "v"] pivot flip dict ["id" (til 100000). "k" (til 100000). "v" til 100000]
error: limit
`);

const TABLE = 't:flip dict ["city" ["Oslo" "Lima" "Oslo"] "max" [1 2 3] "US Gross" [5 0 7]];';

test.each([
  ["(US_Gros>1) select t", /US_Gros is not defined[\s\S]*did you mean US_Gross\?/],
  ["(income>1) select t", /the columns are city, max, US_Gross/],
  ['"Citty" order t', /no column "Citty"[\s\S]*did you mean "city"\?/],
  ["(city>5) select t", /"Oslo" and 5.*column city/],
  ["(city) select t", /not a string: "Oslo", in row 1/],
  ["(top:max US_Gross) derive t", /the column max hides the word max.*rename/],
  ['"city" by (top:max US_Gross) t', /the column max hides the word max.*rename/],
  ['"city" by (count:len rows; n:count city) t', /the result count hides the word count/],
  ['(a>1) select dict ["a" 1]; (b:a) derive', /make it the last step/],
  ['"city" by (r:1%US_Gross) t', /column US_Gross, in the group that starts at row 2/],
  ['"city" per (r:[1 2]) t', /"r" for each of the 1 rows of the group that starts at row 2, not 2/],
  ['["city" "max"] pivot ["US Gross"]_t', /under "Oslo": 1 in row 1 and 3 in row 3[\s\S]*by/],
  ['(dict ["max" "city"]) join t t', /"city" has "Oslo" in row 1, and "max" of the other table has 1/],
])("the error of %s says where to look", (program, expected) => {
  let report = "";
  try {
    createXs().run(`${TABLE} ${program}`);
  } catch (error) {
    report = formatError(error);
  }
  expect(report).toMatch(expected);
});

test("an interrupt is heard within one long list that is being exploded", () => {
  let asked = 0;
  const xs = createXs({ host: { interrupted: () => ++asked < 0 } });
  xs.run('t:[dict ["a" til 1e5]]');
  asked = 0;
  xs.run('"a" explode t');
  expect(asked).toBeGreaterThan(50);
});
