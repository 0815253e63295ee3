import { DIGITS, escapeControls, Stream, show, type TextWriter, type Value } from "@xs-lang/core";
import type { Interpreter } from "@xs-lang/runtime";
import { createWriter } from "@xs-lang/stdlib-data/internal";
import type { CommandLine } from "./command-line.js";
import { isDevice, isTerminal } from "./terminal.js";

/** Prints results in the way that the command line asks for. Use it inside `Interpreter.within`. */
export interface Printer {
  /** Prints the values that one run left, deepest first. */
  print(values: readonly Value[]): void;
  end(): void;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

/** Prints values, deepest first, to the writer that stands for the process's standard output. */
export function printValues(
  interpreter: Interpreter,
  commandLine: CommandLine,
  values: readonly Value[],
  stdout: TextWriter,
): void {
  interpreter.within(() => {
    const printer = createPrinter(interpreter, commandLine, stdout);
    printer.print(values);
    printer.end();
  });
}

export function createPrinter(interpreter: Interpreter, commandLine: CommandLine, stdout: TextWriter): Printer {
  const { to, quiet, stack, dialect, eachLine } = commandLine;
  const output = harmless(stdout);
  const shown = (value: Value): string => show(value, { digits: interpreter.read(DIGITS) });
  const printLine = (value: Value): void => output.write(`${typeof value === "string" ? value : shown(value)}\n`);
  let writer: ReturnType<typeof createWriter> | undefined;

  function printValue(value: Value, depth: number): void {
    if (stack) {
      output.write(`${depth}: ${shown(value)}\n`);
    } else if (to) {
      writer ??= createWriter(to, output, { ...dialect, digits: interpreter.read(DIGITS), itemwise: eachLine });
      writer.write(value);
    } else if (value instanceof Stream) {
      value.read(printLine);
    } else {
      printLine(value);
    }
  }

  return {
    print(values): void {
      if (!quiet) for (let i = 0; i < values.length; i++) printValue(values[i], values.length - 1 - i);
    },
    end: () => writer?.end(),
  };
}

/** The stack, deepest first. */
export function stackValues({ stack }: Interpreter): Value[] {
  const values: Value[] = [];
  for (let i = stack.depth - 1; i >= 0; i--) values.push(stack.peek(i));
  return values;
}

/** On a terminal, control characters in data are spelled out instead of obeyed. A pipe or a file gets them as they are. */
function harmless(stdout: TextWriter): TextWriter {
  if (!isDevice(1)) return stdout;
  const escaped = (control: string): string => (isTerminal(1) ? escapeControls(control) : control);
  return { write: (text) => stdout.write(text.replace(CONTROL, escaped)) };
}
