// Runs the command files of this folder. In them `$` is a shell line, and plain lines, or those after `| `, are its
// output. Each `?` is a pattern that standard error must match; with none it must be empty. `=` is a status other than 0.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sh } from "../../apps/xs/test/command.js";

interface Case {
  readonly line: number;
  readonly command: string;
  readonly output: string[];
  readonly patterns: RegExp[];
  status: number;
}

function readCases(text: string): Case[] {
  const cases: Case[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    const current = cases[cases.length - 1];
    if (line.startsWith("$ "))
      cases.push({ line: index + 1, command: line.slice(2), output: [], patterns: [], status: 0 });
    else if (line.startsWith("? ")) current.patterns.push(new RegExp(line.slice(2), "is"));
    else if (line.startsWith("= ")) current.status = Number(line.slice(2));
    else if (line !== "" && !line.startsWith("#")) current.output.push(line.replace(/^\| ?/, ""));
  }
  return cases;
}

describe.each(readdirSync(import.meta.dirname).filter((name) => name.endsWith(".txt")))("%s", (name) => {
  const cases = readCases(readFileSync(join(import.meta.dirname, name), "utf8"));
  for (const { line, command, output, patterns, status } of cases) {
    test(`${line}: ${command}`, async () => {
      const outcome = await sh(command);
      for (const pattern of patterns.length > 0 ? patterns : [/^$/]) expect(outcome.stderr).toMatch(pattern);
      expect([outcome.stdout.replace(/\n$/, ""), outcome.status]).toEqual([output.join("\n"), status]);
    });
  }
});
