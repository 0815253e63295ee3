// What can be told of a table function from how it is written.

import { type Fn, type Note, note } from "@xs-lang/core";
import { Builtin, type ColumnTokens, Literal, withColumnTokens } from "@xs-lang/core/internal";
import type { Node, Span, Statement } from "@xs-lang/parser";
import type { Engine } from "../engine.js";
import { COMMA_HINT, commaBetweenItems } from "./habits.js";
import { nameOf } from "./tokens.js";

interface Reading {
  readonly tokens: ColumnTokens;
  readonly slips: readonly Pick<Note, "message" | "hint" | "span">[];
}

const readings = new WeakMap<Fn, Reading>();

/** Runs `work`, which calls the table function, so that its habits from other languages earn notes. */
export function withColumnNotes<Result>(fn: Fn, engine: Engine, work: () => Result): Result {
  const reading = readings.get(fn) ?? read(fn, engine);
  readings.set(fn, reading);
  for (const { message, hint, span } of reading.slips) note(message, { hint, span });
  return withColumnTokens(reading.tokens, work);
}

function read(fn: Fn, engine: Engine): Reading {
  const statements = statementsOnColumns(fn, engine);
  const tokens = new Map<string, Span[]>();
  for (const node of statements.flat()) {
    if (node.kind !== "name") continue;
    if (!tokens.has(node.name)) tokens.set(node.name, []);
    tokens.get(node.name)?.push(node);
  }
  return { tokens, slips: statements.flatMap((statement) => slipsIn(statement, engine)) };
}

/** The function's own statements, and those in brackets that only group. */
function statementsOnColumns(fn: Fn, engine: Engine): Statement[] {
  const statements = fn instanceof Literal ? [...fn.block.statements] : [];
  for (const statement of statements) {
    for (const [i, node] of statement.entries()) {
      if (node.kind !== "function") continue;
      const next = builtinAt(statement[i + 1], engine);
      const groups = next?.isOperator && (engine.leftMode(next) === "value" || next.word.role?.is === "apply");
      if (groups) for (const inner of node.statements) statements.push(inner);
    }
  }
  return statements;
}

function slipsIn(statement: Statement, engine: Engine): Reading["slips"] {
  const comma = commaBetweenItems(statement);
  if (comma) return [{ message: "this , joins two items into one", hint: COMMA_HINT, span: comma }];
  const chained = statement.find((node, i) => isOrdering(node, engine) && isOrdering(statement[i + 2], engine));
  const message = "comparisons do not chain, so this one compares with the booleans from the next";
  return chained ? [{ message, hint: "join two comparisons, as in (1<n)&&n<4", span: chained }] : [];
}

/** In a table function, these are the comparisons that are false for null. */
function isOrdering(node: Node | undefined, engine: Engine): boolean {
  const kernel = builtinAt(node, engine)?.word.run.kernel;
  return kernel?.gives === "B" && kernel.nulls === "false";
}

function builtinAt(node: Node | undefined, { variables }: Engine): Builtin | undefined {
  const name = nameOf(node);
  const value = name === undefined ? undefined : variables.lookup(name);
  return value instanceof Builtin ? value : undefined;
}
