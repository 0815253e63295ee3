import { Exit, Fn, textOf } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";
import type { NodeHost } from "@xs-lang/host-node";
import { isUnfinished } from "@xs-lang/parser";
import type { Interpreter } from "@xs-lang/runtime";
import { runInitFile } from "./init-file.js";
import { pushInputs } from "./inputs.js";
import { interruptible } from "./interruptible.js";
import { type CommandLine, readsStandardInput } from "./options/command-line.js";
import { isInterrupt, reportOf } from "./output/failure.js";
import { printValues, stackValues } from "./output/results.js";
import { isTerminal, TERMINAL_PATH } from "./output/terminal.js";

const PROMPT = "xs> ";
const CONTINUATION = "... ";

/** Reads entries and prints the stack after each, with no screen handling. It serves a pipe as well as a person. */
export class PlainPrompt {
  private readonly lines: LineReader;
  /** Whether someone is typing. */
  private readonly isInteractive: boolean;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly commandLine: CommandLine,
    private readonly host: NodeHost,
  ) {
    const stdinIsData = readsStandardInput(commandLine);
    this.lines = LineReader.of(stdinIsData ? host.files.openText(TERMINAL_PATH) : host.stdin);
    this.isInteractive = stdinIsData || isTerminal(0);
  }

  /** Returns at the end of the input. */
  run(): void {
    if (this.isInteractive) this.converse();
    else interruptible(() => this.converse());
  }

  private converse(): void {
    this.attempt(() => runInitFile(this.interpreter));
    this.stoppable(() => pushInputs(this.interpreter, this.commandLine, this.host.stdin));
    for (let entry = this.readEntry(); entry !== undefined; entry = this.readEntry()) {
      if (entry.trim() === "exit") return;
      if (entry.trim() !== "") this.enter(entry);
    }
    this.show("\n");
  }

  private enter(text: string): void {
    const { interpreter, commandLine, host } = this;
    this.attempt(() => {
      interpreter.run({ name: "entry", text });
      printValues(interpreter, { ...commandLine, stack: !commandLine.to }, stackValues(interpreter), host.stdout);
    });
  }

  /** If the work fails, this reports it and takes back what it did to the stack and the variables. */
  private attempt(work: () => void): void {
    const before = this.interpreter.snapshot();
    try {
      this.stoppable(work);
    } catch (error) {
      if (error instanceof Exit || (isInterrupt(error) && !this.isInteractive)) throw error;
      this.interpreter.restore(before);
      this.host.cleanUp();
      if (isInterrupt(error)) this.show("\n");
      this.host.stderr.write(reportOf(error));
    }
  }

  /** Ctrl-C drops what has been typed and asks again. */
  private readEntry(): string | undefined {
    for (;;) {
      const prompt = this.isInteractive ? this.promptText() : "";
      try {
        return this.stoppable(() => this.readLines(prompt));
      } catch (error) {
        if (!isInterrupt(error)) throw error;
        this.show("\n");
      }
    }
  }

  private readLines(prompt: string): string | undefined {
    this.show(prompt);
    let entry = this.lines.line();
    while (entry !== undefined && isUnfinished(entry)) {
      this.show(CONTINUATION);
      const more = this.lines.line();
      if (more === undefined) break;
      entry += `\n${more}`;
    }
    return entry;
  }

  /** The variable `prompt`, or what it gives if it is a function. It leaves no trace on the interpreter. */
  private promptText(): string {
    const { interpreter } = this;
    const custom = interpreter.variables.lookup("prompt");
    if (!(custom instanceof Fn)) return typeof custom === "string" ? custom : PROMPT;
    const before = interpreter.snapshot();
    let text = PROMPT;
    this.attempt(() => {
      interpreter.run({ name: "prompt", text: "prompt" });
      if (interpreter.stack.depth > 0) text = textOf(interpreter.stack.peek());
    });
    interpreter.restore(before);
    return text;
  }

  /** From a pipe, Ctrl-C is left to end the whole command. */
  private stoppable<Result>(work: () => Result): Result {
    return this.isInteractive ? interruptible(work) : work();
  }

  private show(text: string): void {
    if (this.isInteractive) (isTerminal(1) ? this.host.stdout : this.host.stderr).write(text);
  }
}
