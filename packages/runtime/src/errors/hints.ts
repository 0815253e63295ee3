import { type Machine, type Module, nearestName, type XsError } from "@xs-lang/core";
import { Builtin, Literal } from "@xs-lang/core/internal";
import { locate, type Span } from "@xs-lang/parser";
import type { Op } from "../calling/code.js";
import type { CodeFrame } from "../frames/code-frame.js";
import { ResultCountError } from "../frames/results.js";
import { UnknownName } from "../state/scopes.js";
import { groupingHint, literalFor, nameOf, neighbour, syntaxHint, unmeantNameHint } from "./habits.js";
import { definedHint, suggestionFor } from "./word-hints.js";

/** A cause further out than this many frames is not worth a guess. */
export const FRAMES_SEARCHED = 32;

/** Advice for an error that looks like one of the language's traps. `running` is outermost first. */
export function hintFor(error: XsError, running: readonly CodeFrame[], machine: Machine): string | undefined {
  const near = running.slice(-FRAMES_SEARCHED);
  const last = near.at(-1)?.op;
  if (error instanceof UnknownName) {
    if (near.some(({ op }) => op && isBoundOnEarlierLine(error.unknown, op))) {
      return "a newline does not end a statement; add `;`";
    }
    return (last && unmeantNameHint(error.unknown, last)) ?? meantNameHint(error.unknown, machine);
  }
  const isMisuse = error.kind === "stack" || error.kind === "type";
  const trap = isMisuse ? (splitSignHint(last, machine.modules) ?? symbolOperandHint(error, near)) : undefined;
  return trap ?? (last && builtinHint(error, last));
}

function builtinHint(error: XsError, op: Op): string | undefined {
  const fn = op.cell?.value;
  if (!(fn instanceof Builtin)) return undefined;
  if (error.kind === "syntax") return syntaxHint(op);
  // Otherwise the error comes from something that the word called.
  const isOwn = error.message.startsWith(`${fn.word.name} `) || error instanceof ResultCountError;
  return isOwn ? (definedHint(fn.word, error) ?? groupingHint(error, op)) : undefined;
}

/** A slip for one of the program's own names is likelier than a word of another language. */
function meantNameHint(unknown: string, { variables, modules }: Machine): string | undefined {
  const nearest = nearestName(unknown, variables.names());
  const isOwn = nearest !== undefined && !(variables.lookup(nearest) instanceof Builtin);
  const meant = isOwn ? nearest : (literalFor(unknown) ?? suggestionFor(unknown, modules) ?? nearest);
  return meant && `did you mean ${meant}?`;
}

function isBoundOnEarlierLine(name: string, { statement, span }: Op): boolean {
  return statement.some(
    (node, i) =>
      nameOf(node) === name &&
      [":", "~", "def"].includes(nameOf(statement[i + 1]) ?? "") &&
      locate(node).line < locate(span as Span).line,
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

function symbolOperandHint(error: XsError, running: readonly CodeFrame[]): string | undefined {
  if (!error.message.includes("a symbol")) return undefined;
  for (let i = running.length - 1; i > 0; i--) {
    const { code, name } = running[i];
    const site = running[i - 1].op;
    const operand = name && code.fn instanceof Literal && code.fn.isOperator && site && nameOf(neighbour(site, -1));
    if (operand) return `${name} gets the name on its left as the symbol \`${operand}; resolve it with \`..\``;
  }
  return undefined;
}
