// Values as text that is safe to print, and short enough.
import { escapeControls, textOf, type Value } from "@xs-lang/core";
import { displayWidth, isOneCellEach } from "@xs-lang/core/internal";

/** No window shows more of a label than this many UTF-16 units. */
const LONGEST = 400;

export function labelOf(value: Value): string {
  const text = textOf(value);
  return escapeControls(text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
}

/** Text of at most `columns` cells, with an ellipsis if some is missing. */
export function cut(text: string, columns: number): string {
  if (displayWidth(text) <= columns) return text;
  let kept = "";
  let room = columns - 1;
  for (const grapheme of graphemesOf(text)) {
    room -= displayWidth(grapheme);
    if (room < 0) break;
    kept += grapheme;
  }
  return columns < 1 ? "" : `${kept}…`;
}

/** Text of exactly `columns` cells. */
export function fitted(text: string, columns: number): string {
  const shown = cut(text, columns);
  return shown + " ".repeat(columns - displayWidth(shown));
}

function graphemesOf(text: string): string[] {
  return isOneCellEach(text) ? [...text] : Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}
