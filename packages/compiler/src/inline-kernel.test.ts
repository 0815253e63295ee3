import { expect, test } from "vitest";
import { Constants } from "./generate.js";
import { applied } from "./inline-kernel.js";

const kernel = (source: string) => new Function("twice", `return ${source}`)((n: number) => 2 * n);

test.each([
  ["(a, b) => a - b", true],
  ["(b,a)=>b- -a", true],
  ["a=>Math.abs(a)*1.5", true],
  ["(a, b) => Number(a > b) - Number(a < b)", true],
  ["(a, b) => (b === 2 ? a * a : a ** b) >>> 0", true],
  ["(a, b) => Number(a < b) ** b", false],
  ["(a, b) => twice(a) + b", false],
  ["(a, b) => (a += b) * a", false],
  ["(a, b) => (a >>= 1) + a", false],
  ["(a, b) => ++a + a", false],
  ["(a, b) => a /* - */ + b", false],
  ["(a, b) => a * 1e3", false],
  ["(a, b) => { return a + b; }", false],
  ["(a, b = 1) => a + b", false],
  ["function (a, b) { return a + b; }", false],
  ["Math.max", false],
])("%s gives the same wherever it is written", (source, isWrittenOut) => {
  const [apply, constants] = [kernel(source), new Constants()];
  const js = applied(constants, apply, "b", "(-3)");
  expect(!js.startsWith("k0(")).toBe(isWrittenOut);
  for (const b of [-7, 0, 5]) expect(constants.evaluate(`return ${js};`, { b })).toBe(apply(b, -3));
});
