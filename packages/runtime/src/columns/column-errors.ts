// This may run with the JavaScript stack nearly full, so it uses no patterns.
import { Fn, nearestName, type Variables, type XsError } from "@xs-lang/core";
import type { Node, Statement } from "@xs-lang/parser";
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
  if (error instanceof UnknownName) {
    const nearest = nearestName(error.unknown, names);
    const listed = `${names.slice(0, LISTED_COLUMNS).join(", ")}${names.length > LISTED_COLUMNS ? ", …" : ""}`;
    if (nearest) error.hint = `did you mean ${nearest}?`;
    else if (names.length > 0) error.hint = `${error.hint ? `${error.hint} ` : ""}the columns are ${listed}`;
  } else if (["stack", "type", "length", "domain", "syntax"].includes(error.kind)) {
    const statements = [...statementsIn(fn)];
    const hidden = [...names, ...namesBoundIn(statements)].find((name) =>
      statements.some((statement) => isUsedAsWord(name, statement, variables)),
    );
    if (hidden) error.hint = `the column ${hidden} hides the word ${hidden} here; rename the column to use the word`;
    else error.message += whereIn(error, statements, { names, firstRow }, variables);
  }
  return error;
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

/** The columns that are operands of the token that failed, and the group. */
function whereIn(
  { span }: XsError,
  statements: Statement[],
  { names, firstRow }: Omit<Circumstances, "fn">,
  variables: Variables,
): string {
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
  return parts.length > 0 ? ` (${parts.join(", in ")})` : "";
}

function isOperator(node: Node | undefined, variables: Variables): boolean {
  const value = node?.kind === "name" ? variables.lookup(node.name) : undefined;
  return value instanceof Fn && value.isOperator;
}

function nameOf(node: Node | undefined): string | undefined {
  return node?.kind === "name" ? node.name : undefined;
}
