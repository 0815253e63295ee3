// Reading the tokens around a failure, as they were written.
import { Fn, type Value, type Variables } from "@xs-lang/core";
import { Builtin } from "@xs-lang/core/internal";
import type { Node } from "@xs-lang/parser";
import type { Op } from "../calling/code.js";

/** The token so many places to the right of an op's own, as written. */
export function neighbour({ statement, span }: Op, offset: number): Node | undefined {
  return statement[statement.indexOf(span as Node) + offset];
}

export function nameOf(node: Node | undefined): string | undefined {
  return node?.kind === "name" ? node.name : undefined;
}

/** What a token holds, if it is a name. */
export function meaningOf(node: Node | undefined, variables: Variables): Value | undefined {
  return node?.kind === "name" ? variables.lookup(node.name) : undefined;
}

export function isOperator(node: Node | undefined, variables: Variables): boolean {
  const value = meaningOf(node, variables);
  return value instanceof Fn && value.isOperator;
}

/** Whether it is a word that gives a meaning to the name on its left. */
export function isBinder(node: Node | undefined, variables: Variables): boolean {
  const value = meaningOf(node, variables);
  const word = value instanceof Builtin ? value.word : undefined;
  return word?.left === "name" && word.effects === "machine" && word.role?.is !== "assign";
}

/** Whether no space stands between two tokens. */
export function touch(left: Node | undefined, right: Node | undefined): boolean {
  return left !== undefined && left.end === right?.start;
}
