import type { Machine, TextReader } from "@xs-lang/core";
import { filesOf, LineReader } from "@xs-lang/core/internal";
import type { Interpreter } from "@xs-lang/runtime";
import { type Input, memoryOf, type ReadOptions, readValue } from "@xs-lang/stdlib-data/internal";
import { type CommandLine, STANDARD_INPUT } from "./command-line.js";

/** Pushes the data of each `-i`, the last on top. `stdin` is what `-` reads. */
export function pushInputs(interpreter: Interpreter, commandLine: CommandLine, stdin: TextReader): void {
  const options = readOptionsFor(commandLine, interpreter);
  for (const { path, format } of commandLine.inputs) {
    interpreter.within(() => interpreter.stack.push(readValue(format, inputAt(path, interpreter, stdin), options)));
  }
}

export function readOptionsFor({ dialect }: CommandLine, machine: Machine): ReadOptions {
  return { ...dialect, ...memoryOf(machine) };
}

/** A path from the command line as something that a format can read. */
export function inputAt(path: string, machine: Machine, stdin: TextReader): Input {
  if (path === STANDARD_INPUT) return { name: "standard input", isPipe: true, open: () => LineReader.of(stdin) };
  const files = filesOf(machine);
  const isPipe = files.isSpecial?.(path) ?? false;
  // A stream opens its file only when it is read, and a wrong path should be reported even if it never is.
  if (!isPipe) files.openText(path).close();
  return { name: path, isPipe, open: () => files.openText(path) };
}
