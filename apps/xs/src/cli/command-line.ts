import { isEncoding } from "@xs-lang/host-node";
import { type Dialect, dialectOf, type Format, formatOfPath, isReadable } from "@xs-lang/stdlib-data/internal";
import { readArguments, UsageError } from "./arguments.js";
import { FLAGS, type Shell } from "./flags.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

export interface InputFile {
  readonly path: string;
  readonly format: Format;
}

/** What the user asked for. It is plain data, so it can be sent to a worker. */
export interface CommandLine {
  /** Something to print instead of running. */
  readonly about: "help" | "version" | Shell | undefined;
  /** The text after `-e`. */
  readonly program: string | undefined;
  readonly script: string | undefined;
  /** The program's own arguments. */
  readonly args: readonly string[];
  readonly inputs: readonly InputFile[];
  readonly to: Format | undefined;
  /** The file that takes the results in place of standard output. */
  readonly output: string | undefined;
  /** The output is the one input. */
  readonly inPlace: boolean;
  readonly modules: readonly string[];
  readonly encoding: string | undefined;
  readonly dialect: Dialect;
  readonly notes: "printed" | "strict" | "dropped";
  readonly eachLine: boolean;
  readonly quiet: boolean;
  readonly stack: boolean;
  readonly plain: boolean;
  readonly compile: boolean;
}

type Destination = Pick<CommandLine, "output" | "to">;

const CONFLICTS = [
  ["strict", "no-notes"],
  ["in-place", "output"],
  ["in-place", "quiet"],
  ["in-place", "stack"],
  ["output", "quiet"],
  ["output", "stack"],
];

/** Throws a `UsageError` if the arguments make no sense. */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const { flags, rest } = readArguments(args);
  const one = (name: string): string | undefined => flags.get(name)?.[0];
  const program = one("eval");
  const eachLine = flags.has("each-line");
  const from = one("from") as Format | undefined;
  const paths = flags.get("input") ?? (from || eachLine ? [STANDARD_INPUT] : []);
  if (flags.has("stack") && flags.has("to")) throw new UsageError("--stack and -t ask for two ways to print");
  for (const pair of CONFLICTS) {
    if (pair.every((name) => flags.has(name))) throw new UsageError(`--${pair[0]} cannot be used with --${pair[1]}`);
  }
  const inputs = paths.map((path) => ({ path, format: from ?? impliedFormat(path, eachLine) }));
  const to = one("to") as Format | undefined;
  if (flags.has("output") && program === undefined && rest.length === 0 && inputs.length === 0) {
    throw new UsageError("-o has nothing to write", "give a program with -e, or an input with -i");
  }

  return {
    about: flags.has("help") ? "help" : flags.has("version") ? "version" : (one("completions") as Shell | undefined),
    program,
    script: program === undefined ? rest[0] : undefined,
    args: program === undefined ? rest.slice(1) : rest,
    inputs,
    ...(flags.has("in-place") ? overInput(inputs, to, eachLine) : toOutput(one("output"), to)),
    inPlace: flags.has("in-place"),
    modules: flags.get("module") ?? [],
    encoding: checkedEncoding(one("encoding")),
    dialect: dialectOf(
      (name) => (flags.has(name) && isSwitch(name) ? true : one(name)),
      (problem, hint) => {
        throw new UsageError(`--${problem}`, hint);
      },
    ),
    notes: flags.has("strict") ? "strict" : flags.has("no-notes") ? "dropped" : "printed",
    eachLine,
    quiet: flags.has("quiet"),
    stack: flags.has("stack"),
    plain: flags.has("plain"),
    compile: !flags.has("no-compile"),
  };
}

export function readsStandardInput({ inputs }: CommandLine): boolean {
  return inputs.some(({ path }) => path === STANDARD_INPUT);
}

function isSwitch(name: string): boolean {
  return FLAGS.some((flag) => flag.name === name && flag.value === undefined);
}

function toOutput(path: string | undefined, to: Format | undefined): Destination {
  if (path === undefined || path === "-") return { output: undefined, to };
  const format = to ?? formatOfPath(path);
  if (format !== undefined) return { output: path, to: format };
  throw new UsageError(`cannot tell the format of "${path}" from its name`, "name it with -t, as in -t csv");
}

function overInput(inputs: readonly InputFile[], to: Format | undefined, eachLine: boolean): Destination {
  if (inputs.length !== 1 || inputs[0].path === STANDARD_INPUT) {
    throw new UsageError("--in-place needs exactly one input file", "name it with -i");
  }
  const [{ path, format }] = inputs;
  if (eachLine && (format === "json" || format === "yaml")) {
    throw new UsageError(
      `--in-place with -l would take the list in "${path}" apart`,
      "leave out -l, and map with (…)'",
    );
  }
  if (to === undefined || to === format) return { output: path, to: format };
  throw new UsageError(`--in-place keeps the format of "${path}", which is ${format}`, "write a new file with -o");
}

function impliedFormat(path: string, eachLine: boolean): Format {
  const format = formatOfPath(path);
  if (eachLine && (format === undefined || format === "text")) return "lines";
  if (format !== undefined && isReadable(format)) return format;
  const subject = path === STANDARD_INPUT ? "standard input" : `"${path}" from its name`;
  throw new UsageError(`cannot tell the format of ${subject}`, "name it with -f, as in -f csv or -f lines");
}

function checkedEncoding(label: string | undefined): string | undefined {
  if (label === undefined || isEncoding(label)) return label;
  throw new UsageError(`there is no encoding "${label}"`, "try utf-8, utf-16le, utf-16be or windows-1252");
}
