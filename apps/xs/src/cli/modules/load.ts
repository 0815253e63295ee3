import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Format, type Module, type Word, XsError } from "@xs-lang/core";
import { readSignature } from "@xs-lang/core/internal";
import type { CommandLine } from "../options/command-line.js";
import { messageOf } from "../output/failure.js";
import { seenFrom, shareCore } from "./share-core.js";

/** JavaScript's `import()`, which code that runs from a code cache has to be handed. */
export type Import = (specifier: string) => Promise<Record<string, unknown>>;

/** The modules that `-m` names. One that cannot be loaded is an `io` error. */
export async function loadModules(
  { modules: specs }: Pick<CommandLine, "modules">,
  load: Import = (url) => import(url),
): Promise<Module[]> {
  if (specs.length > 0) shareCore();
  const modules = new Set<Module>();
  for (const spec of specs) {
    try {
      const exported = await orStall(isPath(spec) ? load(entryAt(located(spec))) : loadPackage(spec, load));
      for (const module of modulesIn(exported)) modules.add(module);
    } catch (error) {
      const hint = error instanceof XsError ? error.hint : undefined;
      throw new XsError("io", `cannot load the module "${spec}": ${messageOf(error)}`, { hint });
    }
  }
  return [...modules];
}

/** A module that waits for something that can no longer happen would otherwise let the process end in silence. */
function orStall<Result>(loading: Promise<Result>): Promise<Result> {
  return new Promise((succeed, fail) => {
    const stall = (): void => fail(new Error("it never finished loading"));
    process.once("beforeExit", stall);
    loading.then(succeed, fail).finally(() => process.off("beforeExit", stall));
  });
}

function isPath(spec: string): boolean {
  return /^\.\.?([\\/]|$)/.test(spec) || isAbsolute(spec) || (existsSync(spec) && /[./\\]/.test(spec));
}

/** `resolve` alone would fold `link/..` away as text. */
function located(path: string): string {
  return path.includes("..") && existsSync(dirname(path))
    ? resolve(realpathSync.native(dirname(path)), basename(path))
    : resolve(path);
}

/** What to import for a file, or for a package's folder. */
function entryAt(path: string): string {
  const manifestPath = join(path, "package.json");
  if (existsSync(manifestPath)) {
    const { name, exports } = JSON.parse(readFileSync(manifestPath, "utf8"));
    if (name && exports) return seenFrom(pathToFileURL(manifestPath).href, name);
  }
  const index = join(path, "index.mjs");
  try {
    return pathToFileURL(existsSync(index) ? index : createRequire(manifestPath).resolve(path)).href;
  } catch {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    throw new Error(isFolder ? "the folder has no entry file; has it been built?" : "no such file or folder");
  }
}

/** Looks from the working folder, and then from the command, which finds what was installed globally beside it. */
async function loadPackage(name: string, load: Import): Promise<Record<string, unknown>> {
  for (const file of [resolve("package.json"), realpathSync(process.argv[1])]) {
    try {
      return await load(seenFrom(pathToFileURL(file).href, name));
    } catch (error) {
      const missing = /^Cannot find package '([^']+)'/.exec(messageOf(error))?.[1];
      if (missing === undefined || !`${name}/`.startsWith(`${missing}/`)) throw error;
    }
  }
  throw existsSync(name)
    ? new XsError("io", "no such package is installed", { hint: `for the path, write ./${name}` })
    : new XsError("io", "there is no such file, and no such package is installed");
}

/** Every export that is a module, by default or by name. */
function modulesIn(exported: Record<string, unknown>): Module[] {
  const { default: main } = exported;
  const nested = typeof main === "object" && main !== null ? Object.values(main) : [];
  const modules = [...Object.values(exported), ...nested].filter(isModule);
  if (modules.length === 0) {
    throw new XsError("io", "it exports no module", { hint: 'export default { name: "…", words: [ … ] }' });
  }
  for (const { name, words, formats = [] } of modules) {
    const stray = words.findIndex((word) => !isWord(word));
    if (stray >= 0) throw new Error(`word ${stray + 1} of ${name} was not made by word() or operator(), or has no run`);
    for (const word of words) readSignature(word);
    const wrong = formats.findIndex((format) => !isFormat(format));
    if (wrong >= 0)
      throw new Error(`format ${wrong + 1} of ${name} needs a name, a summary, and read, items or writer`);
  }
  return modules;
}

function isModule(value: unknown): value is Module {
  const { name, words } = (value ?? {}) as Partial<Module>;
  return typeof name === "string" && Array.isArray(words);
}

function isWord(value: unknown): boolean {
  const { name, signature, run, isOperator } = (value ?? {}) as Partial<Word>;
  return [name, signature, run, isOperator].map((part) => typeof part).join() === "string,string,function,boolean";
}

function isFormat(value: unknown): boolean {
  const { name, summary, read, items, writer } = (value ?? {}) as Partial<Format>;
  return typeof name === "string" && typeof summary === "string" && typeof (read ?? items ?? writer) === "function";
}
