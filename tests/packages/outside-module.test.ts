// The module in examples/geometry gets all that a standard one does.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { Session } from "@xs-lang/repl";
import { createXs } from "@xs-lang/xs";
import { expect, test } from "vitest";
import { prints, Workspace } from "../../apps/xs/test/command.js";
import { KEYS, open, press } from "../../apps/xs/test/interface-support.js";
import geometry from "../../examples/geometry/index.js";
import { ROOT } from "../../scripts/workspace.mjs";

const FOLDER = join(ROOT, "examples/geometry");

test.each([FOLDER, join(FOLDER, "index.js"), "xs-geometry"])("xs -m %s", async (spec) => {
  const workspace = new Workspace();
  cpSync(FOLDER, workspace.path("node_modules/xs-geometry"), { recursive: true });
  expect(await workspace.xs(["-m", spec, "-e", "[3 6] hypot [4 8]"])).toEqual(prints("[5.00000 10.00000]"));
});

test("the interface completes, explains and previews its words", async () => {
  const terminal = await open({ args: ["-m", FOLDER] });
  await press(terminal, "20 hyp", "20 hyp");
  await press(terminal, KEYS.tab, "20 hypot");
  await terminal.until("a:num hypot b:num");
  await press(terminal, " 21", "29.0");
});

test("a session lists its words under its name", () => {
  const session = new Session({ createInterpreter: (host) => createXs({ host, modules: [geometry] }).interpreter });
  expect(session.words().find(({ name }) => name === "area")).toMatchObject({ module: "geometry" });
});

test.each(["2000 do (5 hypot 12; drop)", "2000 do (area [[0 0] [1 0] [0 1]]; drop)"])("%s is compiled", (program) => {
  /** Whether the last use of a word came from generated code. */
  function endsCompiled(compile: boolean): boolean {
    let trace = "";
    const traced =
      (work) =>
      (...args) => {
        trace = new Error().stack;
        return work(...args);
      };
    const words = geometry.words.map((word) => {
      const run = traced(word.run);
      const { kernel } = word.run;
      return { ...word, run: kernel ? Object.assign(run, { kernel: { real: traced(kernel.real) } }) : run };
    });
    createXs({ modules: [{ ...geometry, words }], compile }).run(program);
    return trace.includes("eval at");
  }
  expect([endsCompiled(true), endsCompiled(false)]).toEqual([true, false]);
});
