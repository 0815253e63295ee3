// What the command and the interface's worker have in common as bundles.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const appFolder = fileURLToPath(new URL("..", import.meta.url));
const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** Large libraries that few runs need. Each is bundled into a file of its own, and `via` is made to load that. */
export const LAZY_LIBRARIES = [
  { name: "yaml", user: "stdlib-data", via: /stdlib-data[\\/]dist[\\/]yaml[\\/]library\.js$/, getter: "yamlLibrary" },
  {
    name: "string-width",
    user: "stdlib-data",
    via: /stdlib-data[\\/]dist[\\/]table[\\/]width-library\.js$/,
    getter: "widthLibrary",
  },
  {
    name: "iconv-lite",
    user: "host-node",
    via: /host-node[\\/]dist[\\/]text[\\/]legacy-library\.js$/,
    getter: "legacyLibrary",
  },
];

const lazyLibraries = {
  name: "lazy-libraries",
  setup(build) {
    for (const { name, via, getter } of LAZY_LIBRARIES) {
      const contents = `let library; export const ${getter} = () => (library ??= require("./${name}.cjs"));`;
      build.onLoad({ filter: via }, () => ({ contents }));
    }
  },
};

/** esbuild options for a CommonJS bundle in dist. */
export const bundleOptions = {
  absWorkingDir: appFolder,
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  logLevel: "warning",
  define: { XS_VERSION: JSON.stringify(version) },
  external: LAZY_LIBRARIES.map(({ name }) => `./${name}.cjs`),
  plugins: [lazyLibraries],
};
