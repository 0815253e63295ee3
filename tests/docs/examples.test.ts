// Runs the examples of every Markdown page. `xs` blocks are cases, `console` blocks are shell commands with their output,
// and `js` blocks are modules whose `console.log(…); // expected` lines say what they print.

import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Note } from "@xs-lang/core";
import { evaluate, testCases } from "@xs-lang/testing";
import { standardModules } from "@xs-lang/xs";
import { describe, expect, test } from "vitest";
import { prints, Workspace } from "../../apps/xs/test/command.js";
import { type CodeBlock, pages, ROOT } from "./pages.js";

const PLANETS = "examples/planets.csv";
const ABOUT_NOTES = ["docs/notes.md"];

/** A command goes on in lines that start with `> `. */
function commandsOf({ text }: CodeBlock) {
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [command] = entry.match(/^.*\n(>( .*)?\n)*/) ?? [""];
      return { command: command.replace(/\n> ?/g, "\n"), output: entry.slice(command.length) };
    });
}

function workspaceWithPackages(): Workspace {
  const workspace = new Workspace({ "node_modules/@xs-lang/.keep": "" });
  for (const name of readdirSync(join(ROOT, "packages"))) {
    symlinkSync(join(ROOT, "packages", name), workspace.path(`node_modules/@xs-lang/${name}`));
  }
  return workspace;
}

/** An example that is about a note is a `console` block, where the note is part of the output. */
function refuseNote({ message }: Note): never {
  throw new Error(`an example earns the note: ${message}`);
}

test("no word's example earns a note", () => {
  const examples = standardModules.flatMap(({ words }) => words.flatMap((word) => word.examples));
  const noted = examples.filter(([program]) => {
    let isNoted = false;
    evaluate(program, { note: () => (isNoted = true) });
    return isNoted;
  });
  expect(noted).toEqual([]);
});

for (const { name, blocks } of pages) {
  const written = (language: string) => blocks.filter((block) => block.language === language);
  if (["xs", "console", "js"].every((language) => written(language).length === 0)) continue;

  describe(name, () => {
    for (const { line, text } of written("xs")) describe(`line ${line}`, () => testCases(text, { note: refuseNote }));

    if (written("console").length > 0) {
      test("shell commands", async () => {
        const workspace = new Workspace({ [PLANETS]: readFileSync(join(ROOT, PLANETS)) });
        for (const { command, output } of written("console").flatMap(commandsOf)) {
          const { stdout } = await workspace.sh(`exec 2>&1\n${command}`);
          expect.soft(stdout, command).toBe(output);
          if (!ABOUT_NOTES.includes(name)) expect.soft(stdout, command).not.toMatch(/^note: /m);
        }
      });
    }

    for (const { line, text } of written("js")) {
      test(`module at line ${line}`, async () => {
        const workspace = workspaceWithPackages();
        workspace.write("example.mjs", text);
        const expected = Array.from(text.matchAll(/console\.log\(.*?\); \/\/ (.*)$/gm), (match) => match[1]);
        expect(await workspace.sh("node example.mjs")).toEqual(prints(...expected));
      });
    }
  });
}
