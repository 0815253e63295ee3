// Advice for errors that come from writing xs as another language is written.
// This may run with the JavaScript stack nearly full, so it uses no patterns.

import type { XsError } from "@xs-lang/core";
import type { Node } from "@xs-lang/parser";
import type { Op } from "../calling/code.js";

/** What xs has for a word that other languages share. */
const SPELLINGS: Readonly<Record<string, string>> = {
  and: "&&",
  echo: "puts",
  false: "0b",
  fold: "/",
  int: "`Z of",
  join: "sv",
  length: "len",
  log: "ln",
  mean: "avg",
  nil: "0n",
  null: "0n",
  or: "||",
  pow: "**",
  print: "puts",
  quit: "exit 0",
  range: "til",
  reduce: "/",
  reverse: "rev",
  sorted: "asc",
  str: "`S of",
  true: "1b",
  unique: "uniq",
  values: "vals",
  while: "do",
};

export function usualSpelling(name: string): string | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(SPELLINGS, key) ? SPELLINGS[key] : undefined;
}

/** For an unknown name that was not meant as a variable of its own. `op` is the token that looked it up. */
export function unmeantNameHint(name: string, op: Op): string | undefined {
  const left = neighbour(op, -1);
  if (left?.kind === "symbol" && left.name === name) {
    return `a symbol on an operator's left is looked up; write (\`${name}) for the symbol, or "${name}" for a key`;
  }
  const isBinding = op.cell?.name === "_" && nameOf(left) === name && nameOf(neighbour(op, 2)) === ":";
  return isBinding ? "a name has only letters and digits; _ is an operator" : undefined;
}

/** For an error of the word that `op` names. */
export function habitHint({ kind, message }: XsError, op: Op): string | undefined {
  const name = op.cell?.name;
  const right = neighbour(op, 1);
  const says = (...phrases: string[]): boolean => phrases.some((phrase) => message.includes(phrase));
  if (kind === "syntax") {
    if (name === "[" && isClosedLater(op)) return "a ; or a comment ends the statement, so a list cannot hold one";
    if (name !== "." || op.hasLeft) return undefined;
    return right?.kind === "integer" ? "a real starts with a digit, as in 0.5" : "write the function first, as in f.";
  }
  if (name === "help") return "name the word with a backtick, as in help `sum; words lists them all";
  if (kind !== "type" || name === undefined || !message.startsWith(`${name} `)) return undefined;
  if (right?.kind === "function" && says("not a function", "and a function")) {
    return "( ) makes a function, which is called only on an operator's left; leave them out here, or write ( … ).";
  }
  if (name === "@" && says("for xs, not an integer", "an index, not a dictionary")) {
    return "the index or key goes on the left, as in 0@xs";
  }
  if (name === "/" && says("not an integer", "not a real")) return "/ folds a list; divide with %";
  if (says("for test, not a list")) return "any or every makes one boolean of a list, and == compares whole values";
  if (name === "+" && says("a string and a string")) return ", joins strings";
  if (name === "sum" && says("a string") && says("cannot add")) return "`R of reads numbers from text";
  return undefined;
}

function isClosedLater({ statement }: Op): boolean {
  const last = statement.at(-1);
  return last?.source.text.includes("]", last.end) ?? false;
}

/** The token so many places to the right of an op's own, as written. */
export function neighbour({ statement, span }: Op, offset: number): Node | undefined {
  return statement[statement.indexOf(span as Node) + offset];
}

export function nameOf(node: Node | undefined): string | undefined {
  return node?.kind === "name" ? node.name : undefined;
}
