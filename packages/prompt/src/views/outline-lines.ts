import { type Outline, widthOf } from "@xs-lang/repl/internal";
import { withCommas } from "@xs-lang/stdlib-plot/internal";
import { clip, faint, gap, type Line, piece } from "../text/line.js";
import { describeSize, inPane, valueLine } from "./value-line.js";

const INDENT = 2;
/** Items of a list tend to be alike, so seeing inside a few tells more than seeing the outside of many. */
const ROWS_PER_ITEM = 6;

/** The rows that would show all that an outline holds. */
export function outlineHeight({ children, summary }: Outline): number {
  const isCut = children.length > 0 && children.length < (summary.length ?? 0);
  return children.reduce((sum, child) => sum + 1 + outlineHeight(child), Number(isCut));
}

/** A value's items, each with as much of its inside, indented, as its share of the rows allows. */
export function outlineLines(outline: Outline, width: number, height: number): Line[] {
  const { children, summary } = outline;
  const total = summary.length ?? 0;
  if (children.length === 0 || height < Math.min(2, total)) return [];
  const isList = summary.type === "L";
  const rowsEach =
    isList && outlineHeight(outline) > height ? Math.min(ROWS_PER_ITEM, 1 + outlineHeight(children[0])) : 1;
  const fitting = total * rowsEach <= height ? total : Math.max(1, Math.floor((height - 1) / rowsEach));
  const shown = children.slice(0, fitting);
  const rest = shown.length < total ? [[faint(`… ${withCommas(total - shown.length)} more`)]] : [];
  const shares = shareOut(shown.map(outlineHeight), height - shown.length - rest.length);
  const lines = shown.flatMap((child, i) => {
    const inside = outlineLines(child, width - INDENT, shares[i]);
    const label = [piece(child.label, isList ? "faint" : "word"), gap(2)];
    const room = width - widthOf(child.label) - 2;
    const value = inside.length > 0 ? [faint(describeSize(child.summary))] : foldedLine(child, room);
    return [clip([...label, ...value], width), ...inside.map((line) => [gap(INDENT), ...line])];
  });
  return [...lines, ...rest];
}

/** A dictionary that is too long for its row tells more by its keys than by its first entry. */
function foldedLine({ summary, children }: Outline, width: number): Line {
  const glimpse = inPane(summary);
  if (summary.type !== "D" || children.length === 0 || widthOf(glimpse.text) <= width) return valueLine(glimpse, width);
  const keys = children.map(({ label }) => label).join(" ");
  return [
    faint(`${describeSize(summary)}  `),
    piece(children.length < (summary.length ?? 0) ? `${keys} …` : keys, "word"),
  ];
}

/** Rows for each that wants some. The modest get all they want and the others equal parts, of no fewer than two. */
function shareOut(wants: readonly number[], rows: number): number[] {
  const shares = wants.map(() => 0);
  const order = [...wants.keys()].sort((a, b) => wants[a] - wants[b]);
  let left = rows;
  order.forEach((index, served) => {
    const part = Math.max(2, Math.ceil(left / (order.length - served)));
    shares[index] = Math.min(wants[index], part, left);
    left -= shares[index];
  });
  return shares;
}
