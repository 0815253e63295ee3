import { formatError } from "@xs-lang/core";
import { errorOf, testCases } from "@xs-lang/testing";
import { expect, test } from "vitest";

testCases(`
xs> f def "xs:L -> r:Z" (r:0; drop (v:; when v>2 (r::v; return); v)'xs); f [1 5 7] 9
1: 9
0: 5
xs> f def "a:Z" ()
error: domain
xs> t:"t"; f def "a:t ->" (); f 1
error: domain
xs> x:1; (x:2; (x:3; undef \`x; x). ; publish \`x). ; x
1: 2
0: 2
xs> undef \`sum
error: name
xs> seal \`b; try (import dict ["a" 1 "b" 2]) (drop); defined \`a
0: 0b
xs> "seen:defined \`x; x:2; rev:depth" writel "m.xs"; x:1; (x:3; require "m" 9). ; x; rev [1 2]
3: 9
2: dict ["seen" 0b "x" 2 "rev" 0]
1: 1
0: [2 1]
xs> add:(+); infix (9 sqrt + 1 add 2); infix ([1 2]*3,4)
1: 6.00000
0: [3 6 4]
`);

test("a failed check names the word, the parameter, what was wanted and what came", () => {
  expect(errorOf('f def "n:Z|R -> r:S" (r:n); f "a"').message).toBe('f needs n:Z|R, but got a string, "a"');
  expect(errorOf('f def "n:Z|R -> r:S" (r:n); f 2').message).toBe("f must give r:S, but got an integer, 2");
});

test.each(["include", "require"])("%s gives a loaded file's own place, and refuses a cycle", (load) => {
  expect(formatError(errorOf(`["1;" "nope"] writel "m.xs"; ${load} "m"`))).toMatch(
    /at m\.xs:2:1.*\n(.*\n){2} {2}called from input:1/,
  );
  const files = `"a:\`S of \`a; ${load} a" writel "b.xs"; "b:\`S of \`b; ${load} b" writel "a.xs"`;
  expect(errorOf(`${files}; ${load} "a"`).message).toBe(`${load} found a cycle of files: a.xs -> b.xs -> a.xs`);
});
