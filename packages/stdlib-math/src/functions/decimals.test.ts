import { Real, type Value } from "@xs-lang/core";
import { testCases } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";

const RUNS = { seed: 5, numRuns: 4000 };
const { interpreter } = createXs();

function apply(name: string, places: number, value: Value): Value {
  interpreter.stack.push(value);
  interpreter.run(`${places} ${name}`);
  return interpreter.stack.pop();
}

/** The rounded text of a decimal, worked out as an exact fraction. */
function model(places: number, decimal: string): string {
  const [, sign, whole, fraction = "", power = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(decimal) ?? [];
  const shift = Number(power) - fraction.length + places;
  const top = BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0));
  const bottom = 10n ** BigInt(Math.max(-shift, 0));
  const units = (2n * top + bottom) / (2n * bottom);
  const scale = 10n ** BigInt(Math.abs(places));
  const text = places > 0 ? `${units / scale}.${String(units % scale).padStart(places, "0")}` : `${units * scale}`;
  return units === 0n ? text : sign + text;
}

const anyDouble = fc.tuple(fc.integer({ min: -330, max: 330 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
/** A halfway point with up to 18 digits, or a double next to it. */
const nearHalf = fc
  .tuple(
    fc.integer({ min: -25, max: 25 }),
    fc.bigInt(-(10n ** 17n), 10n ** 17n),
    fc.nat(17),
    fc.constantFrom(0, 0, 1, -1),
  )
  .map(([places, units, dropped, nudge]): [number, number] => [
    places,
    Number(`${units / 10n ** BigInt(dropped)}.5e${-places}`) * (1 + nudge * Number.EPSILON),
  ]);

test("reals round as their shortest decimal form does", () => {
  const property = fc.property(fc.oneof(anyDouble, nearHalf, nearHalf), ([places, double]) => {
    const expected = model(places, String(double));
    expect(apply("fixed", places, new Real(double))).toBe(expected);
    expect(apply("dp", places, new Real(double))).toEqual(new Real(Number(expected)));
  });
  fc.assert(property, RUNS);
});

test("integers round exactly, at any size", () => {
  const wholes = fc.oneof(
    fc.maxSafeInteger(),
    fc.bigInt(2n ** 53n, 10n ** 30n),
    fc.bigInt(-(10n ** 30n), -(2n ** 53n)),
  );
  const property = fc.property(fc.integer({ min: -32, max: 2 }), wholes, (places, whole) => {
    expect(apply("fixed", places, whole)).toBe(model(places, String(whole)));
    expect(String(apply("dp", places, whole))).toBe(model(Math.min(places, 0), String(whole)));
  });
  fc.assert(property, RUNS);
});

testCases(`
xs> x:[1.0%0 -1.0%0 0.0%0 -0.0 1b]; 1 dp x; 1 fixed x
1: [inf -inf nan 0.00000 1]
0: ["inf" "-inf" "nan" "0.0" "1.0"]
xs> x:0.005+0.01*til 5000; (2 dp x)==(2 dp)'x
0: 1b
xs> uniq -3 dp 2000#9007199254740991
0: [9007199254741000]
xs> (10**400) dp 0.1; (neg 10**400) dp [0.1 7 10**400]; (neg 10**400) fixed 7
2: 0.10000
1: [0.00000 0 0]
0: "0"
xs> first 1 dp 0.25+from 0
0: 0.30000
xs> 1e10 fixed 1
error: limit
xs> 0.5 dp 1
error: type
xs> 1 dp ["1.25"]
error: type
`);
