import { type Format, type FormatOption, XsError } from "@xs-lang/core";
import type { Formats } from "@xs-lang/stdlib-data/internal";
import { formatsWith } from "../formats.js";

/** One option of the command. The parser, the help and the shell completions are all made from these. */
export interface Flag {
  readonly name: string;
  readonly short?: string;
  /** What the help calls its value, if it takes one. */
  readonly value?: string;
  /** The only values that it takes. */
  readonly choices?: readonly string[];
  /** What a shell should offer, where other values are allowed too. */
  readonly offers?: "files" | readonly string[];
  readonly repeats?: boolean;
  readonly help: string;
}

const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

type FlagGroups = Record<string, readonly Flag[]>;

const ownGroups = (formats: Formats): FlagGroups => ({
  Running: [
    { name: "eval", short: "e", value: "PROGRAM", help: "run PROGRAM and print the values that it leaves" },
    { name: "each-line", short: "l", help: "run the program once for each item of the input" },
    {
      name: "module",
      short: "m",
      value: "SPEC",
      offers: "files",
      repeats: true,
      help: "load words and formats from a package or a file",
    },
    { name: "plain", help: "use the plain prompt, even on a terminal" },
    { name: "no-compile", help: "never generate JavaScript" },
    { name: "strict", help: "make every note an error" },
    { name: "no-notes", help: "print no notes" },
  ],
  Input: [
    {
      name: "input",
      short: "i",
      value: "FILE",
      offers: "files",
      repeats: true,
      help: "push the data in FILE first; - is standard input",
    },
    {
      name: "from",
      short: "f",
      value: "FORMAT",
      choices: namesOf(formats.usable("from")),
      help: "read the input as FORMAT; alone, it implies -i -",
    },
    {
      name: "encoding",
      value: "NAME",
      offers: ["utf-8", "utf-16le", "utf-16be", "windows-1252"],
      help: "decode input as NAME instead of detecting it",
    },
  ],
  Output: [
    {
      name: "to",
      short: "t",
      value: "FORMAT",
      choices: namesOf(formats.usable("to")),
      help: "print results as FORMAT",
    },
    { name: "output", short: "o", value: "FILE", offers: "files", help: "write results to FILE, by its extension" },
    { name: "in-place", help: "replace the one input with the result" },
    { name: "stack", help: "print results numbered, as the prompt does" },
    { name: "quiet", short: "q", help: "print no results" },
  ],
  About: [
    { name: "help", short: "h", help: "show this help" },
    { name: "version", short: "V", help: "show the version" },
    { name: "completions", value: "SHELL", choices: SHELLS, help: "print completions for bash, zsh or fish" },
  ],
});

/** The command's own flags, and then the options of the formats, grouped by the formats that take them. */
export function flagGroups(formats: Formats): FlagGroups {
  const { About, ...groups } = ownGroups(formats);
  const taken = ["path", ...namesOf([About, ...Object.values(groups)].flat())];
  for (const option of formats.options()) {
    const takers = namesOf(formats.all.filter((format) => takes(format, option)));
    if (taken.includes(option.name)) {
      throw new XsError("name", `the format ${takers[0]} has an option ${option.name}, which xs itself has`);
    }
    const title = `For ${takers.join(", ")}`;
    groups[title] = [...(groups[title] ?? []), { ...option, help: option.summary }];
  }
  return { ...groups, About };
}

export function flagsFor(formats: Formats): Flag[] {
  return Object.values(flagGroups(formats)).flat();
}

function takes({ options = [] }: Format, { name }: FormatOption): boolean {
  return options.some((option) => option.name === name);
}

function namesOf(named: readonly { readonly name: string }[]): string[] {
  return named.map(({ name }) => name);
}

/** Those that there are without `-m`. */
export const FLAGS: readonly Flag[] = flagsFor(formatsWith([]));
