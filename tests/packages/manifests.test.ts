import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createXs } from "@xs-lang/xs";
import { expect, test } from "vitest";
import { packagesIn, ROOT, readJson } from "../../scripts/workspace.mjs";

const root = readJson(join(ROOT, "package.json"));

test.each([...packagesIn("packages"), ...packagesIn("apps")])("$name is ready to publish", ({ folder, manifest }) => {
  const { version, license, engines } = root;
  expect(manifest).toMatchObject({ version, license, engines, type: "module", sideEffects: false, files: ["dist"] });
  expect(manifest.scripts.prepack).toBe("node ../../scripts/bootstrap.mjs --clean");
  expect(manifest.description).toBeTruthy();
  // Siblings use each other's /internal entries, so only the very same release will do.
  const siblings = Object.entries(manifest.dependencies ?? {}).filter(([name]) => name.startsWith("@xs-lang/"));
  expect(siblings.filter(([, range]) => range !== "workspace:*")).toEqual([]);
  expect(readFileSync(join(folder, "README.md"), "utf8")).toMatch(/^```(js|console)$/m);
});

test("the word version gives the packages' version", () => {
  expect(createXs().evaluate("version")).toBe(root.version);
});

test("the lockfile names no registry", () => {
  expect(readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:|https?:\/\/\S*\.tgz/);
});

test("exports, words and options match their records in api/", () => {
  const { stderr, status } = spawnSync(process.execPath, ["scripts/api/run.mjs", "--check"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
});
