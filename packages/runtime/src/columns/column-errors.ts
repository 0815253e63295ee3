// This may run with the JavaScript stack nearly full, so it uses no patterns.

import { Fn, nearestName, type Variables, type XsError } from "@xs-lang/core";
import type { Node, Statement } from "@xs-lang/parser";
import { isOperator, nameOf } from "../errors/tokens.js";
import { UnknownName } from "../state/scopes.js";
import { statementsIn } from "./column-names.js";

const LISTED_COLUMNS = 12;

/** A table function that has failed. */
export interface Circumstances {
  readonly fn: Fn;
  /** The variables that stood for columns. */
  readonly names: readonly string[];
  /** Where the group starts, if it ran on one. */
  readonly firstRow: number | undefined;
}

/** Adds what the columns have to do with an error. `variables` are those outside the table function. */
export function adviseOnColumns(error: XsError, { fn, names, firstRow }: Circumstances, variables: Variables): XsError {
  const statements = [...statementsIn(fn)];
  if (error instanceof UnknownName) {
    error.hint = unknownNameHint(error, statements, names);
  } else if (["stack", "type", "length", "domain", "syntax"].includes(error.kind)) {
    const hiding = hidingHint(statements, names, variables);
    if (hiding) error.hint = hiding;
    else sayWhere(error, statements, { names, firstRow }, variables);
  }
  return error;
}

function unknownNameHint(
  { unknown, hint, span }: UnknownName,
  statements: Statement[],
  names: readonly string[],
): string | undefined {
  const isGuess = hint === undefined || hint.startsWith("did you mean");
  if (!isGuess) return hint;
  const nearest = nearestName(unknown, names);
  if (nearest) return `did you mean ${nearest}?`;
  if (names.length === 0) return hint;
  const [last, beforeLast] = [-1, -2].map((at) => statements.find((nodes) => nodes.includes(span as Node))?.at(at));
  const guess =
    hint ?? (last === span && nameOf(beforeLast) === "=" ? `did you mean the text "${unknown}"?` : undefined);
  const listed = `${names.slice(0, LISTED_COLUMNS).join(", ")}${names.length > LISTED_COLUMNS ? ", …" : ""}`;
  return `${guess ? `${guess} ` : ""}the columns are ${listed}`;
}

function hidingHint(statements: Statement[], names: readonly string[], variables: Variables): string | undefined {
  const hides = (name: string): boolean => statements.some((statement) => isUsedAsWord(name, statement, variables));
  const column = names.find(hides);
  if (column) return `the column ${column} hides the word ${column} here; rename the column to use the word`;
  const result = namesBoundIn(statements).find(hides);
  return (
    result &&
    `the result ${result} hides the word ${result} from the statements after it; give it another name, or put it last`
  );
}

/** As in `max v`: a value follows it, where after a column there would be an operator. */
function isUsedAsWord(name: string, statement: Statement, variables: Variables): boolean {
  const isValue = (node: Node | undefined): boolean => !!node && !isOperator(node, variables) && nameOf(node) !== "]";
  if (!(variables.lookup(name) instanceof Fn)) return false;
  return statement.some((node, i) => nameOf(node) === name && isValue(statement[i + 1]));
}

/** A result hides a word from the statements after its own. */
function namesBoundIn(statements: readonly Statement[]): string[] {
  return statements.flatMap(([first, second], i) => {
    const name = nameOf(second) === ":" ? nameOf(first) : undefined;
    const isUsedLater = statements.slice(i + 1).some((later) => later.some((node) => nameOf(node) === name));
    return name && isUsedLater ? [name] : [];
  });
}

/** Adds the columns that are operands of the token that failed, and the group. */
function sayWhere(
  error: XsError,
  statements: Statement[],
  { names, firstRow }: Omit<Circumstances, "fn">,
  variables: Variables,
): void {
  const { span } = error;
  const statement = statements.find((nodes) => nodes.includes(span as Node)) ?? [];
  const at = statement.indexOf(span as Node);
  const isWhole = (i: number): boolean =>
    !isOperator(statement[i], variables) && !isOperator(statement[i + 1], variables);
  const places = [
    ...(isOperator(statement[at], variables) ? [at - 1] : []),
    ...(isWhole(at + 1) ? [at + 1, at + 2].filter(isWhole) : []),
  ];
  const beside = new Set(places.map((i) => nameOf(statement[i])));
  const columns = names.filter((name) => beside.has(name));
  const parts = [
    ...(columns.length > 0 ? [`${columns.length > 1 ? "columns" : "column"} ${columns.join(" and ")}`] : []),
    ...(firstRow === undefined ? [] : [`the group that starts at row ${firstRow + 1}`]),
  ];
  if (parts.length > 0) error.message += ` (${parts.join(", in ")})`;
  const earlier = statements.slice(0, Math.max(0, statements.indexOf(statement)));
  const replaced = columns.find((name) =>
    earlier.some(([first, second]) => nameOf(first) === name && nameOf(second) === ":"),
  );
  if (replaced)
    error.hint ??= `${replaced} is now what was bound to it above; give that result another name, or put it last`;
}
