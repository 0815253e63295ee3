import { describe, expect, test } from "vitest";
import { prints, Workspace } from "./command.js";

function moduleWith(
  name: string,
  run: string,
  imports = 'import { listOf, Real, refuse, word } from "@xs-lang/core";',
) {
  return `${imports}
    const extra = word({ name: "${name}", signature: "${name} x:any -> any", summary: "Does a thing.", examples: [], run: ${run} });
    export default { name: "extras", words: [extra] };`;
}

const HALVES = moduleWith("halves", "(x) => listOf([new Real(x / 2), new Real(x / 2)])");
const manifest = (fields: object) => JSON.stringify({ type: "module", ...fields });

describe("-m", () => {
  test.each([
    ["./m.mjs", { "m.mjs": HALVES }],
    ["m.mjs", { "m.mjs": HALVES }],
    [
      "./pkg",
      { "pkg/package.json": manifest({ name: "p", exports: { import: "./lib/m.js" } }), "pkg/lib/m.js": HALVES },
    ],
    ["./pkg/", { "pkg/package.json": manifest({ main: "m.js" }), "pkg/m.js": HALVES }],
    [
      "@me/halves",
      {
        "node_modules/@me/halves/package.json": manifest({ exports: { import: "./m.js" } }),
        "node_modules/@me/halves/m.js": HALVES.replace("export default", "export const extras ="),
      },
    ],
  ])("loads %s with no core beside it", async (spec, files) => {
    expect(await new Workspace(files).xs(["-m", spec, "-m", spec, "-e", "sum halves 5"])).toEqual(prints("5.00000"));
  });

  test("uses the command's core even where another is installed", async () => {
    const workspace = new Workspace({
      "m.mjs": HALVES,
      "node_modules/@xs-lang/core/package.json": manifest({ exports: "./index.js" }),
      "node_modules/@xs-lang/core/index.js": 'throw new Error("the wrong copy");',
    });
    expect(await workspace.xs(["-m", "./m.mjs", "-e", "type halves 1; last modules"])).toEqual(prints("`L", "extras"));
  });

  test("lets its words hide standard ones", async () => {
    const workspace = new Workspace({ "m.mjs": moduleWith("sum", "() => 7") });
    expect(await workspace.xs(["-m", "./m.mjs", "-e", "sum [1 2]"])).toEqual(prints("7"));
  });

  test("gives its words help", async () => {
    const { stdout } = await new Workspace({ "m.mjs": HALVES }).xs(["-m", "./m.mjs", "-e", "help `halves"]);
    expect(stdout).toContain("Does a thing.");
  });

  test.each([
    ["a clash", moduleWith("dup", "(x) => x"), /^name error: the modules language and extras both define dup/],
    [
      "a word that throws",
      moduleWith("boom", '() => { throw new Error("fuse blown"); }'),
      /^\w+ error: .*boom.*fuse blown/,
    ],
    ["a word that refuses", moduleWith("boom", '() => refuse("domain", "is shy")'), /^domain error: boom is shy/],
    ["bad JavaScript", "export default {", /^io error: cannot load the module "\.\/m\.mjs": Unexpected/],
    ["a throw while loading", 'throw new Error("no licence")', /^io error: cannot load .*: no licence/],
    ["a missing import", 'import "absent-dependency"', /^io error: cannot load .*absent-dependency/],
    ["a wrong import", 'import { nope } from "@xs-lang/core"', /^io error: cannot load .*nope/],
    ["no module", "export const x = 1", /it exports no module/],
    ["a stray word", 'export default { name: "x", words: [1] }', /word 1 of x was not made by word\(\)/],
    ["a wrong signature", HALVES.replace("x:any", "x:what"), /cannot load .*the signature of halves/],
    ["a load that never ends", "await new Promise(() => {})", /^io error: .*never finished/],
  ])("explains %s", async (_what, source, message) => {
    const { stderr, status } = await new Workspace({ "m.mjs": source }).xs(["-m", "./m.mjs", "-e", "boom 1"]);
    expect([stderr, status]).toEqual([expect.stringMatching(message), 1]);
    expect(stderr).not.toMatch(/js:\d+|node:internal/);
  });

  test.each([
    ["./absent.mjs", "no such file or folder"],
    ["absent-package", "no such package is installed"],
  ])("explains that %s is missing", async (spec, message) => {
    expect((await new Workspace().xs(["-m", spec, "-e", "1"])).stderr).toContain(message);
  });
});
