import { Dict, type Value } from "@xs-lang/core";
import { isName, type Token, tokenize } from "@xs-lang/lexer";
import type { NameHelp } from "../session/help.js";
import type { Holdings } from "../session/holdings.js";
import { cachedSummary } from "../session/stack-view.js";
import { printable } from "../text/width.js";
import { gridOf } from "../values/grid.js";
import {
  type Columns,
  columnCandidates,
  columnPrefix,
  comparedColumn,
  fitsInString,
  valueCandidates,
} from "./column-completion.js";

/** One way to go on. */
export interface Candidate {
  /** What replaces the text being completed. */
  readonly text: string;
  readonly label: string;
  /** A signature, or a glimpse of the value. */
  readonly detail: string;
}

/** The candidates for the text from `start` up to the cursor. */
export interface Completion {
  readonly start: number;
  readonly candidates: readonly Candidate[];
}

/** The names in a folder, with `/` after those of folders. */
export type ListFolder = (path: string) => readonly string[];

interface Sources {
  /** Variables first. */
  readonly names: readonly NameHelp[];
  /** What the statements before the cursor's leave. */
  readonly holdings: Holdings;
  /** Those of the table function that the cursor is in. */
  readonly columns: Columns;
  readonly listFolder: ListFolder | undefined;
}

const MOST_CANDIDATES = 1000;
const MOST_KEYS = 100_000;
const VALUES_SEARCHED = 24;

export function complete(text: string, cursor: number, sources: Sources): Completion {
  const { columns } = sources;
  const tokens = tokenize(text);
  const token = tokens.find(({ start, end }) => start < cursor && cursor <= end);
  const keys = (prefix: string): Candidate[] => {
    const found = keysFor(prefix, tokens, sources.holdings);
    if (found.length > 0 || !prefix.startsWith("-")) return found;
    // A minus before a column's name sorts it downwards.
    return keysFor(prefix.slice(1), tokens, sources.holdings).map((key) => ({ ...key, text: `-${key.text}` }));
  };
  const typed = token ? text.slice(token.start, cursor) : "";
  const offer = (prefix: string, candidates: Candidate[]): Completion => ({
    start: cursor - prefix.length,
    candidates: candidates.slice(0, MOST_CANDIDATES),
  });

  if (token?.kind === "comment") return offer("", []);
  if (token?.kind === "unterminated" || (token?.kind === "string" && cursor < token.end)) {
    const prefix = typed.slice(1);
    const column = comparedColumn(text, tokens, token.start, columns);
    const found = column
      ? valueCandidates(prefix, column)
      : wantsPath(tokens, token, sources.names)
        ? []
        : keys(prefix);
    // A quote typed before other strings pairs with one of theirs, which leaves the last one open instead.
    const quote = tokens.at(-1)?.kind === "unterminated" ? '"' : "";
    const closed = found.map((key) => ({ ...key, text: key.text + quote }));
    return offer(prefix, closed.length > 0 || column ? closed : pathsFor(prefix, quote, sources.listFolder));
  }
  if (typed.startsWith("`")) {
    const prefix = typed.slice(1);
    const found = [...keys(prefix).filter((key) => isName(key.text)), ...namesFor(prefix, sources.names)];
    return offer(prefix, distinct(found));
  }
  if (columns.size > 0) {
    const prefix = columnPrefix(text, tokens, cursor);
    const column = prefix === "" ? comparedColumn(text, tokens, cursor, columns) : undefined;
    const values = column ? valueCandidates("", column).map(quoted) : [];
    if (values.length > 0) return offer("", values);
    const names = namesFor(prefix, sources.names);
    const found = columnCandidates(prefix, columns, sources.holdings.digits);
    // Columns are what is mostly meant here. One that matches only in another case gives way to a word, though.
    if (found.length > 0 && found[0].text.startsWith(prefix)) return offer(prefix, found);
    return offer(prefix, names.length > 0 ? names : found);
  }
  const prefix = token?.kind === "name" && /^\p{L}/u.test(typed) ? typed : "";
  const strings = keys(prefix).map(quoted);
  const names = namesFor(prefix, sources.names);
  return offer(prefix, prefix === "" ? [...strings, ...names] : [...names, ...strings]);
}

function quoted({ text, label, detail }: Candidate): Candidate {
  return { text: `"${text}"`, label: `"${label}"`, detail };
}

function namesFor(prefix: string, names: readonly NameHelp[]): Candidate[] {
  const rank = ({ name, module }: NameHelp): number => (module === undefined ? 0 : /^\p{L}/u.test(name) ? 1 : 2);
  const found = names
    .filter(({ name }) => name.startsWith(prefix) && isName(name))
    .sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
  return distinct(found.map(({ name, signature }) => ({ text: name, label: printable(name), detail: signature })));
}

/** The keys of what is near the top of the stack, and of the variables that the line names. */
function keysFor(prefix: string, tokens: readonly Token[], { stack, variables, digits }: Holdings): Candidate[] {
  const named = tokens.flatMap(({ text }) => variables.get(text) ?? []);
  const found: Candidate[] = [];
  for (const value of [...named, ...stack.slice(-VALUES_SEARCHED).reverse()]) {
    for (const [key, example] of entriesOf(value)) {
      if (found.length === MOST_CANDIDATES) break;
      if (typeof key !== "string" || !key.startsWith(prefix) || !fitsInString(key)) continue;
      found.push({ text: key, label: printable(key), detail: cachedSummary(example, digits).text });
    }
  }
  return distinct(found);
}

/** A dictionary's entries, or a table's columns, each with its first cell. */
function* entriesOf(value: Value): Iterable<readonly [key: Value, example: Value]> {
  if (value instanceof Dict) {
    for (let i = 0; i < Math.min(value.size, MOST_KEYS); i++) yield [value.keyAt(i), value.values.at(i)];
    return;
  }
  const grid = gridOf(value, 100);
  if (grid?.kind !== "table") return;
  for (let i = 0; i < grid.columns; i++) yield [grid.columnName(i), grid.rows > 0 ? (grid.cell(0, i) ?? null) : null];
}

function pathsFor(prefix: string, quote: string, listFolder: ListFolder | undefined): Candidate[] {
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  const start = prefix.slice(folder.length);
  return (listFolder?.(folder || ".") ?? [])
    .filter((name) => name.startsWith(start) && (start !== "" || !name.startsWith(".")) && fitsInString(name))
    .sort()
    .map((name) => ({ text: folder + name + (name.endsWith("/") ? "" : quote), label: printable(name), detail: "" }));
}

/** Whether the word before a string takes a file, going by its signature. */
function wantsPath(tokens: readonly Token[], string: Token, names: readonly NameHelp[]): boolean {
  const before = tokens.findLast(({ kind, end }) => end <= string.start && kind !== "whitespace");
  return /\b(path|source|target):S/.test(names.find(({ name }) => name === before?.text)?.signature ?? "");
}

function distinct(candidates: readonly Candidate[]): Candidate[] {
  const seen = new Set<string>();
  return candidates.filter(({ text }) => !seen.has(text) && seen.add(text));
}
