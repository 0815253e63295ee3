// What the command and the interface's worker have in common as bundles.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const appFolder = fileURLToPath(new URL("..", import.meta.url));
const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const PACKAGES = join(realpathSync(appFolder), "../../packages");

/**
 * Large libraries that few runs need. A package reaches each only through the getter in a file whose name ends in `library`.
 * What that gives is bundled apart, and the file is made to load it. One that loads a `required` package by itself cannot be
 * bundled as it is.
 */
export const LAZY_LIBRARIES = readdirSync(PACKAGES).flatMap((folder) =>
  filesIn(join(PACKAGES, folder, "src"))
    .filter((path) => path.endsWith("library.ts"))
    .map((path) => {
      const file = join(PACKAGES, folder, "dist", path.replace(/ts$/, "js"));
      const source = readFileSync(join(PACKAGES, folder, "src", path), "utf8");
      const [, getter, name] = /export function ((\w+)Library)/.exec(source);
      return { name, file, getter, required: /createRequire\(.*\)\("(.+)"\)/.exec(source)?.[1] };
    }),
);

function filesIn(folder) {
  return existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
}

/** What is bundled in place of a file, if it is one of those. */
export function standInFor(path) {
  const { name, getter } = LAZY_LIBRARIES.find(({ file }) => file === path) ?? {};
  return name && `let library; export const ${getter} = () => (library ??= require("./${name}.cjs"));`;
}

const lazyLibraries = {
  name: "lazy-libraries",
  setup(build) {
    build.onLoad({ filter: /library\.js$/ }, ({ path }) => {
      const contents = standInFor(path);
      return contents && { contents };
    });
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
