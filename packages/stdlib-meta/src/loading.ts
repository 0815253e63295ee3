import { type Dict, type Fn, type Machine, refuse, type Scheduled, type Setting, type Word, word } from "@xs-lang/core";
import { filesOf, filesToRead, parseProgram } from "@xs-lang/core/internal";
import { enclose } from "./enclosure.js";

interface CodeFile {
  /** What errors call it. */
  readonly name: string;
  readonly path: string;
}

/** The files that are being run, outermost first. */
const LOADING: Setting<readonly CodeFile[]> = { initial: () => [] };

function find(wanted: string, machine: Machine): CodeFile {
  const files = filesOf(machine);
  const caller = machine.place?.source;
  const candidates = wanted.endsWith(".xs") ? [wanted] : [wanted, `${wanted}.xs`];
  for (const beside of caller?.path === undefined ? [undefined] : [caller.path, undefined]) {
    for (const candidate of candidates) {
      const path = files.find(candidate, beside);
      if (path === undefined) continue;
      const isAlsoFromHere = beside === undefined || path === files.find(candidate);
      return { path, name: isAlsoFromHere ? candidate : `${caller?.name.replace(/[^/\\]*$/, "")}${candidate}` };
    }
  }
  return refuse("io", `cannot find ${candidates.join(" or ")}`);
}

/** The script that is running was not loaded by a word, yet it can be part of a cycle. */
function runningFiles(machine: Machine): readonly CodeFile[] {
  const loading = machine.read(LOADING);
  const source = machine.place?.source;
  if (loading.length > 0 || source?.path === undefined || machine.variables.scopes().length > 1) return loading;
  return [{ name: source.name, path: filesOf(machine).find(source.path) ?? source.path }];
}

/** Parses a file and marks it as running. Gives its code, and the function that takes the mark off. */
function beginLoading(wanted: string, machine: Machine): [program: Fn, end: () => void] {
  const file = find(wanted, machine);
  const running = runningFiles(machine);
  const cycleStart = running.findIndex(({ path }) => path === file.path);
  if (cycleStart >= 0) {
    const names = [...running.slice(cycleStart), file].map(({ name }) => name);
    refuse("domain", `found a cycle of files: ${names.join(" -> ")}`);
  }
  const files = filesToRead(machine, file.path);
  const text = files.readProgram?.(file.path) ?? files.readText(file.path);
  const program = parseProgram({ ...file, text }, { maxNesting: machine.limits.nesting });
  const before = machine.read(LOADING);
  machine.write(LOADING, [...running, file]);
  return [program, () => machine.write(LOADING, before)];
}

function* include(path: string, machine: Machine): Generator<Scheduled, void, void> {
  const [program, end] = beginLoading(path, machine);
  try {
    yield machine.schedule(program, { inCurrentScope: true, name: "include" });
  } finally {
    end();
  }
}

function runApart(path: string, name: string, machine: Machine): Dict {
  const [program, end] = beginLoading(path, machine);
  try {
    return machine.runApart(program, name);
  } finally {
    end();
  }
}

export const loadingWords: readonly Word[] = [
  word({
    name: "include",
    signature: "include path:S -> ...",
    summary:
      "Runs a file in the current scope. It is looked for beside the calling file, then in the working folder; `.xs` is optional.",
    examples: [['"vat:0.2" writel "rates.xs"; include "rates"; 50*vat', "10.00000"]],
    effects: "reads",
    run: (path, machine) => machine.scheduleTask(include(path, machine)),
  }),
  word({
    name: "require",
    signature: "require path:S -> D",
    summary:
      "Runs a file apart, with no variables and an empty stack, and gives what it bound. It is found as for `include`.",
    examples: [['"vat:0.2" writel "rates.xs"; require "rates"', 'dict ["vat" 0.20000]']],
    effects: "reads",
    run: (path, machine) => runApart(path, "require", machine),
  }),
  word({
    name: "module",
    signature: "module path:S -> D",
    summary: "As `require`, but each function that the file binds sees the file's variables wherever it is called.",
    examples: [
      ['"vat:0.2; tax:(vat*)" writel "rates.xs"; import ["tax"]#module "rates"; vat:9; tax 50', "10.00000"],
      ['"n:0; next:(n::n+1; n)" writel "ids.xs"; import module "ids"; next; next', "2 1"],
    ],
    effects: "reads",
    run: (path, machine) => enclose(runApart(path, "module", machine), machine),
  }),
];
