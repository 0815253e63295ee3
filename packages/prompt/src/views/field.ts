import { graphemes, printable, widthOf } from "@xs-lang/repl/internal";
import type { Editor } from "../editor/editor.js";
import { type Line, lineWidth, piece } from "../text/line.js";

/** One row of plain text being edited, after its label, scrolled to keep the cursor within `width`. */
export function fieldLine(label: Line, { text, cursor }: Editor, width: number): Line {
  const before = graphemes(printable(text.slice(Math.max(0, cursor - width * 2), cursor)));
  const [at = " ", ...after] = graphemes(printable(text.slice(cursor, cursor + width)));
  while (before.length > 0 && lineWidth(label) + widthOf(before.join("")) + 3 > width) before.shift();
  return [...label, piece(before.join("")), piece(at, undefined, "cursor"), piece(after.join(""))];
}
