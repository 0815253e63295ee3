import { displayWidth } from "@xs-lang/core/internal";
import { cut } from "./labels.js";

/** The room that a chart may take, in terminal cells, labels included. Without `rows` it is as tall as suits it. */
export interface PlotSize {
  readonly columns: number;
  readonly rows?: number;
}

/** A stretch of a chart's line. Its text is safe to print. */
export interface ChartPiece {
  readonly text: string;
  readonly role: "label" | "axis" | "mark";
  /** Which series a mark belongs to, counted from 0. */
  readonly series?: number;
}

export type ChartLine = ChartPiece[];

/** Data that has been checked and measured, and can be drawn at any size. */
export interface Chart {
  draw(size: PlotSize): ChartLine[];
}

export const label = (text: string): ChartPiece => ({ text, role: "label" });
export const axis = (text: string): ChartPiece => ({ text, role: "axis" });
export const mark = (text: string, series = 0): ChartPiece => ({ text, role: "mark", series });

/** A chart with remarks under it, about what it leaves out. It never exceeds its size, however small that is. */
export function framed(draw: Chart["draw"], remarks: readonly string[] = []): Chart {
  return {
    draw({ columns, rows }) {
      const under = flow(
        remarks.map((remark) => [axis(remark)]),
        columns,
      );
      const lines = draw({ columns, rows: rows === undefined ? rows : Math.max(1, rows - under.length) });
      return [...lines, ...under].slice(0, rows).map((line) => trimmed(clipped(line, columns)));
    },
  };
}

/** Entries side by side, on as many lines as they need. */
export function flow(entries: readonly ChartLine[], columns: number): ChartLine[] {
  const gap = label("   ");
  const lines: ChartLine[] = [];
  for (const entry of entries) {
    const last = lines.at(-1);
    if (last && displayWidth(textOfLine([...last, gap, ...entry])) <= columns) last.push(gap, ...entry);
    else lines.push([...entry]);
  }
  return lines;
}

export function textOfLine(line: ChartLine): string {
  return line.map(({ text }) => text).join("");
}

/** Ends in an ellipsis if it is cut, since part of a number would read as another number. */
function clipped(line: ChartLine, columns: number): ChartLine {
  if (displayWidth(textOfLine(line).trimEnd()) <= columns) return line;
  let room = columns;
  for (const [i, piece] of line.entries()) {
    const width = displayWidth(piece.text);
    if (width >= room) return [...line.slice(0, i), { ...piece, text: cut(`${piece.text}…`, room) }];
    room -= width;
  }
  return line;
}

function trimmed(line: ChartLine): ChartLine {
  const last = line.findLastIndex(({ text }) => text.trim() !== "");
  return line
    .slice(0, last + 1)
    .map((piece, i) => (i === last ? { ...piece, text: piece.text.trimEnd() } : piece))
    .filter(({ text }) => text !== "");
}
