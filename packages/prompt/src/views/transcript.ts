import { escapeControls } from "@xs-lang/core";
import type { Outcome, Result } from "@xs-lang/repl";
import { widthOf } from "@xs-lang/repl/internal";
import { counted } from "@xs-lang/stdlib-plot/internal";
import { clamp } from "../layout/scrolling.js";
import { faint, gap, type Line, lineWidth, piece, plainText, type Size } from "../text/line.js";
import { outlineLines } from "./outline-lines.js";
import { sampleLines } from "./sample-lines.js";
import { describeSize, inPane, valueLine } from "./value-line.js";

const RESULT_ROWS = 3;
const [FEWEST_DETAIL_ROWS, DETAIL_ROWS] = [6, 12];
const PRINTED_ZERO = /(?<![\d.])0\.0+(?!\d)/;

/** What an entry left, or how it failed. */
export function outcomeLines(outcome: Outcome, size: Size, featured: readonly string[]): Line[] {
  const { results, added, failure, hadEffects, forgotUndo } = outcome;
  const lines = results.flatMap((result) => resultLines(withSmallReals(result), size, featured));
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

/** An error or a note as the command prints it, in colour. */
export function reportLines(report: string): Line[] {
  const tone = report.startsWith("note:") ? "warning" : "error";
  return report.split("\n").map((line, i): Line => {
    const [, kind, message] = (i === 0 && /^(\w+ error:|note:)(.*)$/.exec(line)) || [];
    if (kind) return [piece(kind, tone), piece(message)];
    const [, margin, code] = /^(\s+\d* \| )(.*)$/.exec(line) ?? [];
    if (margin) return [faint(margin), piece(code, /\d/.test(margin) ? undefined : tone)];
    return [i === 0 || line.startsWith("  hint:") ? piece(line) : faint(line)];
  });
}

/** A line that a program printed. Of the control characters only tabs get through. */
export function printedLine(text: string): Line {
  return [piece(text.split("\t").map(escapeControls).join("\t"))];
}

/** A result is shown as xs prints it, unless that could pass a small real off as zero. */
function withSmallReals(result: Result): Result {
  return PRINTED_ZERO.test(`${result.text} ${result.ending}`) ? inPane(result) : result;
}

function resultLines(result: Result, { columns, rows: windowRows }: Size, featured: readonly string[]): Line[] {
  const label = faint(`${result.index}: `);
  const { detail, text } = result;
  const room = columns - label.text.length;
  if (detail && (detail.kind === "table" || widthOf(text) > room)) {
    // The entry stays in sight above a pane that takes half the window.
    const height = clamp((windowRows >> 1) - 5, FEWEST_DETAIL_ROWS, DETAIL_ROWS);
    const rows =
      detail.kind === "tree"
        ? outlineLines(detail.outline, room, height)
        : sampleLines(detail, room, height, { featured, afterword: "; Ctrl-O shows all" });
    const extent =
      detail.kind === "table" || detail.kind === "matrix"
        ? `${detail.kind} of ${counted(detail.totalRows, "row")} and ${counted(detail.totalColumns, "column")}`
        : result.type === "D"
          ? `dictionary of ${counted(result.length ?? 0, "entry", "entries")}`
          : `list of ${counted(result.length ?? 0, "item")}`;
    return [[label, faint(extent)], ...rows.map((row) => [gap(label.text.length), ...row])];
  }
  const whole = valueLine(result, room * RESULT_ROWS);
  if (plainText(whole) === text && !text.endsWith("…")) return [[label, ...whole]];
  const size = [faint(`  ${describeSize(result)}`)];
  const rows = result.type === "L" ? 1 : RESULT_ROWS;
  return [[label, ...valueLine(result, room * rows - lineWidth(size) - rows), ...size]];
}
