import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { COMMAND, prints, Workspace } from "../../apps/xs/test/command.js";
import { removeStaleOutput } from "../../scripts/stale-output.mjs";
import { ROOT, readJson } from "../../scripts/workspace.mjs";

test("what was built from a deleted source is removed", () => {
  const files = ["src/a/kept.ts", "dist/a/kept.js", "dist/a/kept.d.ts", "dist/a/gone.js", "dist/a/gone.d.ts"];
  const workspace = new Workspace(Object.fromEntries(files.map((file) => [file, ""])));
  removeStaleOutput(workspace.folder);
  expect(workspace.list("dist/a")).toEqual(["kept.d.ts", "kept.js"]);
});

test("npm start looks for files where it was typed, and xs in another's npm script does not", async () => {
  const workspace = new Workspace({ "a.xs": "puts 1", "sub/a.xs": "puts 2" });
  const start = readJson(join(ROOT, "package.json")).scripts.start.split(" && ").at(-1);
  const line = `export INIT_CWD=$PWD/sub; xs a.xs; cd "${ROOT}"; ${start} a.xs`;
  expect(await workspace.sh(line)).toEqual(prints("1", "2"));
});

test("the code cache is not used for another source of the same length", async () => {
  const workspace = new Workspace();
  const main = workspace.path("parts/base.cjs");
  cpSync(dirname(COMMAND), workspace.folder, { recursive: true });
  expect(await workspace.sh("XS_SAVE_CODE_CACHE=1 node xs.cjs -e 'til [1]' 2>&1 | head -1 | cut -c 1-10")).toEqual(
    prints("type error"),
  );
  writeFileSync(main, readFileSync(main, "utf8").replaceAll("} error: ", "} ERROR: "));
  expect(await workspace.sh("node xs.cjs -e 'til [1]' 2>&1 | head -1 | cut -c 1-10")).toEqual(prints("type ERROR"));
});

const PARTS = join(dirname(COMMAND), "parts");

test.each(readdirSync(PARTS).filter((file) => file.endsWith(".cjs")))("%s can be the first part to load", (file) => {
  const require = createRequire(COMMAND);
  const loaded = new Map();
  const load = (name) => {
    if (name.startsWith("node:")) return require(name);
    if (!loaded.has(name)) {
      loaded.set(name, undefined);
      loaded.set(name, runInThisContext(readFileSync(join(PARTS, `${name}.cjs`), "utf8"))(load, require));
    }
    expect(loaded.get(name), `${name} is needed while it loads`).toBeDefined();
    return loaded.get(name);
  };
  load(file.replace(".cjs", ""));
});

test("a program loads only the parts whose words it uses", async () => {
  const workspace = new Workspace();
  const filter = (path) => !/parts.(time|tables|csv|data|scalar|xlsx)\b/.test(path);
  cpSync(dirname(COMMAND), workspace.folder, { recursive: true, filter });
  expect(await workspace.sh("node xs.cjs -e 'sum til 4'")).toEqual(prints("6"));
  expect((await workspace.sh("node xs.cjs -e now")).stderr).toContain("time.cjs");
});

test("a checkout keeps LF, whatever git is set to", () => {
  const workspace = new Workspace({ ".gitattributes": readFileSync(join(ROOT, ".gitattributes")), run: "a\nb\n" });
  for (const command of ["init -q", "add .", "checkout-index --prefix=out/ run"]) {
    execFileSync("git", ["-c", "core.autocrlf=true", ...command.split(" ")], {
      cwd: workspace.folder,
      env: workspace.env,
    });
  }
  expect(workspace.read("out/run")).toBe("a\nb\n");
});
