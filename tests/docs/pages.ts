import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

export interface CodeBlock {
  readonly language: string;
  readonly line: number;
  readonly text: string;
}

export interface Page {
  readonly name: string;
  readonly path: string;
  /** The page without its code. */
  readonly prose: string;
  readonly blocks: readonly CodeBlock[];
}

const FENCED = /^```(\w*)\n([\s\S]*?)^```$/gm;

function markdownFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^(\.|node_modules$|dist$|CHANGELOG)/.test(entry.name)) return [];
    return entry.isDirectory() ? markdownFiles(path) : entry.name.endsWith(".md") ? [path] : [];
  });
}

export const pages: readonly Page[] = markdownFiles(ROOT).map((path) => {
  const markdown = readFileSync(path, "utf8");
  const blocks = Array.from(markdown.matchAll(FENCED), (match) => ({
    language: match[1],
    line: markdown.slice(0, match.index).split("\n").length,
    text: match[2],
  }));
  return { name: relative(ROOT, path), path, prose: markdown.replace(FENCED, ""), blocks };
});
