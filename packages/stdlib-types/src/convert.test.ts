import { integer, listOf, Real, textOf } from "@xs-lang/core";
import { errorOf, testCases } from "@xs-lang/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { convert } from "./convert.js";

test("a number's text reads back as that number", () => {
  const whole = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.bigInt()).map(integer);
  fc.assert(
    fc.property(whole, (value) => convert("Z", textOf(value)) === value),
    { seed: 1, numRuns: 500 },
  );
  const readsBack = (double) => Object.is(convert("R", textOf(new Real(double))).value, double);
  fc.assert(fc.property(fc.double(), readsBack), { seed: 1, numRuns: 500 });
});

test("short decimals are rounded as JavaScript rounds them", () => {
  const decimal = fc.stringMatching(/^-?\d{1,9}\.\d{0,9}$/);
  const property = fc.property(decimal, (text) => Object.is(convert("R", text).value, Number(text)));
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each(["", " ", "-", ".", "-.", "--1", "1 2", "0x10", "1_000", "1,5", "1.2.3", "1e", "١"])(
  "%j is no number",
  (text) => {
    for (const letter of "ZR") expect(() => convert(letter, text)).toThrow(expect.objectContaining({ kind: "domain" }));
  },
);

test("a long list converts as its items do", () => {
  const items = [fc.integer(), fc.boolean(), fc.double({ min: -1e17, max: 1e17, noNaN: true }).map((x) => new Real(x))];
  const list = fc.oneof(...items.map((item) => fc.array(item, { minLength: 9 })));
  const property = fc.property(fc.constantFrom(..."ZRBS"), list, (letter, values) => {
    expect([...convert(letter, listOf(values))]).toEqual(values.map((value) => convert(letter, value)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a decimal where an integer was wanted gets a hint", () => {
  const { message, hint } = errorOf('`Z of "2.5"');
  expect([message, hint]).toEqual(['of cannot read "2.5" as an integer', "read it with `R of first"]);
});

testCases(`
xs> \`Z of ["+5" "-0" " 12 "]; \`r of ["-0" ".5" "5." "-Infinity" "NaN"]
1: [5 0 12]
0: [-0.00000 0.50000 5.00000 -inf nan]
xs> pieces:"," vs (200 rep "-12,"),"100000000000000000000"; sum \`Z of pieces; 2#\`R of pieces
1: 99999999999999997600
0: [-12.00000 -12.00000]
xs> \`L of 5; \`L of \`T of "ab"; \`D of dict []; \`F of (1); \`N of 0n
4: [5]
3: ["a" "b"]
2: dict []
1: (1)
0: 0N
xs> \`Z of 1.0%0
error: domain
xs> \`Z of 6000000 rep "9"
error: limit
xs> \`X of 1
error: domain
xs> \`Z of \`a
error: type
xs> \`F of 1
error: type
`);
