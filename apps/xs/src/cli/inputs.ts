import type { Machine, TextReader } from "@xs-lang/core";
import { filesOf } from "@xs-lang/core/internal";
import type { Interpreter } from "@xs-lang/runtime";
import { Formats, type Input, readInput } from "@xs-lang/stdlib-data/internal";
import { type CommandLine, inputFormat, STANDARD_INPUT } from "./options/command-line.js";

/** Pushes the data of each `-i`, the last on top. `stdin` is what `-` reads. */
export function pushInputs(interpreter: Interpreter, commandLine: CommandLine, stdin: TextReader): void {
  const reading = { options: commandLine.options, machine: interpreter };
  for (const { path } of commandLine.inputs) {
    // The interface loads its modules only after the command line was read, and one may have taken an extension over.
    const format = inputFormat(path, commandLine, new Formats(interpreter.modules));
    interpreter.within(() => interpreter.stack.push(readInput(format, inputAt(path, interpreter, stdin), reading)));
  }
}

/** A path from the command line as something that a format can read. */
export function inputAt(path: string, machine: Machine, stdin: TextReader): Input {
  if (path === STANDARD_INPUT) return { name: "standard input", isPipe: true, open: () => stdin };
  const files = filesOf(machine);
  const isPipe = files.isSpecial?.(path) ?? false;
  // A stream opens its file only when it is read, and a wrong path should be reported even if it never is.
  if (!isPipe) files.openText(path).close();
  return { name: path, isPipe, open: () => files.openText(path) };
}
