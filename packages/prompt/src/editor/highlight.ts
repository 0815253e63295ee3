import { type Token, type TokenKind, tokenize } from "@xs-lang/lexer";
import type { NameHelp, Place } from "@xs-lang/repl";
import type { Tone } from "../text/line.js";

/** What each name means now. */
export type Names = ReadonlyMap<string, NameHelp>;

const TONES: Readonly<Partial<Record<TokenKind, Tone>>> = {
  comment: "faint",
  string: "string",
  unterminated: "string",
  symbol: "literal",
  booleans: "literal",
  null: "literal",
  invalid: "error",
};
const PARTNERS: ReadonlyMap<string, string> = new Map([
  [")", "("],
  ["}", "{"],
  ["]", "["],
]);

let last: { readonly text: string; readonly tokens: readonly Token[] } | undefined;

/** A frame asks about the same text several times. */
export function tokensOf(text: string): readonly Token[] {
  if (last?.text !== text) last = { text, tokens: tokenize(text) };
  return last.tokens;
}

export function toneOf({ kind, text }: Token, names: Names): Tone | undefined {
  if (kind !== "name") return TONES[kind];
  const meaning = isBracket(text) ? undefined : names.get(text)?.kind;
  return meaning === "operator" ? "operator" : meaning === "function" ? "word" : undefined;
}

/** The bracket at the cursor, or else the one just before it, with its partner. */
export function matchingBrackets(text: string, cursor: number): Place[] {
  const open: Token[] = [];
  let found: Place[] = [];
  for (const token of tokensOf(text)) {
    if (!isBracket(token.text)) continue;
    const wanted = PARTNERS.get(token.text);
    if (!wanted) open.push(token);
    else if (open.at(-1)?.text === wanted) {
      const pair = [open.pop() as Token, token];
      if (pair.some(({ start }) => start === cursor)) return pair;
      if (pair.some(({ end }) => end === cursor)) found = pair;
    }
  }
  return found;
}

/** The name that the cursor touches, or else the nearest one before it in its statement. */
export function nameAt(text: string, cursor: number, names: Names): NameHelp | undefined {
  const tokens = tokensOf(text);
  const isName = (token: Token): boolean => token.kind === "name" && !isBracket(token.text);
  const nearest = tokens.findLastIndex(({ start }) => start <= cursor);
  for (let i = nearest; i >= 0; i--) {
    const token = tokens[i];
    if (isName(token)) return names.get(token.text);
    if ((token.kind === "semicolon" || token.kind === "comment") && token.start < cursor) break;
  }
  return undefined;
}

function isBracket(text: string): boolean {
  return text.length === 1 && "()[]{}".includes(text);
}
