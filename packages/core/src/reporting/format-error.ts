import { locate, type Span } from "@xs-lang/parser";
import type { Call, XsError } from "../errors.js";
import type { Note } from "../notes.js";
import { displayWidth } from "./display-width.js";

/** Characters shown on each side of the caret in a long line. */
const CONTEXT = 60;
const MAX_CALL_LINES = 10;

/** An error as xs reports it: kind and message, the source line with a caret, the calls, and any hint. */
export function formatError(error: XsError): string {
  const { span, calls, hint } = error;
  const lines = [`${error.kind} error: ${error.message}`];
  if (span) lines.push(`  at ${describePlace(span, calls[0])}`, ...excerpt(span));
  lines.push(...callLines(calls));
  if (hint) lines.push(`  hint: ${hint}`);
  return lines.map(escapeControls).join("\n");
}

/** A note as xs reports it: the message, the source line with a caret, and any hint. */
export function formatNote({ message, span, hint }: Note): string {
  const lines = [`note: ${message}`];
  if (span) lines.push(`  at ${describePlace(span, undefined)}`, ...excerpt(span));
  if (hint) lines.push(`  hint: ${hint}`);
  return lines.map(escapeControls).join("\n");
}

/** Text with its control characters spelled out, as `\n` or `\u001b`, so that it cannot drive a terminal. */
export function escapeControls(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
  return text.replace(/[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, (control) => {
    const short = { "\n": "\\n", "\r": "\\r", "\t": "\\t" }[control];
    return short ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

function describePlace(span: Span, inside: Call | undefined): string {
  const { line, column } = locate(span);
  return `${span.source.name}:${line}:${column}${inside ? `, in ${inside.name}` : ""}`;
}

function excerpt(span: Span): string[] {
  const { line, column, lineText } = locate(span);
  const characters = [...lineText.replaceAll("\t", " ")];
  const start = Math.max(0, column - 1 - CONTEXT);
  const end = column + CONTEXT;
  const before = escapeControls((start > 0 ? "…" : "") + characters.slice(start, column - 1).join(""));
  const rest = characters.slice(column - 1, end).join("") + (end < characters.length ? "…" : "");
  return [
    `  ${line} | ${before}${rest}`,
    `  ${" ".repeat(String(line).length)} | ${" ".repeat(displayWidth(before))}^`,
  ];
}

/** One line a call, with recursion folded into a count. */
function callLines(calls: readonly Call[]): string[] {
  const lines: string[] = [];
  let next = 0;
  while (next < calls.length && lines.length < MAX_CALL_LINES) {
    const first = next;
    const { site } = calls[first];
    const inside = calls[first + 1];
    do next++;
    while (next < calls.length && calls[next].site === site && calls[next + 1]?.name === inside?.name);
    const times = next - first > 1 ? ` (${next - first} times)` : "";
    if (site) lines.push(`  called from ${describePlace(site, inside)}${times}`);
  }
  if (next < calls.length) lines.push(`  and ${calls.length - next} more calls`);
  return lines;
}
