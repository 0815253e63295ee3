// Bundles the command into dist, where it needs nothing but Node.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { appFolder, bundleOptions, LAZY_LIBRARIES } from "./bundle-options.mjs";
import { saveCodeCaches } from "./code-caches.mjs";
import { licenceNotices } from "./notices.mjs";

const dist = join(appFolder, "dist");
const command = join(dist, "xs.cjs");
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);

/** Every start reads this file, so it is kept short, and in ASCII, which needs no decoding. Names stay, for profiles. */
async function bundleMain() {
  const { outputFiles } = await build({
    ...bundleOptions,
    entryPoints: ["src/cli/main.ts"],
    minifyWhitespace: true,
    write: false,
  });
  // esbuild has escaped all but what is in patterns.
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped);
  writeFileSync(join(dist, "main.cjs"), `(function (module, require) {${code}})`);
}

function bundleLibrary({ name, via, getter, required }) {
  const file = realpathSync(join(appFolder, "node_modules/@xs-lang", via));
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
  bundleMain(),
  ...LAZY_LIBRARIES.map(bundleLibrary),
]);
chmodSync(command, 0o755);
// With "license" in its name, pnpm would leave our own licence out of the tarball.
writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), licenceNotices());

execFileSync(process.execPath, ["scripts/bundle-tui.mjs"], { cwd: appFolder, stdio: ["ignore", "pipe", "inherit"] });
saveCodeCaches(command);
