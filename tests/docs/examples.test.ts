// Runs the examples of every Markdown page. `xs` blocks are cases, `console` blocks are shell commands with their output,
// and `js` blocks are modules whose `console.log(…); // expected` lines say what they print.

import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { testCases } from "@xs-lang/testing";
import { describe, expect, test } from "vitest";
import { prints, Workspace } from "../../apps/xs/test/command.js";
import { type CodeBlock, pages, ROOT } from "./pages.js";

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

for (const { name, blocks } of pages) {
  const written = (language: string) => blocks.filter((block) => block.language === language);
  if (["xs", "console", "js"].every((language) => written(language).length === 0)) continue;

  describe(name, () => {
    for (const { line, text } of written("xs")) describe(`line ${line}`, () => testCases(text));

    if (written("console").length > 0) {
      test("shell commands", async () => {
        const workspace = new Workspace();
        for (const { command, output } of written("console").flatMap(commandsOf)) {
          const { stdout } = await workspace.sh(`exec 2>&1\n${command}`);
          expect.soft(stdout, command).toBe(output);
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
