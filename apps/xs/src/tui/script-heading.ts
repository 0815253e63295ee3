import { escapeControls } from "@xs-lang/core";
import type { CommandLine } from "../cli/command-line.js";

/** A comment that tells how to run a saved script, if its entries started from data or used modules. */
export function scriptHeading({ inputs, modules, encoding, dialect }: CommandLine, path: string): string {
  const flag = (name: string, value: string | number | undefined): string[] =>
    value === undefined ? [] : [name, quoted(String(value))];
  const flags = [
    ...modules.flatMap((spec) => flag("-m", spec)),
    ...inputs.flatMap((input) => flag("-i", input.path)),
    ...flag("-f", inputs.every(({ format }) => format === inputs[0].format) ? inputs[0]?.format : undefined),
    ...flag("--encoding", encoding),
    ...flag("--delimiter", dialect.delimiter === "\t" ? "tab" : dialect.delimiter),
    ...flag("--decimal", dialect.decimal),
    ...flag("--skip", dialect.skip),
    ...(dialect.header === false ? ["--no-header"] : []),
    ...(dialect.rawCells ? ["--raw-cells"] : []),
  ];
  return flags.length === 0 ? "" : `! Run with: xs ${escapeControls([...flags, quoted(path)].join(" "))}\n`;
}

function quoted(argument: string): string {
  return /^[\w./@-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`;
}
