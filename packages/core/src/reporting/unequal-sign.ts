// In most languages `!=` is "not equal". In xs it starts a comment, which silently takes the rest of the line.

import { tokenize } from "@xs-lang/lexer";
import type { Source, Span } from "@xs-lang/parser";

export const UNEQUAL_HINT = "! starts a comment; for not equal, write ne";

/** Each `!=` that follows an operand on its line. */
export function unequalSigns(source: Source): Span[] {
  if (!source.text.includes("!=")) return [];
  const spans: Span[] = [];
  let followsOperand = false;
  for (const { kind, text, start } of tokenize(source.text)) {
    if (kind === "comment" && followsOperand && /^!==?(?!=)/.test(text)) spans.push({ source, start, end: start + 2 });
    if (kind !== "whitespace") followsOperand = kind !== "semicolon" && kind !== "comment";
    else if (/[\r\n]/.test(text)) followsOperand = false;
  }
  return spans;
}
