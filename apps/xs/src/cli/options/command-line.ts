import type { Format, FormatOptions, Module } from "@xs-lang/core";
import { isEncoding } from "@xs-lang/host-node";
import { checkedOptions, type Formats } from "@xs-lang/stdlib-data/internal";
import { formatsWith } from "../formats.js";
import { readArguments, UsageError } from "./arguments.js";
import { flagsFor, type Shell } from "./flags.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

export interface InputFile {
  readonly path: string;
  /** Its name. */
  readonly format: string;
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
  /** The format that `-f` names. */
  readonly from: string | undefined;
  readonly to: string | undefined;
  /** The file that takes the results in place of standard output. */
  readonly output: string | undefined;
  /** The output is the one input. */
  readonly inPlace: boolean;
  readonly modules: readonly string[];
  readonly encoding: string | undefined;
  /** For the formats. */
  readonly options: FormatOptions;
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
export function parseCommandLine(args: readonly string[], modules: readonly Module[] = []): CommandLine {
  const formats = formatsWith(modules);
  const { flags, rest } = readArguments(args, flagsFor(formats));
  const one = (name: string): string | undefined => flags.get(name)?.[0];
  const program = one("eval");
  const eachLine = flags.has("each-line");
  const from = one("from");
  const paths = flags.get("input") ?? (from || eachLine ? [STANDARD_INPUT] : []);
  if (flags.has("stack") && flags.has("to")) throw new UsageError("--stack and -t ask for two ways to print");
  for (const pair of CONFLICTS) {
    if (pair.every((name) => flags.has(name))) throw new UsageError(`--${pair[0]} cannot be used with --${pair[1]}`);
  }
  const inputs = paths.map((path) => ({ path, format: inputFormat(path, { from, eachLine }, formats).name }));
  const to = one("to");
  if (flags.has("output") && program === undefined && rest.length === 0 && inputs.length === 0) {
    throw new UsageError("-o has nothing to write", "give a program with -e, or an input with -i");
  }
  const destination = flags.has("in-place")
    ? overInput(inputs, to, eachLine, formats)
    : toOutput(one("output"), to, formats);
  const inUse = formats.all.filter(
    ({ name }) => name === destination.to || inputs.some(({ format }) => format === name),
  );
  const options = checkedOptions(
    formats.options(inUse),
    ({ name, value }) => (value === undefined ? flags.has(name) : one(name)),
    (problem, hint) => {
      throw new UsageError(`--${problem}`, hint);
    },
  );

  return {
    about: flags.has("help") ? "help" : flags.has("version") ? "version" : (one("completions") as Shell | undefined),
    program,
    script: program === undefined ? rest[0] : undefined,
    args: program === undefined ? rest.slice(1) : rest,
    inputs,
    from,
    ...destination,
    inPlace: flags.has("in-place"),
    modules: flags.get("module") ?? [],
    encoding: checkedEncoding(one("encoding")),
    options,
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

/** The options for the formats as arguments again. */
export function optionArguments({ options }: CommandLine): string[] {
  return Object.entries(options).flatMap(([name, value]) => [`--${name}`, ...(value === true ? [] : [String(value)])]);
}

function toOutput(path: string | undefined, to: string | undefined, formats: Formats): Destination {
  if (path === undefined || path === "-") return { output: undefined, to };
  const format = to ?? formats.ofPath(path, "to")?.name;
  if (format !== undefined) return { output: path, to: format };
  throw new UsageError(`cannot tell the format of "${path}" from its name`, "name it with -t, as in -t csv");
}

function overInput(
  inputs: readonly InputFile[],
  to: string | undefined,
  eachLine: boolean,
  formats: Formats,
): Destination {
  if (inputs.length !== 1 || inputs[0].path === STANDARD_INPUT) {
    throw new UsageError("--in-place needs exactly one input file", "name it with -i");
  }
  const [{ path, format }] = inputs;
  const { writer, keepsItems } = formats.named(format) as Format;
  if (!writer) throw new UsageError(`--in-place cannot write "${path}", since ${format} can only be read`);
  if (eachLine && !keepsItems) {
    throw new UsageError(
      `--in-place with -l would take the list in "${path}" apart`,
      "leave out -l, and map with (…)'",
    );
  }
  if (to === undefined || to === format) return { output: path, to: format };
  throw new UsageError(`--in-place keeps the format of "${path}", which is ${format}`, "write a new file with -o");
}

/** The format that an input is read in. */
export function inputFormat(
  path: string,
  { from, eachLine }: Pick<CommandLine, "from" | "eachLine">,
  formats: Formats,
): Format {
  const format = from === undefined ? formats.ofPath(path, "from") : formats.named(from);
  const isLines = eachLine && from === undefined && (format === undefined || format.name === "text");
  if (isLines) return formats.named("lines") as Format;
  if (format !== undefined) return format;
  const subject = path === STANDARD_INPUT ? "standard input" : `"${path}" from its name`;
  throw new UsageError(`cannot tell the format of ${subject}`, "name it with -f, as in -f csv or -f lines");
}

function checkedEncoding(label: string | undefined): string | undefined {
  if (label === undefined || isEncoding(label)) return label;
  throw new UsageError(`there is no encoding "${label}"`, "try utf-8, utf-16le, utf-16be or windows-1252");
}
