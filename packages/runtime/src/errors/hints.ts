import type { Variables, XsError } from "@xs-lang/core";
import { Builtin, Literal } from "@xs-lang/core/internal";
import { locate, type Span } from "@xs-lang/parser";
import type { Op } from "../calling/code.js";
import type { CodeFrame } from "../frames/code-frame.js";
import { UnknownName } from "../state/scopes.js";
import { habitHint, nameOf, neighbour, unmeantNameHint, usualSpelling } from "./habits.js";
import { nearestName } from "./nearest-name.js";

/** A cause further out than this many frames is not worth a guess. */
const FRAMES_SEARCHED = 32;
const COMPARISONS: Readonly<Record<string, string>> = { "<": "lq", ">": "gq" };

/** Advice for an error that looks like one of the language's traps. `running` is outermost first. */
export function hintFor(error: XsError, running: readonly CodeFrame[], variables: Variables): string | undefined {
  const near = running.slice(-FRAMES_SEARCHED);
  const last = near.at(-1)?.op;
  if (error instanceof UnknownName) {
    if (near.some(({ op }) => op && isBoundOnEarlierLine(error.unknown, op))) {
      return "a newline does not end a statement; add `;`";
    }
    return (last && unmeantNameHint(error.unknown, last)) ?? spellingHint(error.unknown, variables);
  }
  const habit = (): string | undefined => (last?.cell?.value instanceof Builtin ? habitHint(error, last) : undefined);
  if (error.kind === "syntax") return habit();
  if (error.kind !== "stack" && error.kind !== "type") return undefined;
  return comparisonHint(last) ?? symbolOperandHint(error, near) ?? habit();
}

/** A slip for one of the program's own names is likelier than a word of another language. */
function spellingHint(unknown: string, variables: Variables): string | undefined {
  const nearest = nearestName(unknown, variables.names());
  const isOwn = nearest !== undefined && !(variables.lookup(nearest) instanceof Builtin);
  const meant = isOwn ? nearest : (usualSpelling(unknown) ?? nearest);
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

function comparisonHint(op: Op | undefined): string | undefined {
  const left = op?.cell?.name === "=" ? nameOf(neighbour(op, -1)) : undefined;
  return left && Object.hasOwn(COMPARISONS, left) ? `xs has no ${left}=; write ${COMPARISONS[left]}` : undefined;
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
