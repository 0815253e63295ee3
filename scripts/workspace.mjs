// The repository's packages and tools, for the scripts and tests that work on all of it.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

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

function toolEnvironment() {
  const isOuterSetting = (key) => /^npm_config_(global|location|prefix|force|include|omit|allow_scripts)$/i.test(key);
  // Turbo runs tasks through pnpm. That is installed under scripts/ because `pnpm exec turbo` would find one in the
  // root by a relative path, which fails in a package's folder.
  const tools = ["node_modules/.bin", "scripts/node_modules/.bin"].map((folder) => join(ROOT, folder));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !isOuterSetting(key))),
    PATH: [...tools, process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: "1",
  };
}

/** Runs a shell command in the root. It is silent unless it fails, and then ends this process too. */
export function run(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    cwd: ROOT,
    env: toolEnvironment(),
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}`);
  process.exit(status ?? 1);
}
