// Values as xs source. Whatever text they hold stays text, and the source is one line that is safe to print.
import { Dict, List, Real, Sym, show, type Value } from "@xs-lang/core";
import { isName } from "@xs-lang/lexer";
import { printable, unicodeEscapes } from "@xs-lang/repl/internal";

/** Why a key cannot write its line. */
export class Unwritable extends Error {}

const LONGEST = 10_000;
const LONE_SURROGATE = /\p{Cs}/u;

/** Source that pushes the value, to stand on the right of an operator or in a list. */
export function literal(value: Value): string {
  if (show(value, { digits: null, maxLength: LONGEST }).length > LONGEST) {
    throw new Unwritable("this value is too long to write in a line");
  }
  return sourceOf(value);
}

/** The same for the left of an operator, which takes one token or one pair of brackets. */
export function leftOperand(value: Value): string {
  const source = literal(value);
  return /^[\p{L}`]/u.test(source) ? `(${source})` : source;
}

function sourceOf(value: Value): string {
  if (typeof value === "string") return stringSource(value);
  if (value === null) return "0n";
  if (value instanceof Real && value.value === -Infinity) return "neg inf";
  if (typeof value !== "object" || value instanceof Real) return show(value, { digits: null });
  if (value instanceof List) return `[${Array.from(value, sourceOf).join(" ")}]`;
  if (value instanceof Dict) return `dict [${[...value].flat().map(sourceOf).join(" ")}]`;
  if (value instanceof Sym && isName(value.name)) return `\`${value.name}`;
  throw new Unwritable(`${printable(show(value, { maxLength: 40 }))} cannot be written in a line`);
}

/** A string has no escapes of its own, so one with a quote or with something unseen goes through `unescape`. */
function stringSource(text: string): string {
  const isPlain = (part: string): boolean =>
    !part.includes('"') && !LONE_SURROGATE.test(part) && printable(part) === part;
  if (isPlain(text)) return `"${text}"`;
  const parts = Array.from(text, (point) => (point !== "\\" && isPlain(point) ? point : unicodeEscapes(point)));
  return `unescape "${parts.join("")}"`;
}
