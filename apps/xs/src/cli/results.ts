import { DIGITS, Stream, type TextWriter, type Value } from "@xs-lang/core";
import { showResult } from "@xs-lang/core/internal";
import type { Interpreter } from "@xs-lang/runtime";
import { createWriter, memoryOf } from "@xs-lang/stdlib-data/internal";
import type { CommandLine } from "./command-line.js";
import { type Destination, standardOutput } from "./destination.js";

/** Prints results in the way that the command line asks for. Use it inside `Interpreter.within`. */
export interface Printer {
  /** Prints the values that one run left, deepest first. */
  print(values: readonly Value[]): void;
  end(): void;
}

/** Prints values, deepest first, to the writer that stands for the process's standard output. */
export function printValues(
  interpreter: Interpreter,
  commandLine: CommandLine,
  values: readonly Value[],
  stdout: TextWriter,
): void {
  interpreter.within(() => {
    const printer = createPrinter(interpreter, commandLine, standardOutput(commandLine, stdout));
    printer.print(values);
    printer.end();
  });
}

export function createPrinter(interpreter: Interpreter, commandLine: CommandLine, destination: Destination): Printer {
  const { to, quiet, stack, eachLine } = commandLine;
  const { output, options } = destination;
  const shown = (value: Value): string => showResult(value, interpreter.read(DIGITS));
  const printLine = (value: Value): void => output.write(`${typeof value === "string" ? value : shown(value)}\n`);
  let writer: ReturnType<typeof createWriter> | undefined;

  function printValue(value: Value, depth: number): void {
    if (stack) {
      output.write(`${depth}: ${shown(value)}\n`);
    } else if (to) {
      writer ??= createWriter(to, output, {
        ...options,
        ...memoryOf(interpreter),
        digits: interpreter.read(DIGITS),
        itemwise: eachLine,
      });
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
