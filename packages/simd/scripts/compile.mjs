// Compiles each folder of assembly/ to a file of src/compiled/, which holds the binary and the types of its exports.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import asc from "assemblyscript/asc";

const PACKAGE = join(import.meta.dirname, "..");
const OUTPUT = join(PACKAGE, "src/compiled");
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort=", "--initialMemory", "1"];

/** TypeScript allows no decorator on a function, so the sources have `@inline` in a comment, and Biome can read them. */
function readFile(name, folder) {
  try {
    return readFileSync(resolve(folder, name), "utf8").replace(/^\/\/ @inline$/gm, "@inline");
  } catch {
    return null;
  }
}

async function compile(name) {
  const files = new Map();
  const { error, stderr } = await asc.main(
    [`assembly/${name}/index.ts`, "--baseDir", PACKAGE, "--outFile", "out.wasm", "--bindings", "esm", ...FLAGS],
    { readFile, writeFile: (file, contents) => void files.set(file, contents) },
  );
  if (error) throw new Error(`assembly/${name} does not compile:\n${stderr}`);
  return { binary: files.get("out.wasm"), declarations: files.get("out.d.ts") };
}

/** Nothing is converted on the way out, so a `bool` arrives as 0 or 1. */
function membersOf(declarations) {
  const functions = declarations.matchAll(/^export declare function (.*)$/gm);
  return Array.from(functions, ([, signature]) => `  ${signature.replace(/: boolean;$/, ": number;")}\n`).join("");
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT);
for (const name of readdirSync(join(PACKAGE, "assembly"))) {
  const { binary, declarations } = await compile(name);
  const source = `// Generated from assembly/${name}.
import type { Binary } from "../module.js";

export interface Exports {
${membersOf(declarations)}}

export const binary: Binary<Exports> = { base64: () => "${Buffer.from(binary).toString("base64")}" };
`;
  writeFileSync(join(OUTPUT, `${name}.ts`), source);
}
