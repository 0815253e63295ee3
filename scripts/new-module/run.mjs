// Starts a standard module: packages/stdlib-NAME with a word, its test, a README and a changeset, wired into createXs.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createXs } from "../../packages/xs/dist/index.js";
import { ROOT, readJson, run } from "../workspace.mjs";
import { moduleFiles } from "./files.mjs";

const XS_MANIFEST = "packages/xs/package.json";
const MODULE_LIST = "packages/xs/src/standard-modules.ts";

function fail(problem) {
  console.error(`${problem}\nUsage: npm run new-module -- MODULE [FIRST_WORD]`);
  process.exit(2);
}

function write(file, text) {
  mkdirSync(dirname(join(ROOT, file)), { recursive: true });
  writeFileSync(join(ROOT, file), text);
}

/** The module is exported under its own name, and imported beside these by its test and its README. */
function isFreeIdentifier(name) {
  try {
    new Function(
      `"use strict"; return async () => { let ${name}, console, expect, interpreter, show, test, undefined; };`,
    );
    return true;
  } catch {
    return false;
  }
}

function checkNames(name, wordName) {
  const { modules, variables } = createXs().interpreter;
  for (const text of [name, wordName]) {
    if (!/^[a-z][a-z0-9]*$/.test(text)) fail(`"${text}" must be a small letter, then small letters or digits.`);
  }
  if (!isFreeIdentifier(name)) fail(`The name ${name} already has a meaning in the JavaScript around a module.`);
  if (modules.some((module) => module.name === name) || existsSync(join(ROOT, `packages/stdlib-${name}`))) {
    fail(`There is already a module called ${name}.`);
  }
  if (variables.lookup(wordName) !== undefined) fail(`There is already a word called ${wordName}: name another.`);
}

/** Biome puts the import in its place afterwards. */
function addToCreateXs(name) {
  const manifest = readJson(join(ROOT, XS_MANIFEST));
  const dependencies = [...Object.entries(manifest.dependencies), [`@xs-lang/stdlib-${name}`, "workspace:*"]];
  manifest.dependencies = Object.fromEntries(dependencies.sort(([a], [b]) => a.localeCompare(b, "en")));
  write(XS_MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
  const list = readFileSync(join(ROOT, MODULE_LIST), "utf8");
  write(MODULE_LIST, `import { ${name} } from "@xs-lang/stdlib-${name}";\n${list.replace(/^\];/m, `${name},\n];`)}`);
}

const [name, wordName = name, ...extra] = process.argv.slice(2);
if (name === undefined || extra.length > 0) fail("Name one module.");
checkNames(name, wordName);

const folder = `packages/stdlib-${name}`;
const files = moduleFiles(name, wordName, readJson(join(ROOT, XS_MANIFEST)));
for (const [file, text] of Object.entries(files)) write(file, text);
addToCreateXs(name);
run(`biome check --write ${folder} ${MODULE_LIST}`);
run("pnpm install --no-frozen-lockfile --prefer-offline");
run("npm run records");

console.log(`Made ${folder}. Its first word is in src/words.ts.
  Try it:   npm start -s -- -e '${wordName} [1 2]'
  Test it:  npm test -- ${folder}
  After changing a word:  npm run records`);
