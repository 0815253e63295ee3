/** `unterminated` is a string with no closing quote; `invalid` is text that xs cannot read. */
export type TokenKind =
  | "whitespace"
  | "comment"
  | "semicolon"
  | "open"
  | "close"
  | "integer"
  | "real"
  | "booleans"
  | "null"
  | "string"
  | "symbol"
  | "name"
  | "unterminated"
  | "invalid";

/** A piece of source. `start` and `end` are UTF-16 offsets, as `String.prototype.slice` takes them. */
export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}
