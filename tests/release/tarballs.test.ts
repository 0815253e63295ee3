import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { packagesIn, ROOT, readJson } from "../../scripts/workspace.mjs";
import { pages } from "../docs/pages.js";
import { expectWorkingCommand, newFolder, scratch, sh } from "./machine.js";

const { version } = readJson(join(ROOT, "package.json"));
const libraries = packagesIn("packages");
const tarball = (name: string) => join(ROOT, `tarballs/xs-lang-${name}-${version}.tgz`);

/** A new project with these packages. */
async function projectWith(folderName: string, names: readonly string[], options = ""): Promise<string> {
  const project = newFolder(folderName);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await sh(`npm install ${options} ${names.map((name) => `"${tarball(name)}"`).join(" ")}`, project);
  return project;
}

/** The packages and all that they depend on. */
function withSiblings(names: readonly string[]): string[] {
  const all = new Set(names);
  for (const name of all) {
    const { dependencies = {} } = libraries.find((library) => library.name === name).manifest;
    for (const library of libraries) if (library.manifest.name in dependencies) all.add(library.name);
  }
  return [...all];
}

beforeAll(() => sh("node scripts/tarballs.mjs", ROOT).then(() => {}));

describe.each([...libraries, ...packagesIn("apps")])("the tarball of $name", ({ name, manifest }) => {
  test("holds the build, the licence and the README, and no more", async () => {
    const files = (await sh(`tar -tzf "${tarball(name)}"`, scratch)).trim().split("\n");
    const others = files.filter((file) => !file.startsWith("package/dist/") || file.includes(".test"));
    expect(others.sort()).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
  });

  test("passes publint", async () => {
    const { buffer } = new Uint8Array(readFileSync(tarball(name)));
    expect((await publint({ pack: { tarball: buffer }, strict: true })).messages).toEqual([]);
  });

  if (manifest.exports) {
    test("passes are-the-types-wrong, as ESM only", async () => {
      const { types, problems } = await checkPackage(createPackageFromTarballData(readFileSync(tarball(name))));
      expect(types).toEqual({ kind: "included" });
      const forCommonJs = ["node10", "node16-cjs"];
      expect(problems.filter(({ resolutionKind }) => !forCommonJs.includes(resolutionKind))).toEqual([]);
    });
  }
});

test("the command installs from its tarball alone", async () => {
  const prefix = newFolder("prefix");
  await sh(`npm install -g --offline --prefix "${prefix}" "${tarball("cli")}"`, scratch);
  await expectWorkingCommand(prefix);
  const notices = join(prefix, "lib/node_modules/@xs-lang/cli/dist/THIRD-PARTY-NOTICES.txt");
  expect(readFileSync(notices, "utf8")).toMatch(/^ink .*^react .*^yaml /ms);
});

test("six tarballs make a calculator, with nothing else installed", async () => {
  const six = ["core", "lexer", "parser", "runtime", "simd", "stdlib-math"];
  const project = await projectWith("six", six, "--offline");
  expect(readdirSync(join(project, "node_modules")).sort()).toEqual([".package-lock.json", "@xs-lang"]);
  expect(readdirSync(join(project, "node_modules/@xs-lang")).sort()).toEqual(six);
  writeFileSync(
    join(project, "main.js"),
    `import { createInterpreter } from "@xs-lang/runtime";
    import { math } from "@xs-lang/stdlib-math";
    const interpreter = createInterpreter({ modules: [math] });
    interpreter.run("sum [1 2 3]*7");
    console.log(interpreter.stack.pop());`,
  );
  expect(await sh("node main.js", project)).toBe("42\n");
});

test.each(libraries)("the README of $name works with only what it says to install", async ({ name, folder }) => {
  const { blocks } = pages.find(({ path }) => path === join(folder, "README.md"));
  const install = blocks.find(({ text }) => text.startsWith("npm install"));
  const named = Array.from(install.text.matchAll(/@xs-lang\/([\w-]+)/g), (match) => match[1]);
  const project = await projectWith(`readme-${name}`, withSiblings(named), "--prefer-offline");
  for (const { text } of blocks.filter(({ language }) => language === "js")) {
    const imported = Array.from(text.matchAll(/from "@xs-lang\/([\w-]+)/g), (match) => match[1]);
    expect(named).toEqual(expect.arrayContaining(imported));
    writeFileSync(join(project, "example.js"), text);
    const expected = Array.from(text.matchAll(/console\.log\(.*?\); \/\/ (.*)$/gm), (match) => `${match[1]}\n`);
    expect(await sh("node example.js", project)).toBe(expected.join(""));
  }
});

test("an outside module is tested, typechecked and loaded by name against the tarballs", async () => {
  const project = await projectWith("outside", [...libraries.map(({ name }) => name), "cli"], "--prefer-offline");
  cpSync(join(ROOT, "examples/geometry"), join(project, "geometry"), { recursive: true });
  expect(await sh("node_modules/.bin/vitest run", project)).toMatch(/Tests +\d+ passed/);

  await sh("npm install --prefer-offline --install-links ./geometry", project);
  expect(await sh("node_modules/.bin/xs -m xs-geometry -e '3 hypot 4'", project)).toBe("5.00000\n");

  cpSync(join(ROOT, "examples/toml"), join(project, "toml"), { recursive: true });
  await sh("npm install --prefer-offline --install-links ./toml", project);
  expect(await sh("echo 'a = 2.0' | node_modules/.bin/xs -m xs-toml -f toml -t json", project)).toBe('{"a":2.0}\n');

  // Only the packages that use Node may need its types.
  const nodeTypes = `--types node --typeRoots "${ROOT}/node_modules/@types"`;
  const portable = libraries.filter(({ name }) => !["host-node", "testing"].includes(name));
  for (const [group, options] of [
    [portable, ""],
    [libraries, nodeTypes],
  ]) {
    const lines = group.map(({ manifest }, i) => `export * as package${i} from "${manifest.name}";`);
    writeFileSync(join(project, "main.ts"), lines.join("\n"));
    await sh(`"${ROOT}/node_modules/.bin/tsc" --noEmit --strict --module nodenext ${options} main.ts`, project);
  }
});
