import { escapeControls } from "@xs-lang/core";
import type { Outcome, Result } from "@xs-lang/repl";
import { widthOf } from "@xs-lang/repl/internal";
import { counted, faint, gap, type Line, lineWidth, piece, plainText } from "../text/line.js";
import { describeSize, sampleLines, valueLine } from "./value-line.js";

const RESULT_ROWS = 3;
const SAMPLE_ROWS = 11;

/** What an entry left, or how it failed. */
export function outcomeLines({ results, added, failure, hadEffects, forgotUndo }: Outcome, columns: number): Line[] {
  const lines = results.flatMap((result) => resultLines(result, columns));
  if (added > results.length) lines.unshift([faint(`… ${counted(added - results.length, "more value")}`)]);
  if (failure?.kind === "interrupt") {
    lines.push([piece("interrupted", "warning"), faint(": the stack and variables are as they were")]);
  } else if (failure) {
    lines.push(...reportLines(failure.report));
  }
  if (failure && hadEffects) lines.push([faint("any effects that it had outside xs stay")]);
  if (forgotUndo) lines.push([faint("memory was short, so earlier entries can no longer be undone")]);
  return lines;
}

/** An error as the command prints it, in colour. */
export function reportLines(report: string): Line[] {
  return report.split("\n").map((line, i): Line => {
    const [, kind, message] = (i === 0 && /^(\w+ error:)(.*)$/.exec(line)) || [];
    if (kind) return [piece(kind, "error"), piece(message)];
    const [, margin, code] = /^(\s+\d* \| )(.*)$/.exec(line) ?? [];
    if (margin) return [faint(margin), piece(code, /\d/.test(margin) ? undefined : "error")];
    return [i === 0 || line.startsWith("  hint:") ? piece(line) : faint(line)];
  });
}

/** A line that a program printed. Of the control characters only tabs get through. */
export function printedLine(text: string): Line {
  return [piece(text.split("\t").map(escapeControls).join("\t"))];
}

function resultLines(result: Result, columns: number): Line[] {
  const label = faint(`${result.index}: `);
  const { sample, text } = result;
  const room = columns - label.text.length;
  if (sample && (sample.kind === "table" || widthOf(text) > room)) {
    const rows = sampleLines(sample, room, SAMPLE_ROWS);
    const more = sample.totalRows - sample.columns[0].cells.length;
    const extent =
      sample.kind === "dictionary"
        ? `dictionary of ${counted(sample.totalRows, "entry", "entries")}`
        : `${sample.kind} of ${counted(sample.totalRows, "row")} and ${counted(sample.totalColumns, "column")}`;
    const rest = more > 0 ? [[faint(`… ${counted(more, "more row")}; Ctrl-O shows all`)]] : [];
    return [[label, faint(extent)], ...[...rows, ...rest].map((row) => [gap(label.text.length), ...row])];
  }
  const whole = valueLine(result, room * RESULT_ROWS);
  if (plainText(whole) === text && !text.endsWith("…")) return [[label, ...whole]];
  const size = [faint(`  ${describeSize(result)}`)];
  const rows = result.type === "L" ? 1 : RESULT_ROWS;
  return [[label, ...valueLine(result, room * rows - lineWidth(size) - rows), ...size]];
}
