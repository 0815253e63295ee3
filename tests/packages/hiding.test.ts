// An outside module's word hides a standard word of the same name.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Module, word } from "@xs-lang/core";
import { createNodeHost } from "@xs-lang/host-node";
import { Session } from "@xs-lang/repl";
import { createInterpreter } from "@xs-lang/runtime";
import { math } from "@xs-lang/stdlib-math";
import { errorOf, evaluate, testModule } from "@xs-lang/testing";
import { createXs, standardModules } from "@xs-lang/xs";
import { expect, onTestFinished, test } from "vitest";

function moduleWith(name: string, moduleName = "mine"): Module {
  const seven = word({
    name,
    signature: `${name} x:any -> Z`,
    summary: "Seven.",
    examples: [[`${name} [1 2]`, "7"]],
    effects: "none",
    run: () => 7,
  });
  return { name: moduleName, words: [seven] };
}

const mine = moduleWith("avg");

testModule(mine);

test("every standard module says that it is one", () => {
  expect(standardModules.filter((module) => !module.isStandard).map(({ name }) => name)).toEqual([]);
});

test.each([
  ["after", [math, mine]],
  ["before", [mine, math]],
])("it may be loaded %s the standard one", (_, modules) => {
  const interpreter = createInterpreter({ modules });
  interpreter.run("1+avg [1 2]");
  expect(interpreter.stack.pop()).toBe(8);
});

test.each([
  ["mine and other both define avg", [mine, math, moduleWith("avg", "other")]],
  ["language and mine both define dup", [moduleWith("dup")]],
  ["math and math both define", [math, mine, math]],
])("the modules %s", (message, modules) => {
  expect(() => createInterpreter({ modules })).toThrow(message);
});

test.each([
  ['["module" "summary"]@doc `avg', '["mine" "Seven."]'],
  ['("avg"==) filter words', '["avg"]'],
  ["sum (avg)'til 5000", "35000"],
])("%s", (program, result) => expect(evaluate(program, { modules: [mine] })).toBe(result));

test("a kept function finds it, whatever the order of loading", () => {
  const home = mkdtempSync(join(tmpdir(), "xs-hiding-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const host = createNodeHost({ env: { XS_HOME: home } });
  const interpreter = createInterpreter({ host, modules: [mine, ...standardModules] });
  interpreter.run("f:avg compose (til); keep `f; f:0; recall `f; f 3");
  expect(interpreter.stack.pop()).toBe(7);
});

test("the hidden word's aliases go with it", () => {
  expect(errorOf("mean [1]").hint).toContain("avg");
  expect(errorOf("mean [1]", { modules: [mine] }).hint ?? "").not.toContain("avg");
});

test("a session lists and completes it once", () => {
  const session = new Session({ createInterpreter: (host) => createXs({ host, modules: [mine] }).interpreter });
  expect(session.words().filter(({ name }) => name === "avg")).toMatchObject([{ module: "mine" }]);
  const candidates = session.complete("avg", 3).candidates.filter(({ text }) => text === "avg");
  expect(candidates).toMatchObject([{ detail: "avg x:any -> Z" }]);
});
