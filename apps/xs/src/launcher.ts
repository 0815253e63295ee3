// The file that Node starts. Compiling the command would take longer than most one-liners do, so it is loaded with
// the bytecode that the build saved. Another release of Node finds none under its name, and compiles as usual.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Command = typeof import("./cli/main.js");

const cachePath = join(__dirname, `main-${process.version}-${process.arch}.cache`);

/** `main.cjs` is one function expression, which takes what a CommonJS module would be given. */
function loadCommand(cachedData?: Buffer): { command: Command; script: Script } {
  const filename = join(__dirname, "main.cjs");
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require);
  return { command: loaded.exports as Command, script };
}

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

const { command, script } = loadCommand(readCache());
const installation = { folder: __dirname, load: (specifier: string) => import(specifier) };
process.on("uncaughtException", (error) => process.exit(command.fail(error)));
command.main(process.argv.slice(2), installation).then((status) => {
  // The build asks for the bytecode after a run, when it includes every function that a start needs.
  if (process.env.XS_SAVE_CODE_CACHE) writeFileSync(cachePath, script.createCachedData());
  process.exit(status);
});
