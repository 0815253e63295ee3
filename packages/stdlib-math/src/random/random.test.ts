import { testCases } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import { expect, test } from "vitest";

test("restoring a snapshot brings the same random numbers back", () => {
  const xs = createXs();
  xs.run("drop rand 0");
  const snapshot = xs.interpreter.snapshot();
  const drawn = xs.evaluate("rand 4#0");
  expect(xs.evaluate("rand 4#0")).not.toEqual(drawn);
  xs.interpreter.restore(snapshot);
  expect(xs.evaluate("rand 4#0")).toEqual(drawn);
});

test("interpreters draw different numbers, unless they are seeded alike", () => {
  const draw = (seeding) => createXs().evaluate(`${seeding}; rand 4#0`);
  expect(draw("")).not.toEqual(draw(""));
  expect(draw("srand 1")).toEqual(draw("srand 1"));
  expect(draw("srand 1")).not.toEqual(draw("srand 1+2**32"));
});

test.each(["1.0", "6", "3*2**51", "3*2**100"])("draws below %s are spread evenly", (bound) => {
  const draws = bound === "1.0" ? "rand 30000#0" : "rand 30000#b";
  const thirds = createXs().evaluate(`srand 5; b:${bound}; vals freq floor (3*${draws})%b`);
  expect(thirds).toHaveLength(3);
  for (const count of thirds) expect(Math.abs(count - 10_000)).toBeLessThan(300);
});

testCases(`
xs> srand 3; a:rand 5#9; srand 3; a==rand'5#9
0: 1b
xs> rand -1
error: domain
xs> rand 2.5
error: type
`);
