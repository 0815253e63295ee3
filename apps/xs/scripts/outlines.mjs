// Every start lists the standard modules, but a program uses few. So where the command imports one, it gets an
// outline: the words' names and the formats' descriptions, which reach for the real module only when they are used.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { appFolder } from "./bundle-options.mjs";

const PREFIX = "\0outline:";
const MODULE_PACKAGE = /^@xs-lang\/(stdlib|format)-[a-z]+$/;
const LISTS_OF_MODULES = /(standard-modules\.js|cli[\\/]formats\.ts)$/;

/** Source for plain data, in which each function passes its calls on to the real one at `path`. */
function forwarding(value, path) {
  if (typeof value === "function") return `(...args) => ${path}(...args)`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  if (Array.isArray(value)) return `[${value.map((item, i) => forwarding(item, `${path}[${i}]`))}]`;
  return `{${fieldsOf(value, path)}}`;
}

function fieldsOf(object, path) {
  return Object.entries(object).map(([key, value]) => `${key}: ${forwarding(value, `${path}.${key}`)}`);
}

function outlineOf(name, { words, ...rest }) {
  const outlines = JSON.stringify(words.map((word) => [word.name, word.isOperator, word.inTables !== undefined]));
  const fields = [...fieldsOf(rest, `real.${name}`), `words: pendingWords(${outlines}, () => real.${name}.words)`];
  return `export const ${name} = {${fields}};`;
}

/** A Rollup plugin. */
export const outlines = {
  name: "outlines",
  async resolveId(specifier, importer) {
    if (!MODULE_PACKAGE.test(specifier) || !LISTS_OF_MODULES.test(importer)) return null;
    return PREFIX + (await this.resolve(specifier, importer)).id;
  },
  async load(id) {
    if (!id.startsWith(PREFIX)) return null;
    const file = id.slice(PREFIX.length);
    const modules = Object.entries(await import(pathToFileURL(file).href)).filter(([, value]) => value?.words);
    return [
      `import * as real from ${JSON.stringify(file)};`,
      `import { pendingWords } from ${JSON.stringify(join(appFolder, "src/cli/pending-word.ts"))};`,
      ...modules.map(([name, module]) => outlineOf(name, module)),
    ].join("\n");
  },
};
