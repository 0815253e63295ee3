// The parts of a line that may be unfinished, found from its tokens alone.
import type { Token } from "@xs-lang/lexer";
import type { Place } from "../session/failure.js";
import type { NameHelp } from "../session/help.js";

/** A function that gets a table's columns, or may yet once the rest of its statement is typed. */
export interface TableFunctionPlace extends Place {
  /** The statements before its own. */
  readonly before: string;
  /** What stands for the table in its own statement, if anything does. */
  readonly operand: string;
}

type Meanings = ReadonlyMap<string, NameHelp>;

/** By their signatures: a function, and then a table called `t`. */
const TAKES_ON_LEFT = /^\w+:F \S+ t:L/;
const TAKES_ON_RIGHT = / \w+:F t:L/;
const TAKES_A_FUNCTION = /:F\b/;
const COLUMN_NAME = /\p{L}[\p{L}\p{M}\p{Nd}]*(?:_[\p{L}\p{M}\p{Nd}]+)*/uy;

/** The offset after the last statement that ends before `limit`. */
export function statementStart(tokens: readonly Token[], limit: number): number {
  let start = 0;
  for (const part of outerParts(tokens)) if (endsStatement(part) && part.end <= limit) start = part.end;
  return start;
}

/** The table functions of a line that are not inside anything. An open one reaches past the line's end. */
export function tableFunctionsIn(text: string, tokens: readonly Token[], meanings: Meanings): TableFunctionPlace[] {
  const parts = outerParts(tokens);
  const found: TableFunctionPlace[] = [];
  let start = 0;
  parts.forEach((part, i) => {
    if (endsStatement(part)) start = part.end;
    if (part.text !== "(") return;
    const [left, right] = [parts[i - 1], parts[i + 1]].map((next) => next && meanings.get(next.text));
    const isOnLeft = TAKES_ON_LEFT.test(right?.signature ?? "");
    const isTaken = isOnLeft || TAKES_ON_RIGHT.test(left?.signature ?? "");
    const isOtherwiseUsed = right?.kind === "operator" || TAKES_A_FUNCTION.test(left?.signature ?? "");
    if (!isTaken && isOtherwiseUsed) return;
    const end = parts.find((next, j) => j > i && endsStatement(next))?.start;
    const operand = isTaken ? text.slice(parts[i + Number(isOnLeft)].end, end).trim() : "";
    found.push({ start: part.start, end: part.end, before: text.slice(0, start), operand });
  });
  return found;
}

/** The names in a stretch of a table function, where `temp_max` is one name and not three tokens. */
export function columnNamesIn(
  text: string,
  tokens: readonly Token[],
  { start, end }: Place,
): (Place & { name: string })[] {
  const names: (Place & { name: string })[] = [];
  for (const token of tokens) {
    if (token.kind !== "name" || token.start < (names.at(-1)?.end ?? start) || token.start >= end) continue;
    COLUMN_NAME.lastIndex = token.start;
    const name = COLUMN_NAME.exec(text)?.[0];
    if (name) names.push({ name, start: token.start, end: token.start + name.length });
  }
  return names;
}

/** The tokens outside all brackets, but for spaces. An opening bracket reaches to the end of what it holds. */
function outerParts(tokens: readonly Token[]): Token[] {
  const parts: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (token.kind === "whitespace") continue;
    const opens = token.kind === "open" || token.text === "[";
    const closes = token.kind === "close" || token.text === "]";
    if (depth === 0) parts.push(opens ? { ...token, end: Infinity } : token);
    else if (closes && depth === 1) parts.push({ ...(parts.pop() as Token), end: token.end });
    depth = Math.max(0, depth + Number(opens) - Number(closes));
  }
  return parts;
}

function endsStatement({ kind }: Token): boolean {
  return kind === "semicolon" || kind === "comment";
}
