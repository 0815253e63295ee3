import type { Token, TokenKind } from "./token.js";

const OPERATOR_CHARACTERS = "|+=@#$%^&*-_\\/?~<>,:'";
const LONE_NAMES = "[].";
const ENDS_AN_OPERAND = ')]}"';
const PUNCTUATION: Readonly<Record<string, TokenKind>> = {
  ";": "semicolon",
  "(": "open",
  "{": "open",
  ")": "close",
  "}": "close",
};

const WHITESPACE = /\s+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NUMBER = /-?\d+(\.\d+)?([eE][+-]?\d+)?/y;
const BOOLEANS_OR_NULL = /[01]+[bB]|0[nN]/y;
const ASCII_WORD = /[A-Za-z][A-Za-z0-9]*/y;
// Unicode classes take a millisecond to compile, so they are only reached for text that needs them.
const unicodeWord = (): RegExp => /\p{L}[\p{L}\p{M}\p{Nd}]*/uy;

type Match = readonly [kind: TokenKind, end: number];

/** Splits source into tokens. It never throws, and the tokens' texts join up to exactly the source. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < source.length; ) {
    const [kind, end] = readToken(source, start, tokens.at(-1));
    tokens.push({ kind, text: source.slice(start, end), start, end });
    start = end;
  }
  return tokens;
}

/** Whether `text` is exactly one name, such as `total`, `größe` or `%%`. */
export function isName(text: string): boolean {
  return text !== "" && endOfName(text, 0) === text.length;
}

function readToken(source: string, start: number, previous: Token | undefined): Match {
  const character = source[start];
  const punctuation = PUNCTUATION[character];
  if (punctuation) return [punctuation, start + 1];
  if (character === "!" || (start === 0 && source.startsWith("#!"))) {
    return ["comment", endOf(REST_OF_LINE, source, start)];
  }
  if (character === '"') {
    const closing = source.indexOf('"', start + 1);
    return closing < 0 ? ["unterminated", source.length] : ["string", closing + 1];
  }
  if (character === "`") {
    const end = endOfName(source, start + 1);
    return [end > start + 1 ? "symbol" : "invalid", end];
  }
  if (isDigit(character) || (isSign(source, start) && !endsAnOperand(previous))) return readNumber(source, start);
  const nameEnd = endOfName(source, start);
  if (nameEnd > start) return ["name", nameEnd];
  const spaceEnd = endOf(WHITESPACE, source, start);
  if (spaceEnd > start) return ["whitespace", spaceEnd];
  return ["invalid", start + ((source.codePointAt(start) ?? 0) > 0xffff ? 2 : 1)];
}

function readNumber(source: string, start: number): Match {
  const suffixed = endOf(BOOLEANS_OR_NULL, source, start);
  // `1band 3` is a number and a word, not `1b` and `and`.
  if (suffixed > start && endOfWord(source, suffixed) === suffixed) {
    return [/[bB]/.test(source[suffixed - 1]) ? "booleans" : "null", suffixed];
  }
  const end = endOf(NUMBER, source, start);
  return [/[.eE]/.test(source.slice(start, end)) ? "real" : "integer", end];
}

function endOfName(source: string, start: number): number {
  const character = source[start];
  if (character === undefined) return start;
  if (LONE_NAMES.includes(character)) return start + 1;
  if (!OPERATOR_CHARACTERS.includes(character)) return endOfWord(source, start);
  let end = start + 1;
  while (source[end] === character && !isSign(source, end)) end++;
  return end;
}

function endOfWord(source: string, start: number): number {
  const end = endOf(ASCII_WORD, source, start);
  return source.charCodeAt(end) > 0x7f ? endOf(unicodeWord(), source, start) : end;
}

function endsAnOperand(previous: Token | undefined): boolean {
  if (!previous || previous.kind === "whitespace") return false;
  const last = previous.text[previous.text.length - 1];
  if (ENDS_AN_OPERAND.includes(last)) return true;
  return !OPERATOR_CHARACTERS.includes(last) && !"[.;({`".includes(last);
}

function isSign(source: string, index: number): boolean {
  return source[index] === "-" && isDigit(source[index + 1]);
}

function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= "0" && character <= "9";
}

function endOf(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}
