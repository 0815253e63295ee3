// Errors of the program that are more likely mistakes in how the command was called.

import { fstatSync } from "node:fs";
import { extname } from "node:path";
import type { XsError } from "@xs-lang/core";
import type { Formats } from "@xs-lang/stdlib-data/internal";
import type { CommandLine } from "./command-line.js";

/** For a script that could not be read. */
export function unreadScriptHint(script: string): string | undefined {
  const looksLikePath = script.includes("/") || /^\.[a-z]+$/i.test(extname(script));
  return looksLikePath ? undefined : "to run a program given on the command line, put -e before it and quote it";
}

/** For a program that failed. */
export function failedProgramHint(
  error: XsError,
  { script, inputs }: CommandLine,
  formats: Formats,
): string | undefined {
  if (script !== undefined) return dataAsScriptHint(script, formats);
  const missesInput = error.kind === "stack" && error.hint === undefined && inputs.length === 0 && hasRedirectedInput();
  return missesInput ? "to start with standard input on the stack, name its format, as in -f lines" : undefined;
}

/** For a script whose name is that of a data file. */
export function dataAsScriptHint(script: string, formats: Formats): string | undefined {
  const format = formats.ofPath(script, "from");
  const isData = format !== undefined && format.name !== "text";
  return isData ? `${script} was run as a script; to read it as data, put -i before it` : undefined;
}

function hasRedirectedInput(): boolean {
  const input = fstatSync(0);
  return input.isFIFO() || input.isFile();
}
