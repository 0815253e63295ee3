// Bundles the command into dist, where it needs nothing but Node.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { bundleCommand } from "./bundle-command.mjs";
import { appFolder, bundleOptions, LAZY_LIBRARIES } from "./bundle-options.mjs";
import { saveCodeCaches } from "./code-caches.mjs";
import { licenceNotices } from "./notices.mjs";

const dist = join(appFolder, "dist");
const command = join(dist, "xs.cjs");
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);

function bundleLibrary({ name, file, getter, required }) {
  const library = required ? `require("${required}")` : `require("./${basename(file)}").${getter}()`;
  return build({
    ...bundleOptions,
    plugins: [],
    // Some list a CommonJS build first, which cannot be pruned.
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    stdin: { contents: `module.exports = ${library};`, resolveDir: dirname(file) },
    outfile: join(dist, `${name}.cjs`),
  });
}

await Promise.all([
  build({
    ...bundleOptions,
    entryPoints: ["src/launcher.ts"],
    outfile: command,
    banner: { js: "#!/usr/bin/env node" },
  }),
  bundleCommand(join(dist, "parts")),
  ...LAZY_LIBRARIES.map(bundleLibrary),
]);
chmodSync(command, 0o755);
// With "license" in its name, pnpm would leave our own licence out of the tarball.
writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), licenceNotices());

execFileSync(process.execPath, ["scripts/bundle-tui.mjs"], { cwd: appFolder, stdio: ["ignore", "pipe", "inherit"] });
saveCodeCaches(command);
