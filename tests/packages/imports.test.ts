import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, relative, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { packagesIn, ROOT } from "../../scripts/workspace.mjs";

/** A package may import only from the rows below its own. */
const LAYERS = [
  /^cli$/,
  /^testing$/,
  /^(xs|prompt)$/,
  /^(repl|host-node)$/,
  /^(compiler|format-.*)$/,
  /^(runtime|stdlib-.*)$/,
  /^core$/,
  /^parser$/,
  /^(lexer|simd)$/,
];
const MAY_USE_NODE = ["cli", "testing", "host-node"];

const layerOf = (name: string) => LAYERS.findIndex((layer) => layer.test(name));
const packageOf = (specifier: string) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** Type imports too, which a bundler would drop. */
function importsIn(folder: string) {
  const files = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => /\.tsx?$/.test(file) && !/\.test(-support)?\.|fixtures/.test(file))
    .map((file) => join(folder, "src", file))
    .flatMap((file) => {
      const matches = readFileSync(file, "utf8").matchAll(
        /(?:^import |^(?:import|export|\})[^"`\n]* from |\bimport\()"([^"]+)"/gm,
      );
      return Array.from(matches, ([, specifier]) => ({ file, specifier }));
    });
}

describe.each([...packagesIn("packages"), ...packagesIn("apps")])("$name", ({ name, folder, manifest }) => {
  const imports = importsIn(folder);
  const outside = [
    ...new Set(imports.map(({ specifier }) => specifier).filter((specifier) => !specifier.startsWith("."))),
  ];
  const used = [...new Set(outside.filter((specifier) => !isBuiltin(specifier)).map(packageOf))].sort();

  test("imports point down", () => {
    expect(layerOf(name)).not.toBe(-1);
    const siblings = used.flatMap((used) => /^@xs-lang\/(.*)/.exec(used)?.[1] ?? []);
    expect(siblings.filter((sibling) => layerOf(sibling) <= layerOf(name))).toEqual([]);
  });

  test("relative imports stay inside it", () => {
    expect(imports.length).toBeGreaterThan(0);
    const paths = imports.filter(({ specifier }) => specifier.startsWith("."));
    const targets = paths.map(({ file, specifier }) => relative(folder, resolve(file, "..", specifier)));
    expect(targets.filter((target) => target.startsWith(".."))).toEqual([]);
  });

  if (!MAY_USE_NODE.includes(name)) {
    test("needs nothing of Node", () => expect(outside.filter(isBuiltin)).toEqual([]));
  }

  // The command is a bundle, with no dependencies.
  if (name !== "cli") {
    test("depends on exactly what it imports", () => {
      expect(Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).sort()).toEqual(used);
    });
  }
});

function bundle(contents: string) {
  const resolveDir = join(ROOT, "packages/xs");
  return build({ stdin: { contents, resolveDir }, absWorkingDir: ROOT, bundle: true, write: false, metafile: true });
}

test("the runtime with one module bundles nothing else", async () => {
  const { metafile, outputFiles } = await bundle(`
    import { createInterpreter } from "@xs-lang/runtime";
    import { math } from "@xs-lang/stdlib-math";
    const interpreter = createInterpreter({ modules: [math] });
    interpreter.run("sum [1 2 3]*2");
    globalThis.result = interpreter.stack.pop();`);
  const sources = new Set(Object.keys(metafile.inputs).map((path) => path.replace(/^packages\/([^/]+).*/, "$1")));
  expect([...sources].sort()).toEqual(["<stdin>", "core", "lexer", "parser", "runtime", "simd", "stdlib-math"].sort());
  expect(runInNewContext(`${outputFiles[0].text}; result`)).toBe(12);
});

test("createXs needs no global but JavaScript's own, so it has no way to a file or a process", async () => {
  const { outputFiles } = await bundle(`
    import { createXs } from "@xs-lang/xs";
    globalThis.result = createXs().evaluate('n:0; 500 do (n::n+1); tojson [n (fromyaml "a: 1").]');`);
  expect(runInNewContext(`${outputFiles[0].text}; result`)).toBe('[500,{"a":1}]');
});
