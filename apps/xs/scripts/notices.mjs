// The bundles hold other people's libraries, whose licences ask to travel with them.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { appFolder } from "./bundle-options.mjs";

const BUILD_TOOLS = /^(esbuild$|rollup$|@types\/)/;

function manifestIn(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function foldersOf(names, from) {
  const parents = createRequire(join(from, "package.json")).resolve.paths("any-package");
  return names.map((name) => realpathSync(parents.map((parent) => join(parent, name)).find(existsSync)));
}

function noticeOf(folder) {
  const { name, version, license } = manifestIn(folder);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n${file ? `\n${readFileSync(join(folder, file), "utf8").trim()}\n` : ""}`;
}

/** The licence of every library that the command depends on, however indirectly. */
export function licenceNotices() {
  const direct = Object.keys(manifestIn(appFolder).devDependencies).filter((name) => !BUILD_TOOLS.test(name));
  const folders = new Set(foldersOf(direct, appFolder));
  for (const folder of folders) {
    for (const found of foldersOf(Object.keys(manifestIn(folder).dependencies ?? {}), folder)) folders.add(found);
  }
  const libraries = [...folders].filter((folder) => !manifestIn(folder).name.startsWith("@xs-lang/"));
  return libraries
    .map(noticeOf)
    .sort()
    .join(`\n${"-".repeat(80)}\n\n`);
}
