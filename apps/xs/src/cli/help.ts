import { FORMATS } from "@xs-lang/stdlib-data/internal";
import { FLAG_GROUPS, type Flag } from "./flags.js";

/** What `--help` prints. */
export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) => `${title}:\n${flags.map(flagLine).join("")}`);
  return `xs, a stack language for arrays and data

Usage:
  xs [options]                      open the prompt
  xs [options] SCRIPT [args]        run a script
  xs [options] -e PROGRAM [args]    run a program and print its results

${groups.join("\n")}
Formats: ${FORMATS.join(" ")}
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
