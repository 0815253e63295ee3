import { locate, type Span } from "@xs-lang/parser";
import type { Value } from "../values/value.js";

/** A place as programs see it: the entries `file`, `line` and `column`, null if it is unknown. */
export function describeSpan(span: Span | undefined): [key: string, value: Value][] {
  const position = span && locate(span);
  return [
    ["file", span?.source.name ?? null],
    ["line", position?.line ?? null],
    ["column", position?.column ?? null],
  ];
}
