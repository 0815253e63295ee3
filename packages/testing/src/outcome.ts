import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIGITS, Exit, type Limits, type Module, type Note, show, XsError } from "@xs-lang/core";
import { createNodeHost } from "@xs-lang/host-node";
import { createXs } from "@xs-lang/xs";

/** How a program under test is run. */
export interface TestOptions {
  /** Modules to add to the standard ones. A standard module among them is not added twice. */
  readonly modules?: readonly Module[];
  /** Those left out are as in `DEFAULT_LIMITS`. */
  readonly limits?: Partial<Limits>;
  /** False to interpret only. */
  readonly compile?: boolean;
  /** Takes the program's notes. Without it they are dropped. */
  readonly note?: (note: Note) => void;
}

export interface Outcome {
  /** The lines on standard output. */
  readonly printed: readonly string[];
  /** As xs prints them, deepest first. Empty after an error or `exit`. */
  readonly stack: readonly string[];
  readonly error: XsError | undefined;
}

let builtInModules: readonly Module[] | undefined;

/** Not judged by name: a new module that happens to be called `text` must not have the standard one tested for it. */
function isBuiltIn(module: Module): boolean {
  builtInModules ??= createXs().interpreter.modules;
  return builtInModules.includes(module);
}

/** Runs a program on a new interpreter in an empty folder, with nothing on standard input. */
export function outcomeOf(program: string, { modules = [], limits, compile, note }: TestOptions): Outcome {
  const cwd = mkdtempSync(join(tmpdir(), "xs-test-"));
  let output = "";
  const host = createNodeHost({
    cwd,
    env: { XS_HOME: join(cwd, "home") },
    stdin: { read: () => undefined, close() {} },
    stdout: {
      write(text) {
        output += text;
      },
    },
    stderr: { write() {} },
    note,
  });
  const printed = (): string[] => (output === "" ? [] : output.replace(/\n$/, "").split("\n"));
  const added = modules.filter((module) => !isBuiltIn(module));
  try {
    const { interpreter } = createXs({ host, modules: added, limits, compile });
    interpreter.run(program);
    const digits = interpreter.read(DIGITS);
    const stack = interpreter.stack.take(interpreter.stack.depth).map((value) => show(value, { digits }));
    return { printed: printed(), stack: stack.reverse(), error: undefined };
  } catch (thrown) {
    if (!(thrown instanceof XsError || thrown instanceof Exit)) throw thrown;
    return { printed: printed(), stack: [], error: thrown instanceof XsError ? thrown : undefined };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** What a program gives, written as a word's example is: printed lines, then the stack top first, or `error: kind`. */
export function evaluate(program: string, options: TestOptions = {}): string {
  return asExample(outcomeOf(program, options));
}

export function asExample({ printed, stack, error }: Outcome): string {
  const last = error ? [`error: ${error.kind}`] : stack.length > 0 ? [stack.toReversed().join(" ")] : [];
  return [...printed, ...last].join("\n");
}

/** The error that a program fails with. Throws if it does not fail. */
export function errorOf(program: string, options: TestOptions = {}): XsError {
  const { error } = outcomeOf(program, options);
  if (!error) throw new Error(`expected an error from: ${program}`);
  return error;
}
