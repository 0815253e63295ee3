// The file that Node starts. Compiling the command would take longer than most one-liners do, so it comes in parts, each
// loaded when it is first used, with the bytecode that the build saved. Another release of Node finds none under its
// name, and compiles as usual.

import { readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

type Command = typeof import("./cli/main.js");

interface Part {
  readonly exports: unknown;
  readonly saveBytecode: () => void;
}

const parts = new Map<string, Part>();

/**
 * V8 takes bytecode for any source of the right length, so a cache ends with a copy of the source that it was made
 * from. Comparing that is quicker than loading Node's hashes.
 */
function bytecodeFor(source: Buffer, cachePath: string): Buffer | undefined {
  try {
    const cache = readFileSync(cachePath);
    return source.equals(cache.subarray(-source.length)) ? cache.subarray(0, -source.length) : undefined;
  } catch {
    return undefined;
  }
}

/** The exports of a part, or of one of Node's modules. */
function load(name: string): unknown {
  if (name.startsWith("node:")) return require(name);
  const known = parts.get(name);
  if (known) return known.exports;
  const filename = `${__dirname}/parts/${name}.cjs`;
  const cachePath = `${__dirname}/parts/${name}-${process.version}-${process.arch}.cache`;
  const source = readFileSync(filename);
  // It is ASCII, and Latin-1 is the quickest to read that as.
  const script = new Script(source.toString("latin1"), { filename, cachedData: bytecodeFor(source, cachePath) });
  const exports: unknown = script.runInThisContext({ displayErrors: false })(load, require);
  const saveBytecode = (): void => writeFileSync(cachePath, Buffer.concat([script.createCachedData(), source]));
  parts.set(name, { exports, saveBytecode });
  return exports;
}

const command = load("main") as Command;
const installation = { folder: __dirname, load: (specifier: string) => import(specifier) };
process.on("uncaughtException", (error) => process.exit(command.fail(error)));
command.main(process.argv.slice(2), installation).then((status) => {
  // The build asks for the bytecode after a run, when it includes the functions that were called.
  if (process.env.XS_SAVE_CODE_CACHE) for (const part of parts.values()) part.saveBytecode();
  process.exit(status);
});
