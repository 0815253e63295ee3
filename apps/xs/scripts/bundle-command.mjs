// Bundles the command in parts. Each is a file with one function expression, which takes the launcher's `load` and
// gives the part's exports.
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { appFolder, bundleOptions, standInFor } from "./bundle-options.mjs";
import { outlines } from "./outlines.mjs";
import { BASE, partOf } from "./parts.mjs";

const IMPORT = /^import (?:(?:\{ (.*) \}|\* as (\S+)) from )?'(.*)';$/gm;
const EXPORT = /^export \{ (.*) \};$/m;

/** The packages are built already, and the command's own source is TypeScript. */
const sources = {
  name: "sources",
  resolveId(specifier, importer) {
    if (isBuiltin(specifier)) return { id: specifier, external: true };
    if (!importer || importer.startsWith("\0")) return specifier;
    if (!specifier.startsWith(".")) return realpathSync(createRequire(importer).resolve(specifier));
    return join(dirname(importer), importer.endsWith(".ts") ? specifier.replace(/\.js$/, ".ts") : specifier);
  },
  async load(file) {
    const code = standInFor(file) ?? readFileSync(file, "utf8");
    const { target, define } = bundleOptions;
    return file.endsWith(".ts") ? (await transform(code, { loader: "ts", target, define })).code : code;
  },
};

/** The pairs of `a, b as c`. */
function namesIn(list) {
  return list.split(", ").map((item) => [item.split(" as ")[0], item.split(" as ").at(-1)]);
}

/** Rollup's ES module as a function, in which a name from another part, or from Node, loads that where it is used. */
async function asFunction(chunk) {
  const define = {};
  const lazy = [];
  const body = chunk.code
    .replace(IMPORT, (_, names, namespace, from) => {
      const part = from.replace(/^\.\//, "");
      if (part === BASE && names) {
        return `const {${namesIn(names).map((pair) => pair.join(":"))}} = $load("${BASE}");`;
      }
      if (!names && !namespace) return "";
      const holder = `$part${lazy.push(part) - 1}$`;
      if (namespace) define[namespace] = holder;
      else for (const [name, local] of namesIn(names)) define[local] = `${holder}.${name}`;
      return "";
    })
    .replace(EXPORT, (_, names) => {
      const changing = namesIn(names).find(([local]) => chunk.code.includes(`\nlet ${local} `));
      if (changing) throw new Error(`${changing[0]} can change, so it cannot be shared between parts`);
      return `return {${namesIn(names).map(([local, name]) => `${name}:${local}`)}};`;
    });
  const { code } = await transform(body, { define, minifyWhitespace: true, target: bundleOptions.target });
  const linked = code.replace(/\$part(\d+)\$/g, (_, i) => `($${i}??=$load("${lazy[i]}"))`);
  const holders = lazy.map((_, i) => `var $${i};`).join("");
  return `(function ($load, require) {"use strict";${holders}${linked}})`;
}

/** ASCII needs no decoding. esbuild has escaped all but what is in patterns. */
function inAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Names stay as they are, for profiles. */
export async function bundleCommand(folder) {
  const bundle = await rollup({
    input: { main: join(appFolder, "src/cli/main.ts") },
    plugins: [outlines, sources],
    preserveEntrySignatures: "allow-extension",
    treeshake: false,
    onwarn(warning) {
      if (!warning.code.startsWith("CIRCULAR")) throw new Error(warning.message);
    },
  });
  const { output } = await bundle.generate({
    manualChunks: partOf,
    entryFileNames: "[name]",
    chunkFileNames: "[name]",
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
  mkdirSync(folder);
  for (const chunk of output) writeFileSync(join(folder, `${chunk.fileName}.cjs`), inAscii(await asFunction(chunk)));
}
