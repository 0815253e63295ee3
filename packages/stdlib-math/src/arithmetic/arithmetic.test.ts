import { integer, listOf, Real } from "@xs-lang/core";
import { errorOf, testCases } from "@xs-lang/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { math } from "../index.js";

const run = (name) => math.words.find((word) => word.name === name).run;

const nearPowerOfTwo = fc
  .tuple(fc.constantFrom(0n, 26n, 31n, 32n, 52n, 53n, 64n), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
  .map(([bits, offset, sign]) => sign * (2n ** bits + offset));
const whole = fc.oneof(nearPowerOfTwo, fc.bigInt(-(2n ** 53n), 2n ** 53n), fc.bigInt(-20n, 20n));
const divisor = whole.filter((b) => b !== 0n);
const count = fc.bigInt(0n, 70n);

test.each([
  ["+", whole, (a, b) => a + b],
  ["-", whole, (a, b) => a - b],
  ["*", whole, (a, b) => a * b],
  ["%", divisor, (a, b) => a / b],
  ["mod", divisor, (a, b) => a % b],
  ["pmod", divisor, (a, b) => (a % b !== 0n && a < 0n !== b < 0n ? (a % b) + b : a % b)],
  ["**", count, (a, b) => a ** b],
  ["band", whole, (a, b) => a & b],
  ["bor", whole, (a, b) => a | b],
  ["bxor", whole, (a, b) => a ^ b],
  ["shl", count, (a, b) => a << b],
  ["shr", count, (a, b) => a >> b],
])("%s is exact on either side of 2^53, alone and in a list", (name, right, exact) => {
  const property = fc.property(whole, right, (a, b) => {
    const expected = integer(exact(a, b));
    expect(run(name)(integer(a), integer(b))).toBe(expected);
    expect(run(name)(listOf(new Array(12).fill(integer(a))), integer(b)).at(11)).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("no integer kernel gives -0", () => {
  const small = [-2, -1, 0, 1, 2];
  for (const word of math.words) {
    const { int, real, gives } = word.run.kernel ?? {};
    const results = small.flatMap((a) => small.flatMap((b) => [int?.(a, b), gives === "Z" && real(a / 4, b)]));
    expect(
      results.some((result) => Object.is(result, -0)),
      word.name,
    ).toBe(false);
  }
});

test("of two numbers that are not nan, one is less, equal or greater, and the other comparisons follow", () => {
  const real = fc.constantFrom(0, -0, 1, 1 + 1e-15, 1 + 1e-12, 2 ** 64, Infinity, -Infinity).map((x) => new Real(x));
  const number = fc.oneof(real, nearPowerOfTwo.map(integer), fc.boolean(), fc.constant(null));
  const property = fc.property(number, number, (a, b) => {
    const [less, equal, greater] = ["<", "=", ">"].map((name) => run(name)(a, b));
    expect(less + equal + greater).toBe(1);
    expect(["lq", "gq", "ne", "=="].map((name) => run(name)(a, b))).toEqual([!greater, !less, !equal, equal]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("messages say what was wrong", () => {
  expect(errorOf('"a"*2').message).toBe('* cannot multiply a string and an integer: "a"');
  expect(errorOf("5 pmod 0").message).toBe("pmod cannot divide an integer by 0");
  expect(errorOf("not 3").message).toBe("not needs booleans, not an integer");
});

testCases(`
# Powers of 0, 1 and -1 need no room, however large the exponent.
xs> [0 1 -1]**1+10**30; [0 1 -1]**-3; 0 shl 10**30; -5 shr 10**30
3: [0 1 -1]
2: [inf 1.00000 -1.00000]
1: 0
0: -1
xs> 1.0**1.0%0; -5.5 pmod 2; 5.5 pmod -2; 4.0 pmod -2
3: 1.00000
2: 0.50000
1: -0.50000
0: -0.00000
xs> round [0.49999999999999994 -0.4 4503599627370497.0]
0: [0 0 4503599627370497]
xs> n:0.0%0; [n lq n n gq 1 n=n n ne n 1 cmp n]
0: [0b 0b 0b 1b -1]
# A million bits must work, and past the limit the answer comes before the work.
xs> (2**1000000)==1 shl 1000000; (fact 70000) mod 70001
1: 1b
0: 70000
xs> 3**20000000
error: limit
xs> 1 shl 10**30
error: limit
xs> a:1 shl 10000000; a*a
error: limit
xs> fact 10**400
error: limit
xs> fact 0.0%0
error: domain
xs> (til 20)%19-til 20
error: domain
`);
