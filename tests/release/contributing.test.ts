// A contributor's first day, in one clone: each test starts where the one before it ended.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readJson } from "../../scripts/workspace.mjs";
import { cleanClone, sh } from "./machine.js";

let clone: string;
beforeAll(async () => {
  clone = await cleanClone("clone");
});

test("npm start needs only Node and npm, and leaves the clone clean", async () => {
  await expect(sh("command -v pnpm", clone)).rejects.toThrow();
  expect(await sh("npm start -s -- -e 'sum til 101'", clone)).toBe("5050\n");
  expect(await sh("git status --porcelain", clone)).toBe("");
});

test.each([
  ["", "Name one module"],
  ["../up", "must be a small letter"],
  ["math halve", "already a module"],
  ["totals sum", "already a word"],
  ["class", "already has a meaning"],
])("new-module refuses %j and writes nothing", async (args, message) => {
  await expect(sh(`node scripts/new-module/run.mjs ${args}`, clone)).rejects.toThrow(message);
  expect(await sh("git status --porcelain", clone)).toBe("");
});

test("a new module passes the checks untouched", async () => {
  await sh("npm run new-module -- scaffolded scaffoldedword", clone);
  await sh("scripts/node_modules/.bin/pnpm install --frozen-lockfile", clone);
  expect(await sh("npm start -s -- -e 'scaffoldedword 3'", clone)).toBe("1.50000\n");
  await sh("npm run lint", clone);
  await sh("npm test -- stdlib-scaffolded tests/packages/imports tests/packages/manifests tests/docs/upkeep", clone);
  expect(await sh("node_modules/.bin/vitest run tests/docs/examples -t stdlib-scaffolded", clone)).toMatch(
    /Tests +1 passed/,
  );
});

test("the API check notices a lost export, a changed type and a changed word", async () => {
  const edits = [
    ["packages/lexer/dist/index.d.ts", "isName, ", ""],
    ["packages/core/dist/limits.d.ts", "steps: number", "steps: bigint"],
    ["packages/stdlib-scaffolded/dist/words.js", "x:num", "x:int"],
  ].map(([file, from, to]) => ({ path: join(clone, file), text: readFileSync(join(clone, file), "utf8"), from, to }));
  for (const { path, text, from, to } of edits) writeFileSync(path, text.replace(from, to));
  const report = await sh("node scripts/api/run.mjs --check", clone).catch((error) => error.message);
  for (const { path, text } of edits) writeFileSync(path, text);
  expect(report).toMatch(/^- export function isName/m);
  expect(report).toMatch(/^\+ +readonly steps: bigint/m);
  expect(report).toMatch(/^- scaffolded: scaffoldedword x:num/m);
});

test("changeset version moves every version together", async () => {
  const versionOf = (folder: string) => readJson(join(clone, folder, "package.json")).version;
  const before = versionOf(".");
  await sh("node_modules/.bin/changeset version", clone);
  const after = versionOf(".");
  expect(after).not.toBe(before);
  expect(["packages/lexer", "packages/stdlib-scaffolded", "apps/xs"].map(versionOf)).toEqual([after, after, after]);
  expect(readFileSync(join(clone, "packages/stdlib-meta/src/version.ts"), "utf8")).toContain(`"${after}"`);
  expect(readFileSync(join(clone, "packages/xs/CHANGELOG.md"), "utf8")).toContain("Add the scaffolded module.");
  await sh("scripts/node_modules/.bin/pnpm install --frozen-lockfile && npm run lint", clone);
});
