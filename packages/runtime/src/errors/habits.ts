// Advice for errors that come from writing xs as another language is written.
// This may run with the JavaScript stack nearly full, so it uses no patterns.

import type { XsError } from "@xs-lang/core";
import type { Node, Statement } from "@xs-lang/parser";
import type { Op } from "../calling/code.js";

/** How xs writes the constants that other languages name. */
const LITERALS: Readonly<Record<string, string>> = { false: "0b", nil: "0n", null: "0n", true: "1b" };

export function literalFor(name: string): string | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(LITERALS, key) ? LITERALS[key] : undefined;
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

/** For a syntax error at `op`. */
export function syntaxHint(op: Op): string | undefined {
  const name = op.cell?.name;
  if (name === "[" && isClosedLater(op)) return "a ; or a comment ends the statement, so a list cannot hold one";
  if (name !== "." || op.hasLeft) return undefined;
  const isFraction = neighbour(op, 1)?.kind === "integer";
  return isFraction ? "a real starts with a digit, as in 0.5" : "write the function first, as in f.";
}

/** For an error of the word at `op`, whose argument may be in brackets that were meant to group. */
export function groupingHint({ kind, message }: XsError, op: Op): string | undefined {
  if (kind !== "type" || neighbour(op, 1)?.kind !== "function") return undefined;
  if (!message.includes("not a function") && !message.includes("and a function")) return undefined;
  return "( ) makes a function, which is called only on an operator's left; leave them out here, or write ( … ).";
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

export const COMMA_HINT = 'spaces separate the items of a list, as in ["a" "b"]';

/** The first comma of a list that is written as in `[1, 2, 3]`. */
export function commaBetweenItems(statement: Statement): Node | undefined {
  const isLiteral = (node: Node | undefined): boolean =>
    node !== undefined && node.kind !== "name" && !("statements" in node);
  for (let start = 0; start < statement.length; start++) {
    if (nameOf(statement[start]) !== "[") continue;
    let last = start + 1;
    while (isLiteral(statement[last]) && nameOf(statement[last + 1]) === ",") last += 2;
    if (last > start + 1 && isLiteral(statement[last]) && nameOf(statement[last + 1]) === "]")
      return statement[start + 2];
  }
  return undefined;
}
