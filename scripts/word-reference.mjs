// Writes docs/words.md from the words' definitions. With --check it only says whether the page is current.
import { readFileSync, writeFileSync } from "node:fs";
import { createXs } from "../packages/xs/dist/index.js";

const PAGE = new URL("../docs/words.md", import.meta.url);

const INTRODUCTION = `# Words

Every built-in word, by module. \`help\` and F1 show the same text. This page is generated from the words' definitions
by \`node scripts/word-reference.mjs\`.

In a signature, \`a word b\` is an operator and \`word a b\` a plain word. The leftmost argument is the top of the stack, and
\`...\` stands for any number of values. Types are [the letters](language.md#values), \`num\` (a number), \`int\` (an integer or a
whole real), \`name\` (a symbol or a string), \`items\` (a list, a string or a stream) and \`any\`. Words on numbers go through
nested lists, and a word that takes a list takes a stream too. After \`→\` an example shows any printed lines, then the stack,
top first.`;

/** Inline code that may itself hold backticks. */
function code(text) {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function entry({ name, signature, summary, examples }) {
  const shown = examples.map(
    ([program, result]) => `${program}\n  → ${result.replaceAll("\n", "\n    ") || "(nothing)"}`,
  );
  return `### ${code(name)}\n\n${summary}\n\n\`\`\`text\n${[signature, "", ...shown].join("\n")}\n\`\`\``;
}

function page(modules) {
  const names = (words) => words.map(({ name }) => code(name).replaceAll("|", "\\|")).join(" ");
  const index = modules.map(({ name, words }) => `| [${name}](#${name}) | ${names(words)} |`);
  const sections = modules.flatMap(({ name, summary, words }) => [`## ${name}`, summary, ...words.map(entry)]);
  return `${[INTRODUCTION, ["| Module | Words |", "| --- | --- |", ...index].join("\n"), ...sections].join("\n\n")}\n`;
}

const text = page(createXs().interpreter.modules);
if (!process.argv.includes("--check")) {
  writeFileSync(PAGE, text);
} else if (readFileSync(PAGE, "utf8") !== text) {
  console.error("docs/words.md is out of date: run `node scripts/word-reference.mjs`");
  process.exitCode = 1;
}
