import type { Failure, NameHelp, StackView } from "@xs-lang/repl";
import { type ColumnFacts, printable, type Remark, withCommas } from "@xs-lang/repl/internal";
import type { Names } from "../editor/highlight.js";
import { clip, counted, faint, type Line, lineWidth, piece, wrap } from "../text/line.js";
import { codeLines } from "./code-lines.js";

/** @internal A key and what it does. */
export type Hint = readonly [key: string, action: string];

/** @internal */
export function hintLine(hints: readonly Hint[]): Line {
  return hints.flatMap(([key, action], i) => [faint(i > 0 ? " · " : " "), piece(key), faint(` ${action}`)]);
}

/** The last one, which is the way out, always stays. */
export function hintsThatFit(hints: readonly Hint[], width: number): Hint[] {
  const shown = [...hints];
  while (shown.length > 1 && lineWidth(hintLine(shown)) > width) shown.splice(-2, 1);
  return shown;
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

export function noteLines({ reason }: Remark, width: number, height: number): Line[] {
  return wrap([piece("note: ", "warning"), piece(reason)], width, height);
}

/** A column's type and nulls, and then its range or its commonest values. */
export function columnLines(name: string, facts: ColumnFacts, width: number, height: number): Line[] {
  const { type, nulls, range, values } = facts;
  const about = [
    type,
    ...(values ? [counted(values.count, "value")] : []),
    nulls > 0 ? counted(nulls, "null") : "no nulls",
  ];
  const commonest = values?.commonest.flatMap(([value, count], i) => [
    faint(i > 0 ? ", " : ""),
    piece(value),
    faint(` (${withCommas(count)})`),
  ]);
  const first = wrap([piece(printable(name), "column"), faint(`  ${about.join(", ")}`)], width, height);
  const spread = range ? [piece(range[0]), faint(" to "), piece(range[1])] : commonest;
  return spread && first.length < height ? [...first, ...wrap(spread, width, height - first.length)] : first;
}

/** Three things to try on a first screen, about the data if there is some. */
export function suggestionLines(view: StackView, names: Names, width: number): Line[] {
  const programs = suggestions(view).flatMap((text, i) =>
    codeLines({ prompt: [faint(i === 0 ? "try " : "    ")], text, names, focus: 0, marks: [] }, width, 2),
  );
  const invitation = [faint("or  "), piece("Ctrl-O"), faint(" to explore")];
  return view.stack.at(-1)?.table ? [...programs, invitation] : programs;
}

function suggestions({ opened, stack }: StackView): string[] {
  const top = stack.at(-1);
  if (top?.type === "T") return ["`L of  ! all of it", "100#   ! its first items", "len    ! count them"];
  const table = opened?.detail;
  if (!top?.table || table?.kind !== "table") {
    return top?.length === undefined
      ? ["sum til 101", "x:til 10; x*x", "plot sin 0.1*til 100"]
      : ["data:", "len dup", "type dup"];
  }
  const usable = table.columns.filter(({ name }) => !/["\\…]/.test(name));
  // Counting tells most about a column whose values repeat.
  const texts = usable.filter(({ numeric }) => !numeric);
  const text = (texts.find(({ cells }) => new Set(cells).size <= cells.length / 2) ?? texts[0])?.name;
  const number = usable.findLast(({ numeric }) => numeric)?.name;
  return ["describe dup", text ? `freq "${text}"@dup` : "keys dup", number ? `hist "${number}"@dup` : "len dup"];
}
