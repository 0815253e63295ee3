import { type Token, tokenize } from "@xs-lang/lexer";
import type { Block, Node, Source, Span, Statement } from "./tree.js";

/** Why a text could not be parsed. */
export interface ParseProblem {
  /** `limit` when the text nests too deeply. */
  readonly kind: "syntax" | "limit";
  readonly message: string;
  readonly span: Span;
  /** True when more text could still complete it. */
  readonly unfinished: boolean;
}

/** The tree, or the first problem. */
export type ParseResult =
  { readonly ok: true; readonly program: Block } | { readonly ok: false; readonly problem: ParseProblem };

/** Options of {@link parse}. */
export interface ParseOptions {
  /** How deeply brackets may nest: 1,000 unless given. */
  readonly maxNesting?: number;
}

interface OpenBlock {
  readonly opener: Token | undefined;
  readonly statements: Statement[];
  nodes: Node[];
  openLists: number;
}

/** Parses a program. It never throws. */
export function parse(input: string | Source, { maxNesting = 1000 }: ParseOptions = {}): ParseResult {
  const source = typeof input === "string" ? { name: "input", text: input } : input;
  const failure = (token: Token, message: string, details: Partial<ParseProblem> = {}): ParseResult => {
    const span = { source, start: token.start, end: token.end };
    return { ok: false, problem: { kind: "syntax", message, span, unfinished: false, ...details } };
  };
  const enclosing: OpenBlock[] = [];
  let block = openBlock(undefined);
  let nesting = 0;

  for (const token of tokenize(source.text)) {
    switch (token.kind) {
      case "whitespace":
        break;
      case "comment":
      case "semicolon":
        nesting -= endStatement(block);
        break;
      case "open":
        enclosing.push(block);
        block = openBlock(token);
        nesting++;
        break;
      case "close": {
        const { opener, statements } = block;
        const outer = enclosing.pop();
        if (!opener || !outer) return failure(token, `this ${token.text} closes nothing`);
        if (closerOf(opener) !== token.text) return failure(token, `expected ${closerOf(opener)}, not ${token.text}`);
        nesting -= endStatement(block) + 1;
        const kind = opener.text === "(" ? "function" : "operator";
        outer.nodes.push({ kind, statements, source, start: opener.start, end: token.end });
        block = outer;
        break;
      }
      case "unterminated":
        return failure(token, "this string has no closing quote", { unfinished: true });
      case "invalid":
        return failure(token, explainInvalid(token.text));
      default: {
        const change = Math.max(listChange(token), -block.openLists);
        block.openLists += change;
        nesting += change;
        block.nodes.push(toNode(token, source));
      }
    }
    if (nesting > maxNesting) return failure(token, `brackets nest more than ${maxNesting} deep`, { kind: "limit" });
  }

  if (block.opener) return failure(block.opener, `this ${block.opener.text} is never closed`, { unfinished: true });
  endStatement(block);
  const { statements } = block;
  return { ok: true, program: { kind: "program", statements, source, start: 0, end: source.text.length } };
}

/** Whether a prompt should read on: a string, a function or a `[` is still open. */
export function isUnfinished(text: string): boolean {
  const result = parse(text);
  if (!result.ok) return result.problem.unfinished;
  return tokenize(text).reduce((open, token) => open + listChange(token), 0) > 0;
}

function openBlock(opener: Token | undefined): OpenBlock {
  return { opener, statements: [], nodes: [], openLists: 0 };
}

/** Returns how many `[` the statement left open. */
function endStatement(block: OpenBlock): number {
  const { nodes, openLists } = block;
  if (nodes.length > 0) block.statements.push(nodes);
  block.nodes = [];
  block.openLists = 0;
  return openLists;
}

function listChange({ text }: Token): number {
  return Number(text === "[") - Number(text === "]");
}

function closerOf(opener: Token): string {
  return opener.text === "(" ? ")" : "}";
}

function toNode({ kind, text, start, end }: Token, source: Source): Node {
  switch (kind) {
    case "integer":
      return { kind, value: BigInt(text), source, start, end };
    case "real":
      return { kind, value: Number(text), source, start, end };
    case "booleans":
      return { kind, value: Array.from(text.slice(0, -1), (digit) => digit === "1"), source, start, end };
    case "null":
      return { kind, source, start, end };
    case "string":
      return { kind, value: text.slice(1, -1), source, start, end };
    case "symbol":
      return { kind, name: text.slice(1), source, start, end };
    default:
      return { kind: "name", name: text, source, start, end };
  }
}

function explainInvalid(text: string): string {
  if (text === "`") return "a backtick must be followed by a name";
  if ("“”„".includes(text)) return `${text} is a typographic quote; strings take the plain one, "`;
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `the character U+${code} has no meaning outside a string`;
}
