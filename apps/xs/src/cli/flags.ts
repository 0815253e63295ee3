import { FORMATS, isReadable } from "@xs-lang/stdlib-data/internal";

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

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

export const FLAG_GROUPS: Readonly<Record<string, readonly Flag[]>> = {
  Running: [
    { name: "eval", short: "e", value: "PROGRAM", help: "run PROGRAM and print the values that it leaves" },
    { name: "each-line", short: "l", help: "run the program once for each item of the input" },
    {
      name: "module",
      short: "m",
      value: "SPEC",
      offers: "files",
      repeats: true,
      help: "load words from a package or a JavaScript file",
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
      choices: FORMATS.filter(isReadable),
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
    { name: "to", short: "t", value: "FORMAT", choices: FORMATS, help: "print results as FORMAT" },
    { name: "output", short: "o", value: "FILE", offers: "files", help: "write results to FILE, by its extension" },
    { name: "in-place", help: "replace the one input with the result" },
    { name: "indent", value: "N", offers: ["2", "4", "tab"], help: "indent JSON by N spaces, or by tab" },
    { name: "stack", help: "print results numbered, as the prompt does" },
    { name: "quiet", short: "q", help: "print no results" },
  ],
  "CSV and TSV": [
    {
      name: "delimiter",
      value: "CHAR",
      offers: ["tab", "spaces"],
      help: "the character between cells, or tab or spaces",
    },
    { name: "quote", value: "CHAR", offers: ["none"], help: "the character around cells, or none" },
    { name: "escape", value: "CHAR", help: "the character that protects a quote or a delimiter" },
    { name: "comment", value: "CHAR", help: "ignore lines that start with CHAR" },
    { name: "decimal", value: "MARK", choices: [".", ","], help: "the decimal mark in numbers" },
    { name: "no-header", help: "the first row is data" },
    { name: "skip", value: "N", help: "ignore the first N lines" },
    { name: "ragged", help: "allow rows with too few or too many cells" },
    { name: "null", value: "A,B", help: "the cells that mean null, in every column" },
    { name: "text", value: "A,B", help: "keep these columns as text, or * for all" },
    { name: "raw-cells", help: "do not guard text that looks like a formula" },
  ],
  About: [
    { name: "help", short: "h", help: "show this help" },
    { name: "version", short: "V", help: "show the version" },
    { name: "completions", value: "SHELL", choices: SHELLS, help: "print completions for bash, zsh or fish" },
  ],
};

export const FLAGS: readonly Flag[] = Object.values(FLAG_GROUPS).flat();
