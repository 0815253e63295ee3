// Advice for errors that come from writing xs as another language is written.
// This may run with the JavaScript stack nearly full, so it uses no patterns.

import type { Variables, XsError } from "@xs-lang/core";
import { locate, type Node, type Span, type Statement } from "@xs-lang/parser";
import type { Op } from "../calling/code.js";
import type { LoadedWord } from "../calling/loaded-word.js";
import { isBinder, isOperator, nameOf, neighbour, touch } from "./tokens.js";

/** What starts a comment in other languages. */
const COMMENT_SIGNS: readonly string[] = ["#", "//", "--"];

/** What joins the words of a name in other languages. */
const NAME_JOINER = "_";

/** How xs writes the constants that other languages name. */
const LITERALS: Readonly<Record<string, string>> = { false: "0b", nil: "0n", none: "0n", null: "0n", true: "1b" };

export function literalFor(name: string): string | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(LITERALS, key) ? LITERALS[key] : undefined;
}

/** For an unknown name that was not meant as a variable of its own. `op` is the token that looked it up. */
export function unmeantNameHint(name: string, op: Op, variables: Variables): string | undefined {
  const left = neighbour(op, -1);
  if (left?.kind === "symbol" && left.name === name) {
    return `a symbol on an operator's left is looked up; write (\`${name}) for the symbol, or "${name}" for a key`;
  }
  const isBinding = op.cell?.name === NAME_JOINER && nameOf(left) === name && isBinder(neighbour(op, 2), variables);
  return isBinding ? `a name has only letters and digits; ${NAME_JOINER} is an operator` : undefined;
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
export function groupingHint({ kind }: XsError, op: Op, loaded: LoadedWord): string | undefined {
  if (kind !== "type" || neighbour(op, 1)?.kind !== "function") return undefined;
  const { parameters } = loaded.signature();
  const types = parameters[loaded.isOperator ? 1 : 0]?.types ?? ["F"];
  // Among several arguments, one that may be anything is not the likely fault.
  const mayBeMeant =
    types.includes("F") || (types.includes("any") && parameters.some(({ types }) => !types.includes("any")));
  if (mayBeMeant) return undefined;
  return "( ) makes a function, which is called only on an operator's left; leave them out here, or write ( … ).";
}

function isClosedLater({ statement }: Op): boolean {
  const last = statement.at(-1);
  return last?.source.text.includes("]", last.end) ?? false;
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

/** For an error of an operator with such a list on its left, or of a word with one on its right. */
export function commaHint({ statement, span }: Op): string | undefined {
  const at = statement.indexOf(span as Node);
  const start = statement.findLastIndex((node, i) => i < at && nameOf(node) === "[");
  const isAfterList = start >= 0 && nameOf(statement[at - 1]) === "]";
  const comma = commaBetweenItems(isAfterList ? statement.slice(start, at) : statement.slice(at));
  return comma && (isAfterList || comma === statement[at + 3]) ? COMMA_HINT : undefined;
}

/** For any error in a statement with text between single quotes. */
export function quotingHint({ statement }: Op, variables: Variables): string | undefined {
  if (!statement.some((node) => nameOf(node) === "'")) return undefined;
  const isQuote = (i: number): boolean => nameOf(statement[i]) === "'";
  const isInside = (i: number, outside: number): boolean => {
    const [left, right] = outside < i ? [outside, i] : [i, outside];
    const node = statement[outside];
    return touch(statement[left], statement[right]) && !isOperator(node, variables) && !isBracket(node);
  };
  const opening = statement.findIndex((_, i) => isQuote(i) && !isInside(i, i - 1) && isInside(i, i + 1));
  const isClosed = statement.some((_, i) => i > opening && isQuote(i) && isInside(i, i - 1) && !isInside(i, i + 1));
  return opening >= 0 && isClosed
    ? "strings take double quotes; in a shell, put the program in single ones"
    : undefined;
}

/** For any error after another language's sign for a comment, where that sign has no value on its left. */
export function commentHint({ statement, span }: Op, variables: Variables): string | undefined {
  const lineOf = (place: Span): number => locate(place).line;
  const sign = statement.findLast((node, i) => {
    const name = nameOf(node) ?? "";
    if (!COMMENT_SIGNS.includes(name) || node.start > (span as Span).start) return false;
    if (variables.lookup(name) === undefined) return true;
    const left = statement[i - 1];
    if (touch(left, node) || touch(node, statement[i + 1]) || i + 1 === statement.length) return false;
    return !left || isOperator(left, variables) || lineOf(left) < lineOf(node);
  });
  return sign && lineOf(sign) === lineOf(span as Span) ? `a comment starts with !, not ${nameOf(sign)}` : undefined;
}

function isBracket(node: Node): boolean {
  return nameOf(node) === "[" || nameOf(node) === "]";
}
