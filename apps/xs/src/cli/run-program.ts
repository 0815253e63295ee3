import { type Fn, XsError } from "@xs-lang/core";
import type { NodeHost } from "@xs-lang/host-node";
import type { Source } from "@xs-lang/parser";
import type { Interpreter } from "@xs-lang/runtime";
import { Formats, readInputItems } from "@xs-lang/stdlib-data/internal";
import { readSource } from "./init-file.js";
import { inputAt, pushInputs } from "./inputs.js";
import { type CommandLine, inputFormat, STANDARD_INPUT } from "./options/command-line.js";
import { dataAsScriptHint, failedProgramHint, unreadScriptHint } from "./options/usage-hints.js";
import { withDestination } from "./output/destination.js";
import { createPrinter, type Printer, stackValues } from "./output/results.js";

/** Runs the script or the `-e` program. With neither, the inputs are the results. */
export function runProgram(interpreter: Interpreter, commandLine: CommandLine, host: NodeHost): void {
  const formats = new Formats(interpreter.modules);
  const source = sourceOf(commandLine, host, formats);
  try {
    runSource(interpreter, commandLine, host, source);
  } catch (error) {
    if (error instanceof XsError) error.hint = failedProgramHint(error, commandLine, formats) ?? error.hint;
    throw error;
  }
}

function sourceOf({ script, program = "" }: CommandLine, host: NodeHost, formats: Formats): Source {
  if (script === undefined) return { name: "-e", text: program };
  try {
    return readSource(host.files, script === STANDARD_INPUT ? "/dev/stdin" : script);
  } catch (error) {
    if (error instanceof XsError && error.kind === "io") error.hint ??= unreadScriptHint(script);
    if (error instanceof XsError && error.kind === "data") error.hint = dataAsScriptHint(script, formats) ?? error.hint;
    throw error;
  }
}

function runSource(interpreter: Interpreter, commandLine: CommandLine, host: NodeHost, source: Source): void {
  const { script, eachLine, to, stack, inPlace } = commandLine;
  const parsed = interpreter.parse(source);
  const printing = (work: (printer: Printer) => void): void =>
    interpreter.within(() =>
      withDestination(interpreter, commandLine, host, (destination) => {
        const printer = createPrinter(interpreter, commandLine, destination);
        work(printer);
        printer.end();
      }),
    );
  if (eachLine) {
    printing((printer) => runOnEachItem(interpreter, commandLine, host, parsed, printer));
    return;
  }
  pushInputs(interpreter, commandLine, host.stdin);
  interpreter.run(parsed);
  if (inPlace) checkOneResult(interpreter.stack.depth);
  if (script === undefined || to || stack) printing((printer) => printer.print(stackValues(interpreter)));
}

function checkOneResult(count: number): void {
  if (count === 1) return;
  const hint = "the file is as it was; leave only its new content on the stack";
  throw new XsError("stack", `--in-place needs one result, but the program left ${count}`, { hint });
}

function runOnEachItem(
  interpreter: Interpreter,
  commandLine: CommandLine,
  host: NodeHost,
  program: Fn,
  printer: Printer,
): void {
  const { stack } = interpreter;
  const reading = { options: commandLine.options, machine: interpreter };
  for (const { path } of commandLine.inputs) {
    const format = inputFormat(path, commandLine, new Formats(interpreter.modules));
    const input = inputAt(path, interpreter, host.stdin);
    let count = 0;
    readInputItems(format, input, reading).read((item) => {
      count++;
      stack.push(item);
      try {
        interpreter.run(program);
      } catch (error) {
        const where = `this happened on ${format.name === "lines" ? "line" : "item"} ${count} of ${input.name}`;
        if (error instanceof XsError) error.hint = error.hint ? `${error.hint}; ${where}` : where;
        throw error;
      }
      const results = stack.take(stack.depth);
      printer.print(results.length > 1 ? results.reverse() : results);
    });
  }
}
