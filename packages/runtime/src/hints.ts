import type { Variables, XsError } from "@xs-lang/core";
import { Literal } from "@xs-lang/core/internal";
import { locate, type Node, type Span } from "@xs-lang/parser";
import type { Op } from "./code.js";
import type { CodeFrame } from "./frames/code-frame.js";
import { nearestName } from "./nearest-name.js";
import { UnknownName } from "./scopes.js";

/** A cause further out than this many frames is not worth a guess. */
const FRAMES_SEARCHED = 32;
const COMPARISONS: Readonly<Record<string, string>> = { "<": "lq", ">": "gq" };

/** Advice for an error that looks like one of the language's traps. `running` is outermost first. */
export function hintFor(error: XsError, running: readonly CodeFrame[], variables: Variables): string | undefined {
  const near = running.slice(-FRAMES_SEARCHED);
  if (error instanceof UnknownName) {
    if (near.some(({ op }) => op && isBoundOnEarlierLine(error.unknown, op))) {
      return "a newline does not end a statement; add `;`";
    }
    const nearest = nearestName(error.unknown, variables.names());
    return nearest && `did you mean ${nearest}?`;
  }
  if (error.kind !== "stack" && error.kind !== "type") return undefined;
  return comparisonHint(near.at(-1)?.op) ?? symbolOperandHint(error, near);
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
  const left = op?.cell?.name === "=" ? nameOf(leftOf(op)) : undefined;
  return left && Object.hasOwn(COMPARISONS, left) ? `xs has no ${left}=; write ${COMPARISONS[left]}` : undefined;
}

function symbolOperandHint(error: XsError, running: readonly CodeFrame[]): string | undefined {
  if (!error.message.includes("a symbol")) return undefined;
  for (let i = running.length - 1; i > 0; i--) {
    const { code, name } = running[i];
    const site = running[i - 1].op;
    const operand = name && code.fn instanceof Literal && code.fn.isOperator && site && nameOf(leftOf(site));
    if (operand) return `${name} gets the name on its left as the symbol \`${operand}; resolve it with \`..\``;
  }
  return undefined;
}

function leftOf({ statement, span }: Op): Node | undefined {
  return statement[statement.indexOf(span as Node) - 1];
}

function nameOf(node: Node | undefined): string | undefined {
  return node?.kind === "name" ? node.name : undefined;
}
