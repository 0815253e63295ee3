import type { Failure, NameHelp, StackView } from "@xs-lang/repl";
import type { Names } from "../editor/highlight.js";
import { clip, faint, type Line, lineWidth, piece, wrap } from "../text/line.js";
import { echoLines } from "./code-lines.js";

/** A key and what it does. */
export type Hint = readonly [key: string, action: string];

/** As many hints as fit. The last one, which is the way out, always does. */
export function hintLine(hints: readonly Hint[], width: number): Line {
  const lineOf = (shown: readonly Hint[]): Line =>
    shown.flatMap(([key, action], i) => [faint(i > 0 ? " · " : " "), piece(key), faint(` ${action}`)]);
  const shown = [...hints];
  while (shown.length > 1 && lineWidth(lineOf(shown)) > width) shown.splice(-2, 1);
  return clip(lineOf(shown), width);
}

/** A signature with the word itself picked out. */
export function signatureLine({ name, kind, signature }: NameHelp): Line {
  return signature.split(/( )/).map((part) => {
    if (part !== name) return piece(part);
    return piece(part, kind === "operator" ? "operator" : "word");
  });
}

/** A name's signature and summary: on one row if they fit. */
export function helpLines(help: NameHelp, width: number, height: number): Line[] {
  const signature = signatureLine(help);
  const together = [...signature, faint(`   ${help.summary}`)];
  if (height < 2 || help.kind === "value" || lineWidth(together) <= width)
    return [clip(together, width)].slice(0, height);
  // Fewer whole sentences read better than one that is cut off.
  const sentences = help.summary.split(/(?<=\.) (?=\p{Lu})/u);
  const rowsOf = (most?: number): Line[] => wrap([faint(sentences.join(" "))], width, most);
  while (sentences.length > 1 && rowsOf().length >= height) sentences.pop();
  return [clip(signature, width), ...rowsOf(height - 1)];
}

/** Why a trial stopped. It is no alarm, since most lines are wrong until they are finished. */
export function reasonLines({ kind, reason }: Failure, width: number, height: number): Line[] {
  const isError = kind !== "effect" && kind !== "budget";
  return wrap([piece(isError ? "✗ " : "! ", isError ? "error" : "warning"), piece(reason)], width, height);
}

/** Three things to try on a first screen, about the data if there is some. */
export function suggestionLines(view: StackView, names: Names): Line[] {
  return suggestions(view).flatMap((program, i) => echoLines([faint(i === 0 ? "try " : "    ")], program, names));
}

function suggestions({ sample, stack }: StackView): string[] {
  const top = stack.at(-1);
  if (top?.type === "T") return ["`L of  ! all of it", "100#   ! its first items", "len    ! count them"];
  if (!top?.table || !sample) {
    return top?.length === undefined
      ? ["sum til 101", "x:til 10; x*x", "plot sin 0.1*til 100"]
      : ["data:", "len dup", "type dup"];
  }
  const usable = sample.columns.filter(({ name }) => !/["\\…]/.test(name));
  const text = usable.find(({ numeric }) => !numeric)?.name;
  const number = usable.findLast(({ numeric }) => numeric)?.name;
  return ["5#dup", text ? `freq "${text}"@dup` : "keys dup", number ? `plot "${number}"@dup` : "len dup"];
}
