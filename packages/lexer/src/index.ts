export type { Token, TokenKind } from "./token.js";
export { isName, tokenize } from "./tokenize.js";
