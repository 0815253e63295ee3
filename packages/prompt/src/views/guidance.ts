// What is said under the line: help for a word or a column, a note, or why the line stopped.
import type { Failure, NameHelp } from "@xs-lang/repl";
import { type ColumnFacts, printable, type Remark } from "@xs-lang/repl/internal";
import { counted, withCommas } from "@xs-lang/stdlib-plot/internal";
import { clip, faint, type Line, lineWidth, piece, wrap } from "../text/line.js";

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
