import { Dict, listOf, refuse, Stream, word } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";
import { expect, it } from "vitest";
import { createSandbox } from "./sandbox.js";

const RUNS = {
  crash: (x) => x.missing.field,
  lazyCrash: (x) => Stream.of(listOf([x])).map((item) => item.missing.field),
  leak: (x) => refuse("type", `cannot take ${x.missing}`),
  negativeZero: (x) => listOf([-0 * x]),
  smallBigint: (x) => listOf([BigInt(x)]),
  hole: (x) => listOf([x.missing]),
  repeatedKey: (x) => new Dict(new ValueIndex([x, x]), listOf([x, x])),
};
const faulty = Object.entries(RUNS).map(([name, run]) =>
  word({ name, signature: `${name} x:any -> any`, summary: "", examples: [], effects: "none", run }),
);
const sandbox = createSandbox([{ name: "faulty", words: faulty }]);

it.each(faulty.map((word) => [word.name, word]))("the sandbox notices the fault in %s", (_, word) => {
  expect(sandbox.call(word, [1]).fault).toBeDefined();
});

it("the sandbox gives a sound word's results and errors", () => {
  const minus = sandbox.words.find(({ name }) => name === "-");
  expect(sandbox.call(minus, [5, 2])).toEqual({ text: "[3]" });
  expect(sandbox.call(minus, [5, "a"])).toEqual({ text: "error: type" });
});
