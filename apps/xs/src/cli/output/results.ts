import { DIGITS, type Format, Stream, type TextWriter, type Value, type ValueWriter } from "@xs-lang/core";
import { showResult } from "@xs-lang/core/internal";
import type { Interpreter } from "@xs-lang/runtime";
import { Formats, openWriter } from "@xs-lang/stdlib-data/internal";
import type { CommandLine } from "../options/command-line.js";
import { binaryOnTerminal, type Destination, standardOutput } from "./destination.js";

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
    const printer = createPrinter(interpreter, commandLine, standardOutput(stdout));
    printer.print(values);
    printer.end();
  });
}

export function createPrinter(interpreter: Interpreter, commandLine: CommandLine, destination: Destination): Printer {
  const { to, quiet, stack, eachLine, options, inputs } = commandLine;
  const { output, ...place } = destination;
  const shown = (value: Value): string => showResult(value, interpreter.read(DIGITS));
  const printLine = (value: Value): void => output.write(`${typeof value === "string" ? value : shown(value)}\n`);
  let writer: Required<ValueWriter> | undefined;

  function startWriter(name: string): Required<ValueWriter> {
    const formats = new Formats(interpreter.modules);
    const format = formats.named(name) as Format;
    if (format.isBinary && place.isTerminal) throw binaryOnTerminal(format);
    const inputFormats = inputs.map((input) => formats.named(input.format) as Format);
    return openWriter(format, output, { ...place, options, machine: interpreter, isItemwise: eachLine, inputFormats });
  }

  function printValue(value: Value, depth: number): void {
    if (stack) {
      output.write(`${depth}: ${shown(value)}\n`);
    } else if (to) {
      writer ??= startWriter(to);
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
    end(): void {
      // No bytes at all would be a damaged file.
      if (to && !quiet && !stack && new Formats(interpreter.modules).named(to)?.isBinary) writer ??= startWriter(to);
      writer?.end();
    },
  };
}

/** The stack, deepest first. */
export function stackValues({ stack }: Interpreter): Value[] {
  const values: Value[] = [];
  for (let i = stack.depth - 1; i >= 0; i--) values.push(stack.peek(i));
  return values;
}
