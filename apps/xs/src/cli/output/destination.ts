// Where a program's results go, and how they look there.

import { Exit, type Format, type TextWriter, type Writing, XsError } from "@xs-lang/core";
import type { NodeHost } from "@xs-lang/host-node";
import type { Interpreter } from "@xs-lang/runtime";
import { Formats, lookAt } from "@xs-lang/stdlib-data/internal";
import { inputAt } from "../inputs.js";
import { UsageError } from "../options/arguments.js";
import type { CommandLine } from "../options/command-line.js";
import { harmless, isTerminal } from "./terminal.js";

export interface Destination extends Pick<Writing, "isTerminal" | "readReplaced"> {
  readonly output: TextWriter;
}

/** `stdout` stands for the process's standard output. */
export function standardOutput(stdout: TextWriter): Destination {
  return { output: isTerminal(1) ? harmless(stdout) : stdout, isTerminal: isTerminal(1) };
}

export function binaryOnTerminal({ name, extensions = [name] }: Format): UsageError {
  const hint = `write it to a file with -o out.${extensions[0]}, or send it to a pipe`;
  return new UsageError(`${name} is binary, and is not written to a terminal`, hint);
}

/** Lets `print` write the results. A file is replaced only if that succeeds. */
export function withDestination(
  interpreter: Interpreter,
  commandLine: CommandLine,
  host: NodeHost,
  print: (destination: Destination) => void,
): void {
  const { output: path, inPlace, to = "" } = commandLine;
  if (path === undefined) {
    print(standardOutput(host.stdout));
  } else if (inPlace) {
    if (host.files.isSpecial(path)) throw new XsError("io", `--in-place cannot replace "${path}", which is not a file`);
    const replaced = inputAt(path, interpreter, host.stdin);
    const produce = (output: TextWriter): void =>
      print({ output, isTerminal: false, readReplaced: (look) => lookAt(replaced, look) });
    if (new Formats(interpreter.modules).named(to)?.isBinary) host.files.replace(path, produce);
    else host.rewrite(path, produce);
  } else {
    host.files.replace(path, (output) => {
      try {
        print({ output, isTerminal: false });
      } catch (thrown) {
        // Under -l, `exit 0` is how a program says that it has written enough.
        if (!(thrown instanceof Exit && thrown.status === 0 && commandLine.eachLine)) throw thrown;
      }
    });
  }
}
