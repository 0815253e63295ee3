// The repository's packages, for the scripts and tests that go through all of them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");

export function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

/** The packages in one top-level folder. `name` has no scope. */
export function packagesIn(parent) {
  return readdirSync(join(ROOT, parent))
    .map((child) => join(ROOT, parent, child))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => {
      const manifest = readJson(join(folder, "package.json"));
      return { name: manifest.name.replace("@xs-lang/", ""), folder, manifest };
    });
}
