import { escapeControls } from "@xs-lang/core";
import type { Leavings } from "@xs-lang/prompt";
import { type CommandLine, optionArguments } from "../cli/options/command-line.js";

/** A script prints what it leaves only when a flag asks for that. */
const SHOWING: Readonly<Record<Leavings, readonly string[]>> = {
  nothing: [],
  table: ["-t", "csv"],
  values: ["--stack"],
};

/** A comment that tells how to run a saved script on the same data and modules, and see its result. */
export function scriptHeading(commandLine: CommandLine, path: string, leavings: Leavings): string {
  const { inputs, modules, encoding } = commandLine;
  const flag = (name: string, value: string | undefined): string[] =>
    value === undefined ? [] : [name, quoted(value)];
  const flags = [
    ...modules.flatMap((spec) => flag("-m", spec)),
    ...inputs.flatMap((input) => flag("-i", input.path)),
    ...flag("-f", inputs.every(({ format }) => format === inputs[0].format) ? inputs[0]?.format : undefined),
    ...flag("--encoding", encoding),
    ...optionArguments(commandLine).map((argument) => quoted(argument === "\t" ? "tab" : argument)),
    ...SHOWING[leavings],
  ];
  return flags.length === 0 ? "" : `! Run with: xs ${escapeControls([...flags, quoted(path)].join(" "))}\n`;
}

function quoted(argument: string): string {
  return /^[\w./@-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`;
}
