import type { Span } from "./tree.js";

/** Where a span starts. Lines and columns count from 1, and columns count code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
  /** The whole line, without its line ending. */
  readonly lineText: string;
}

/** The line and column at which a span starts. */
export function locate({ source: { text }, start }: Span): Position {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.length;
  for (const ending of text.matchAll(/\r\n?|\n/g)) {
    const next = ending.index + ending[0].length;
    if (next > start) {
      lineEnd = ending.index;
      break;
    }
    line++;
    lineStart = next;
  }
  return { line, column: [...text.slice(lineStart, start)].length + 1, lineText: text.slice(lineStart, lineEnd) };
}
