// Bundles the terminal interface and its worker into dist. Only they hold Ink and React.
import { basename, join } from "node:path";
import { build } from "esbuild";
import { appFolder, bundleOptions } from "./bundle-options.mjs";

/** What Ink imports and the interface must not have. */
const STAND_INS = {
  // Ink would draw no live frames with CI set, even on a terminal.
  "is-in-ci": "export default false;",
  "react-devtools-core": "export default {};",
};

/** The parts of Ink that are too slow for a frame on every key. Each has a namesake in src/tui/ink. */
const REPLACED = /^(\.\/output\.js|\.\/measure-text\.js|widest-line)$/;

const standIns = {
  name: "stand-ins",
  setup(bundle) {
    const filter = new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`);
    bundle.onResolve({ filter }, ({ path }) => ({ path, namespace: "stand-in" }));
    bundle.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: STAND_INS[path] }));
    bundle.onResolve({ filter: REPLACED }, ({ path, importer }) =>
      /[\\/]ink[\\/]build[\\/]/.test(importer)
        ? { path: join(appFolder, "src/tui/ink", `${basename(path, ".js")}.ts`) }
        : undefined,
    );
  },
};

await Promise.all([
  build({
    ...bundleOptions,
    entryPoints: ["src/tui/main.tsx"],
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
