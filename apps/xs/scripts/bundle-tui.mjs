// Bundles the terminal interface and its worker into dist. Only they hold Ink and React.
import { build } from "esbuild";
import { bundleOptions } from "./bundle-options.mjs";

/** What Ink imports and the interface must not have. */
const STAND_INS = {
  // Ink would draw no live frames with CI set, even on a terminal.
  "is-in-ci": "export default false;",
  "react-devtools-core": "export default {};",
};

const standIns = {
  name: "stand-ins",
  setup(bundle) {
    const filter = new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`);
    bundle.onResolve({ filter }, ({ path }) => ({ path, namespace: "stand-in" }));
    bundle.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: STAND_INS[path] }));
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
  build({ ...bundleOptions, entryPoints: ["src/tui/engine/worker.ts"], outfile: "dist/tui-worker.cjs" }),
]);
