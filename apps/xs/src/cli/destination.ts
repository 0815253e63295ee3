// Where a program's results go, and how they look there.

import { Exit, type TextWriter, XsError } from "@xs-lang/core";
import type { NodeHost } from "@xs-lang/host-node";
import type { Interpreter } from "@xs-lang/runtime";
import { type Dialect, isDelimited, SPACES, styleOf, type WriteOptions } from "@xs-lang/stdlib-data/internal";
import type { CommandLine } from "./command-line.js";
import { inputAt } from "./inputs.js";
import { harmless, isTerminal } from "./terminal.js";

export interface Destination {
  readonly output: TextWriter;
  readonly options: WriteOptions;
}

/** `stdout` stands for the process's standard output. */
export function standardOutput(commandLine: CommandLine, stdout: TextWriter): Destination {
  const options = writtenDialect(commandLine);
  const indent = options.indent ?? (commandLine.to === "json" && isTerminal(1) ? "  " : "");
  return { output: harmless(stdout), options: { ...options, indent } };
}

/** Lets `print` write the results. A file is replaced only if that succeeds. */
export function withDestination(
  interpreter: Interpreter,
  commandLine: CommandLine,
  host: NodeHost,
  print: (destination: Destination) => void,
): void {
  const { output: path, inPlace, inputs, dialect } = commandLine;
  if (path === undefined) {
    print(standardOutput(commandLine, host.stdout));
  } else if (inPlace) {
    if (host.files.isSpecial(path)) throw new XsError("io", `--in-place cannot replace "${path}", which is not a file`);
    const style = styleOf(inputs[0].format, inputAt(path, interpreter, host.stdin), dialect);
    const options = { ...dialect, ...style, indent: dialect.indent ?? style.indent };
    host.rewrite(path, (output) => print({ output, options }));
  } else {
    host.files.replace(path, (output) => {
      try {
        print({ output, options: writtenDialect(commandLine) });
      } catch (thrown) {
        // Under -l, `exit 0` is how a program says that it has written enough.
        if (!(thrown instanceof Exit && thrown.status === 0 && commandLine.eachLine)) throw thrown;
      }
    });
  }
}

/** What is said to make an odd input readable should not make a conversion's output odd too. */
function writtenDialect({ dialect, inputs, to }: CommandLine): Dialect {
  const tables = inputs.filter(({ format }) => isDelimited(format));
  if (tables.length === 0) return dialect;
  const delimiter = dialect.delimiter === SPACES ? undefined : dialect.delimiter;
  const isConverted = tables.some(({ format }) => format !== to) || dialect.delimiter === SPACES;
  return isConverted ? { ...dialect, delimiter, quote: undefined, escape: undefined } : dialect;
}
