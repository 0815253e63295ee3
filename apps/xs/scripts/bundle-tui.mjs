// Bundles the terminal interface and its worker into dist. Only they hold Ink and React.
// `--without NAME` leaves one of Ink's modules as it is, to measure with bench/keys.mjs what its stand-in is worth.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { appFolder, bundleOptions } from "./bundle-options.mjs";

/** What Ink imports and the interface must not have. */
const STAND_INS = {
  // Ink would draw no live frames with CI set, even on a terminal.
  "is-in-ci": "export default false;",
  "react-devtools-core": "export default {};",
};

/** The private modules of Ink that are too slow for a frame on every key, by their namesakes in src/tui/ink. */
const SWAPS = { output: "./output.js", "measure-text": "./measure-text.js", "widest-line": "widest-line" };
/** The one release whose insides the swaps were written for. */
const INK_VERSION = "6.8.0";

const { without } = parseArgs({ options: { without: { type: "string", multiple: true, default: [] } } }).values;
const swaps = Object.entries(SWAPS).filter(([name]) => !without.includes(name));

const standIns = {
  name: "stand-ins",
  setup(bundle) {
    const missed = new Set([...Object.keys(STAND_INS), ...swaps.map(([, specifier]) => specifier)]);
    bundle.onResolve({ filter: /./ }, ({ path, importer }) => {
      if (!/[\\/]ink[\\/]build[\\/]/.test(importer)) return undefined;
      missed.delete(path);
      if (Object.hasOwn(STAND_INS, path)) return { path, namespace: "stand-in" };
      const [name] = swaps.find(([, specifier]) => specifier === path) ?? [];
      return name ? { path: join(appFolder, "src/tui/ink", `${name}.ts`) } : undefined;
    });
    bundle.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: STAND_INS[path] }));
    bundle.onEnd(() => {
      const { version } = JSON.parse(readFileSync(join(appFolder, "node_modules/ink/package.json"), "utf8"));
      const problems = [...missed].map(
        (specifier) => `Ink no longer imports ${specifier}, so its stand-in is not used`,
      );
      if (version !== INK_VERSION) problems.push(`src/tui/ink was written for Ink ${INK_VERSION}, not ${version}`);
      return { errors: problems.map((text) => ({ text })) };
    });
  },
};

await Promise.all([
  build({
    ...bundleOptions,
    entryPoints: ["src/tui/main.ts"],
    outfile: "dist/tui.mjs",
    format: "esm",
    define: { ...bundleOptions.define, "process.env.NODE_ENV": '"production"', "process.env.DEV": '"false"' },
    plugins: [...bundleOptions.plugins, standIns],
    // React and some of Ink's dependencies are CommonJS.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  }),
  build({ ...bundleOptions, entryPoints: ["src/tui/evaluator/worker.ts"], outfile: "dist/tui-worker.cjs" }),
]);
