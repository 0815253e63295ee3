import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pages, ROOT } from "./pages.js";

function anchorsOf(prose: string): string[] {
  const slug = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  return Array.from(prose.matchAll(/^#+ (.*)$/gm), (match) => slug(match[1]));
}

test("the word reference matches the definitions", () => {
  const { stderr, status } = spawnSync(process.execPath, ["scripts/word-reference.mjs", "--check"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
});

test("every link between pages leads somewhere", () => {
  const broken = pages.flatMap(({ name, path, prose }) => {
    const links = Array.from(prose.replace(/`+[^`\n]*`+/g, "").matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g));
    return links.flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      const headings = anchorsOf(pages.find((page) => page.path === target)?.prose ?? "");
      return existsSync(target) && (!anchor || headings.includes(anchor)) ? [] : [`${name}: ${link}`];
    });
  });
  expect(broken).toEqual([]);
});
