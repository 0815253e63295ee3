import { errorOf, testCases } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";

const xs = createXs();
const unit = fc.constantFrom("a", ",", "$", "&", "😀");
const short = fc.string({ unit, maxLength: 2 });
const text = fc.oneof(fc.string({ unit, minLength: 1 }), fc.string({ unit, minLength: 600, maxLength: 700 }));

function given(variables, program) {
  for (const [name, value] of Object.entries(variables)) xs.set(name, value);
  return xs.evaluate(program);
}

test("vs splits short and long texts alike, and sv puts them together again", () => {
  const property = fc.property(short, text, (by, s) => {
    expect(given({ by, s }, "by vs s")).toEqual(by === "" ? [...s] : s.split(by));
    expect(given({ by, s }, "by sv by vs s")).toBe(s);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("replace takes both of its texts literally", () => {
  const property = fc.property(short, short, text, (old, fresh, s) => {
    const pieces = old === "" ? ["", ...s, ""] : s.split(old);
    expect(given({ old, fresh, s }, "old replace fresh s")).toBe(pieces.join(fresh));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("unescape reads what JSON writes", () => {
  const property = fc.property(fc.string({ unit: fc.oneof(fc.string({ unit: "binary-ascii" }), unit) }), (s) => {
    expect(given({ s: JSON.stringify(s).slice(1, -1) }, "unescape s")).toBe(s);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  's:100000 rep "a"; "a" replace s s',
  's:100000 rep "a"; "" sub s s',
  's:100000 rep "a"; "a" sub "$`" s',
  's:100000 rep "a"; s sv s',
  's:300000000 rep "a"; fmt "{s}{s}"',
])("%s is refused before the text is made", (program) => {
  expect(errorOf(program).kind).toBe("limit");
});

test("an embedder's limits hold for pieces and for case", () => {
  expect(errorOf('"," vs 600 rep ","', { limits: { items: 600 } }).kind).toBe("limit");
  expect(errorOf('upper "ßßß"', { limits: { textLength: 5 } }).kind).toBe("limit");
});

test("a faulty pattern is shown with its fault", () => {
  expect(errorOf('"(a" split "b"').message).toBe('split cannot read the pattern "(a": unterminated group');
  expect(errorOf('"a\\-b" match "a-b"').hint).toContain("write the others bare");
});

testCases(`
xs> "" matches "a😀"; "." split "a😀"; "a" match ["a" "a" "a"]; len "," sv til 10000
3: ["" "" ""]
2: ["" "" ""]
1: 111b
0: 48889
xs> "(?<y>\\d{4})" sub "<$<y>>" ["in 1999" 0n]; "(a)|b" split "1b2"
1: ["in <1999>" 0N]
0: ["1" 0N "2"]
xs> 2#"-" vs trim stream [" a-b " "c"]
0: [["a" "b"] ["c"]]
xs> digits 1; r:0.125; big:10**22; repr r; fmt ["{r} {r:.0}" "{big:.1}"]
1: "0.1"
0: ["0.125 0" "10000000000000000000000.0"]
xs> fmt "{"
error: domain
xs> fmt "a } b"
error: domain
xs> r:1; fmt "{r:2}"
error: domain
xs> s:"a"; fmt "{s:.2}"
error: type
xs> chr 55296
error: domain
xs> (5000 rep "a",tab)==unescape 5000 rep "a\\t"
0: 1b
xs> upper ["a" 1]
error: type
xs> unescape "a\\"
error: domain
`);
