// What the command and the interface's worker have in common as bundles.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const appFolder = fileURLToPath(new URL("..", import.meta.url));
const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/**
 * Large libraries that few runs need. A package reaches each only through the `getter` in one file, `via`. What that gives is
 * bundled as `name`, and the file is made to load it. One that loads a `required` package by itself cannot be bundled as it is.
 */
export const LAZY_LIBRARIES = [
  { name: "yaml", via: "stdlib-data/dist/yaml/library.js", getter: "yamlLibrary" },
  { name: "string-width", via: "stdlib-data/dist/table/width-library.js", getter: "widthLibrary" },
  { name: "iconv-lite", via: "host-node/dist/text/legacy-library.js", getter: "legacyLibrary", required: "iconv-lite" },
  { name: "parquet", via: "format-columnar/dist/parquet/library.js", getter: "parquetLibrary" },
  { name: "arrow", via: "format-columnar/dist/arrow/library.js", getter: "arrowLibrary" },
  { name: "codecs", via: "format-columnar/dist/codec-library.js", getter: "codecLibrary" },
  { name: "xlsx", via: "format-xlsx/dist/library.js", getter: "xlsxLibrary" },
];

/** What is bundled in place of a file, if it is one of those. */
export function standInFor(file) {
  const library = LAZY_LIBRARIES.find(({ via }) => file.replaceAll("\\", "/").endsWith(via));
  return (
    library && `let library; export const ${library.getter} = () => (library ??= require("./${library.name}.cjs"));`
  );
}

const lazyLibraries = {
  name: "lazy-libraries",
  setup(build) {
    build.onLoad({ filter: /library\.js$/ }, ({ path }) => standInFor(path) && { contents: standInFor(path) });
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
