import { Dict, List, type Machine, type Module, nearestName, Sym, type XsError } from "@xs-lang/core";
import { Builtin, Literal } from "@xs-lang/core/internal";
import { locate, type Span } from "@xs-lang/parser";
import type { Op } from "../calling/code.js";
import type { Engine } from "../engine.js";
import type { CodeFrame } from "../frames/code-frame.js";
import { ResultCountError } from "../frames/results.js";
import { UnknownName } from "../state/scopes.js";
import {
  commaHint,
  commentHint,
  groupingHint,
  literalFor,
  quotingHint,
  syntaxHint,
  unmeantNameHint,
} from "./habits.js";
import { isBinder, isOperator, meaningOf, nameOf, neighbour } from "./tokens.js";
import { definedHint, suggestionFor } from "./word-hints.js";

/** A cause further out than this many frames is not worth a guess. */
export const FRAMES_SEARCHED = 32;
const VALUES_SEARCHED = 4;

/** Advice for an error that looks like one of the language's traps. `running` is outermost first. */
export function hintFor(error: XsError, running: readonly CodeFrame[], machine: Engine): string | undefined {
  const near = running.slice(-FRAMES_SEARCHED);
  const last = near.at(-1)?.op;
  const foreign = error.kind === "user" ? undefined : foreignTextHint(near, machine);
  if (foreign) return foreign;
  if (error instanceof UnknownName) {
    if (near.some(({ op }) => op && isBoundOnEarlierLine(error.unknown, op, machine))) {
      return "a newline does not end a statement; add `;`";
    }
    return (
      (last && unmeantNameHint(error.unknown, last, machine.variables)) ??
      columnNameHint(error.unknown, machine) ??
      meantNameHint(error.unknown, last, machine)
    );
  }
  const isMisuse = error.kind === "stack" || error.kind === "type" || error.kind === "syntax";
  const trap = isMisuse
    ? (splitSignHint(last, machine.modules) ?? prefixHint(last, machine) ?? symbolOperandHint(near, machine))
    : undefined;
  return trap ?? (last && builtinHint(error, last, machine));
}

/** Text that was never meant as code fails in any way at all, even in a function that it happens to call. */
function foreignTextHint(near: readonly CodeFrame[], { variables }: Machine): string | undefined {
  for (const { op } of near.slice(-2)) {
    const hint = op?.span && (quotingHint(op, variables) ?? commentHint(op, variables));
    if (hint) return hint;
  }
  return undefined;
}

function builtinHint(error: XsError, op: Op, engine: Engine): string | undefined {
  const fn = op.cell?.value;
  if (!(fn instanceof Builtin)) return undefined;
  if (error.kind === "syntax") return syntaxHint(op);
  // Otherwise the error comes from something that the word called.
  const isOwn = error.message.startsWith(`${fn.word.name} `) || error instanceof ResultCountError;
  return isOwn
    ? (commaHint(op) ?? definedHint(fn.word, error) ?? groupingHint(error, op, engine.loaded(fn)))
    : undefined;
}

/** For the name of a column of a table, or a key of a row, that is near the top of the stack. */
function columnNameHint(unknown: string, { stack }: Machine): string | undefined {
  for (let i = 0; i < Math.min(stack.depth, VALUES_SEARCHED); i++) {
    const value = stack.peek(i);
    const row = value instanceof List && value.length > 0 ? value.at(0) : value;
    if (row instanceof Dict && row.positionOf(unknown) >= 0) {
      return `write the column's name as "${unknown}"; it is a variable only in a table function, such as that of select`;
    }
  }
  return undefined;
}

/** A slip for one of the program's own names is likelier than a word of another language. */
function meantNameHint(unknown: string, op: Op | undefined, { variables, modules }: Machine): string | undefined {
  const nearest = nearestName(unknown, variables.names());
  const isOwn = nearest !== undefined && !(variables.lookup(nearest) instanceof Builtin);
  const word = op?.cell?.value;
  if (!isOwn && word instanceof Builtin && word.word.role?.is === "assign")
    return `${word.word.name} changes a variable that exists; : makes one`;
  const meant = isOwn ? nearest : (literalFor(unknown) ?? suggestionFor(unknown, modules) ?? nearest);
  return meant && `did you mean ${meant}?`;
}

function isBoundOnEarlierLine(name: string, { statement, span }: Op, { variables }: Machine): boolean {
  return statement.some(
    (node, i) =>
      nameOf(node) === name && isBinder(statement[i + 1], variables) && locate(node).line < locate(span as Span).line,
  );
}

/** Another language's operator of two different signs, such as `<=`, is two names in xs. */
function splitSignHint(op: Op | undefined, modules: readonly Module[]): string | undefined {
  const left = op?.cell && nameOf(neighbour(op, -1));
  if (!left) return undefined;
  const joined = `${left}${op.cell?.name}`;
  const hasLetters = joined.toLowerCase() !== joined.toUpperCase();
  const meant = hasLetters ? undefined : suggestionFor(joined, modules);
  return meant && `xs has no ${joined}; write ${meant}`;
}

/** An operator that other languages also put before a single value, as in `-x`. */
function prefixHint(op: Op | undefined, { modules, variables }: Machine): string | undefined {
  const name = op?.cell?.name;
  if (!op || !name || (op.hasLeft && !isOperator(neighbour(op, -1), variables))) return undefined;
  const meant = isOperator(neighbour(op, 0), variables) ? suggestionFor(`${name}x`, modules) : undefined;
  return meant && `${name} needs a value on its left; for ${name}x write ${meant}`;
}

function symbolOperandHint(running: readonly CodeFrame[], machine: Machine): string | undefined {
  for (let i = running.length - 1; i > 0; i--) {
    const { code, name } = running[i];
    const site = running[i - 1].op;
    const operand = name && code.fn instanceof Literal && code.fn.isOperator && site && nameOf(neighbour(site, -1));
    if (operand && mayHaveMet(operand, running[running.length - 1], machine))
      return `${name} gets the name on its left as the symbol \`${operand}; resolve it with \`..\``;
  }
  return undefined;
}

/** Whether the word that failed may have been given that symbol: by a variable beside it, or from the stack. */
function mayHaveMet(symbol: string, { op }: CodeFrame, { variables }: Machine): boolean {
  if (!op) return false;
  const values = op.statement.map((node) => meaningOf(node, variables));
  const isTacit = values.every((value) => value instanceof Builtin);
  return isTacit || values.some((value) => value instanceof Sym && value.name === symbol);
}
