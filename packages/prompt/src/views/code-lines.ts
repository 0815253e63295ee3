import type { Place } from "@xs-lang/repl";
import { graphemes, printable, widthOf } from "@xs-lang/repl/internal";
import { type Names, tokensOf, toneOf } from "../editor/highlight.js";
import { clamp } from "../layout/scrolling.js";
import { clip, faint, gap, joined, type Line, lineWidth, type Mark, type Piece, piece } from "../text/line.js";

/** Source to draw in colour, after a prompt. */
export interface Code {
  readonly prompt: Line;
  readonly text: string;
  readonly names: Names;
  /** The names that stand for columns. */
  readonly columns?: readonly Place[];
  /** The offset to keep in view. */
  readonly focus: number;
  /** Where two overlap, the first wins. A mark past the end of a line gets a cell of its own. */
  readonly marks: readonly (Place & { readonly mark: Mark })[];
}

/** One grapheme of code. */
interface Cell extends Piece {
  readonly start: number;
  readonly isBreak: boolean;
  /** At the start of a token, its width: a short token is not split over two rows. */
  readonly keepTogether: number;
}

const LONGEST_KEPT = 40;

/** Code wrapped to `width`, in at most `height` rows around its focus. Arrows show where there is more. */
export function codeLines(code: Code, width: number, height: number): Line[] {
  const { text, focus } = code;
  const prompt = clip(code.prompt, width >> 1);
  const margin = lineWidth(prompt);
  const reach = Math.max(1, width * height * 2);
  const from = windowStart(text, focus - reach, reach);
  const to = Math.min(text.length, focus + reach);

  const rows: Piece[][] = [[...(from === 0 ? prompt : [gap(margin)])]];
  let used = margin;
  let focusRow = 0;
  for (const { start, isBreak, keepTogether, ...cell } of cellsOf(code, from, to)) {
    const cellWidth = widthOf(cell.text);
    if (used + Math.max(cellWidth, keepTogether > (width - margin) / 2 ? 0 : keepTogether) > width && used > margin) {
      rows.push([gap(margin)]);
      used = margin;
    }
    if (start <= focus) focusRow = rows.length - 1;
    rows[rows.length - 1].push(cell);
    used += cellWidth;
    if (isBreak) {
      rows.push([continuation(margin)]);
      used = margin;
    }
  }

  const top = clamp(focusRow - (height >> 1), 0, Math.max(0, rows.length - height));
  const shown = rows.slice(top, top + height);
  const point = (row: Piece[], arrow: string): void => {
    if (margin > 0 && row[0] !== prompt[0]) row[0] = piece(`${arrow} `.padStart(margin).slice(0, margin), "warning");
  };
  if (top > 0 || from > 0) point(shown[0], "↑");
  if (top + height < rows.length || to < text.length) point(shown[shown.length - 1], "↓");
  return shown.map(joined);
}

/** Code for the transcript, whose terminal does the wrapping. */
export function echoLines(prompt: Line, text: string, names: Names, columns: readonly Place[] = []): Line[] {
  const lines: Piece[][] = [[...prompt]];
  for (const token of tokensOf(text)) {
    const isColumn = columns.some(({ start, end }) => start <= token.start && token.start < end);
    const tone = isColumn ? "column" : toneOf(token, names);
    token.text.split("\n").forEach((part, i) => {
      if (i > 0) lines.push([continuation(lineWidth(prompt))]);
      lines[lines.length - 1].push(piece(visible(part, token.kind === "whitespace"), tone));
    });
  }
  return lines;
}

/** Where to start laying out a long text: at a line's start, or at a fixed place in a very long line. */
function windowStart(text: string, earliest: number, reach: number): number {
  if (earliest <= 0) return 0;
  const lineStart = text.lastIndexOf("\n", earliest) + 1;
  const start = Math.max(lineStart, earliest - (earliest % reach));
  return (text.codePointAt(start - 1) ?? 0) > 0xffff ? start - 1 : start;
}

function* cellsOf(code: Code, from: number, to: number): Iterable<Cell> {
  const { text, names, marks, columns = [] } = code;
  const markAt = (start: number, length: number): Mark | undefined =>
    marks.find((mark) => mark.start < start + length && start < mark.end)?.mark;
  const tokens = tokensOf(text);
  let index = 0;
  let start = from;
  for (const grapheme of graphemes(text.slice(from, to))) {
    while (tokens[index].end <= start) index++;
    const mark = markAt(start, grapheme.length);
    const isBreak = grapheme.endsWith("\n");
    const token = tokens[index];
    const isSpace = token.kind === "whitespace";
    const shown = isBreak ? (mark ? " " : "") : visible(grapheme, isSpace);
    const column = columns.find((place) => place.start <= start && start < place.end);
    const whole = column ?? token;
    const isShort = whole.start === start && !isSpace && whole.end - start < LONGEST_KEPT;
    const keepTogether = isShort ? widthOf(text.slice(start, whole.end)) : 0;
    yield { text: shown, tone: column ? "column" : toneOf(token, names), mark, start, isBreak, keepTogether };
    start += grapheme.length;
  }
  const mark = markAt(text.length, 1);
  if (mark && to === text.length) yield { text: " ", mark, start, isBreak: false, keepTogether: 0 };
}

/** A tab between tokens only indents, but one in a string is data, and is spelled out. */
function visible(text: string, isSpace: boolean): string {
  return printable(isSpace ? text.replaceAll("\t", "  ") : text);
}

function continuation(width: number): Piece {
  return faint("... ".padStart(width).slice(4 - Math.min(4, width)));
}
