import { isEncoding } from "@xs-lang/host-node";
import { type Format, formatOfPath, isReadable } from "@xs-lang/stdlib-data/internal";
import { readArguments, UsageError } from "./arguments.js";
import type { Shell } from "./flags.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

export interface InputFile {
  readonly path: string;
  readonly format: Format;
}

/** How CSV and TSV are laid out, where the user has said. */
export interface Dialect {
  readonly delimiter?: string;
  readonly decimal?: "." | ",";
  readonly header?: boolean;
  readonly skip?: number;
  readonly rawCells?: boolean;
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
  readonly modules: readonly string[];
  readonly encoding: string | undefined;
  readonly dialect: Dialect;
  readonly eachLine: boolean;
  readonly quiet: boolean;
  readonly stack: boolean;
  readonly plain: boolean;
  readonly compile: boolean;
}

/** Throws a `UsageError` if the arguments make no sense. */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const { flags, rest } = readArguments(args);
  const one = (name: string): string | undefined => flags.get(name)?.[0];
  const program = one("eval");
  const eachLine = flags.has("each-line");
  const from = one("from") as Format | undefined;
  const paths = flags.get("input") ?? (from || eachLine ? [STANDARD_INPUT] : []);
  if (flags.has("stack") && flags.has("to")) throw new UsageError("--stack and -t ask for two ways to print");

  return {
    about: flags.has("help") ? "help" : flags.has("version") ? "version" : (one("completions") as Shell | undefined),
    program,
    script: program === undefined ? rest[0] : undefined,
    args: program === undefined ? rest.slice(1) : rest,
    inputs: paths.map((path) => ({ path, format: from ?? impliedFormat(path, eachLine) })),
    to: one("to") as Format | undefined,
    modules: flags.get("module") ?? [],
    encoding: checkedEncoding(one("encoding")),
    dialect: {
      delimiter: checkedDelimiter(one("delimiter")),
      decimal: one("decimal") as Dialect["decimal"],
      header: flags.has("no-header") ? false : undefined,
      skip: checkedCount(one("skip")),
      rawCells: flags.has("raw-cells"),
    },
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

function checkedDelimiter(text: string | undefined): string | undefined {
  if (text === "tab" || text === "\\t") return "\t";
  if (text === undefined || /^[^"\r\n]$/.test(text)) return text;
  throw new UsageError(`--delimiter does not take "${text}"`, "it takes tab, or one character that is not a quote");
}

function checkedCount(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new UsageError(`--skip does not take "${text}"`, "it takes a number of lines");
}
