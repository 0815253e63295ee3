// The file that Node starts. Compiling the command would take longer than most one-liners do, so it is loaded with
// the bytecode that the build saved. Another release of Node finds none under its name, and compiles as usual.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Command = typeof import("./cli/main.js");

const args = process.argv.slice(2);
/** Loading bytecode takes time too, so a lone expression does without that of the readers and the compiler. */
const extent = args.length === 2 && args[0] === "-e" ? "small" : "full";
const filename = join(__dirname, "main.cjs");
const cachePath = join(__dirname, `main-${extent}-${process.version}-${process.arch}.cache`);

/**
 * V8 takes bytecode for any source of the right length, so the cache ends with a copy of the source that it was made
 * from. Comparing that is quicker than loading Node's hashes.
 */
function bytecodeFor(source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(cachePath);
    return source.equals(cache.subarray(-source.length)) ? cache.subarray(0, -source.length) : undefined;
  } catch {
    return undefined;
  }
}

const source = readFileSync(filename);
// It is ASCII, and Latin-1 is the quickest to read that as.
const script = new Script(source.toString("latin1"), { filename, cachedData: bytecodeFor(source) });
// `main.cjs` is one function expression, which takes what a CommonJS module would be given.
const loaded = { exports: {} };
script.runInThisContext()(loaded, require);
const command = loaded.exports as Command;

const installation = { folder: __dirname, load: (specifier: string) => import(specifier) };
process.on("uncaughtException", (error) => process.exit(command.fail(error)));
command.main(args, installation).then((status) => {
  // The build asks for the bytecode after a run, when it includes every function that a start needs.
  if (process.env.XS_SAVE_CODE_CACHE) writeFileSync(cachePath, Buffer.concat([script.createCachedData(), source]));
  process.exit(status);
});
