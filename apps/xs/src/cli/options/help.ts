import type { Format, Module } from "@xs-lang/core";
import { formatsWith } from "../formats.js";
import { type Flag, flagGroups } from "./flags.js";

/** What `--help` prints, with the formats that the modules bring. */
export function helpText(modules: readonly Module[] = []): string {
  const formats = formatsWith(modules);
  const groups = Object.entries(flagGroups(formats)).map(
    ([title, flags]) => `${title}:\n${flags.map(flagLine).join("")}`,
  );
  return `xs, a stack language for arrays and data

Usage:
  xs [options]                      open the prompt
  xs [options] SCRIPT [args]        run a script
  xs [options] -e PROGRAM [args]    run a program and print its results

${groups.join("\n")}
Formats, each also inside gzip:
${formats.all.map(formatLine).join("")}
-i and -m may be repeated. Arguments after SCRIPT or -- go to the program.

Examples:
  xs -e 'avg [3 4 8]'
  xs -i orders.csv -t table -e '5 head'
  ls | xs -l -e len
  xs -e 'help \`groupby'
`;
}

function flagLine({ name, short, value, help }: Flag): string {
  const usage = `${short ? `-${short},` : "   "} --${name} ${value ?? ""}`;
  return `  ${usage.padEnd(23)} ${help}\n`;
}

function formatLine({ name, summary, extensions = [], read, items, writer }: Format): string {
  const limit = !writer ? "; only read" : !read && !items ? "; only written" : "";
  return `  ${name.padEnd(9)} ${extensions
    .map((end) => `.${end}`)
    .join(" ")
    .padEnd(21)} ${summary}${limit}\n`;
}
