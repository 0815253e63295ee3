import { escapeControls } from "@xs-lang/core";
import { displayWidth, isOneCellEach } from "@xs-lang/core/internal";
import stringWidth from "string-width";

/** No grapheme worth drawing has more UTF-16 units than this for each of its cells. */
export const UNITS_PER_CELL = 8;
/** The segmenter copies its input for each grapheme, so long text goes through it in pieces. */
const PIECE = 256;
const MOST_REMEMBERED = 10_000;
/** With the ASCII on each side, which may be part of a grapheme. Two ASCII characters never share one. */
const BEYOND_ASCII = /[ -~]?(?:[^ -~]+[ -~]?)+/g;

let segmenter: Intl.Segmenter | undefined;
const widths = new Map<string, number>();

/** Text as the characters that a reader sees. */
export function graphemes(text: string): string[] {
  if (isOneCellEach(text)) return text.split("");
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = start + PIECE + Number((text.codePointAt(start + PIECE - 1) ?? 0) > 0xffff);
    const piece = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
    if (end < text.length && piece.length > 1) piece.pop();
    for (const grapheme of piece) start += grapheme.length;
    found.push(...piece);
  }
  return found;
}

/** The terminal cells that printable text takes. */
export function widthOf(text: string): number {
  return displayWidth(text, widthOfGraphemes);
}

/** Text in which everything can be seen: control characters and those with no width are spelled out. */
export function printable(text: string): string {
  if (isOneCellEach(text)) return text;
  return graphemes(escapeControls(text))
    .map((grapheme) => (graphemeWidth(grapheme) > 0 ? grapheme : unicodeEscapes(grapheme)))
    .join("");
}

/** Each UTF-16 unit as in `\u001b`. */
export function unicodeEscapes(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The longest start of printable text that fits in `width` cells. */
export function headOf(text: string, width: number): string {
  let head = "";
  let room = width;
  for (const grapheme of graphemes(text.slice(0, Math.max(0, width + 1) * UNITS_PER_CELL))) {
    room -= graphemeWidth(grapheme);
    if (room < 0) break;
    head += grapheme;
  }
  return head;
}

/** Printable text within `width` cells, ending in `…` if it was cut. */
export function shorten(text: string, width: number): string {
  if (headOf(text, width).length === text.length) return text;
  return width > 0 ? `${headOf(text, width - 1)}…` : "";
}

/** The segmenter is slow, and most of a row is spaces and digits even where some of it is not. */
function widthOfGraphemes(text: string): number {
  let width = text.length;
  for (const stretch of text.match(BEYOND_ASCII) ?? []) {
    width += remembered(stretch, () => graphemes(stretch).reduce((sum, one) => sum + graphemeWidth(one), 0));
    width -= stretch.length;
  }
  return width;
}

function graphemeWidth(grapheme: string): number {
  if (grapheme.length === 1 && grapheme >= " " && grapheme <= "~") return 1;
  return remembered(grapheme, stringWidth);
}

function remembered(text: string, measure: (text: string) => number): number {
  let width = widths.get(text);
  if (width !== undefined) return width;
  width = measure(text);
  if (widths.size > MOST_REMEMBERED) widths.clear();
  if (text.length <= PIECE) widths.set(text, width);
  return width;
}
