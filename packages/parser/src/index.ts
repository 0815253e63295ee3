export { isUnfinished, type ParseOptions, type ParseProblem, type ParseResult, parse } from "./parse.js";
export { locate, type Position } from "./position.js";
export type { Block, Node, Source, Span, Statement } from "./tree.js";
