// The usual changelog. Changesets has no other hook into `changeset version`, so this also carries the new version to
// the two places that it does not know: the root manifest, and the constant behind the word `version`.
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { default: changelog } = require("@changesets/cli/changelog");

const PLACES = {
  "package.json": /(?<="version": ")[^"]+/,
  "packages/stdlib-meta/src/version.ts": /(?<=VERSION = ")[^"]+/,
};

function writeVersion(version) {
  for (const [file, pattern] of Object.entries(PLACES)) {
    const path = join(__dirname, "..", file);
    writeFileSync(path, readFileSync(path, "utf8").replace(pattern, version));
  }
}

module.exports = {
  getReleaseLine: changelog.getReleaseLine,
  /** All packages share one version and pin each other, so every release comes through here. */
  getDependencyReleaseLine(changesets, dependencies, options) {
    if (dependencies.length > 0) writeVersion(dependencies[0].newVersion);
    return changelog.getDependencyReleaseLine(changesets, dependencies, options);
  },
};
