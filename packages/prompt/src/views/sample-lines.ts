import type { Sample } from "@xs-lang/repl";
import { alignPoints, counted } from "@xs-lang/stdlib-plot/internal";
import { clamp } from "../layout/scrolling.js";
import { faint, fit, gap, type Line, lineWidth, piece } from "../text/line.js";

const GAP = 2;
const WIDEST_COLUMN = 28;
const NARROWEST_CUT = 8;
/** Next to nothing, yet unlike an empty string. */
const NULL_MARK = "·";
/** Stands between two columns where others are left out. */
const SKIP_MARK = "┆ ";

interface SampleOptions {
  /** The names of columns that get their room before the others. */
  readonly featured?: readonly string[];
  /** Follows the count of what was left out, if there is room. */
  readonly afterword?: string;
}

/** What a column asks of the width. A number is never cut. */
interface Claim {
  readonly index: number;
  readonly numeric: boolean;
  readonly wanted: number;
}

/** A column's cells, with numbers lined up on their points. */
export function cellLines(texts: readonly string[], isNumeric: boolean, isNull: (row: number) => boolean): Line[] {
  const marked = texts.map((text, row) => (isNull(row) ? NULL_MARK : text));
  return (isNumeric ? alignPoints(marked) : marked).map((text, row) => [isNull(row) ? faint(text) : piece(text)]);
}

/** The rows that would show all that a sample holds. */
export function sampleHeight(sample: Sample): number {
  return Number(sample.kind === "table") + sample.columns[0].cells.length + 1;
}

/** A heading, as many rows and columns as fit, and under them how many did not. */
export function sampleLines(sample: Sample, width: number, height: number, options: SampleOptions = {}): Line[] {
  const { featured = [], afterword = "" } = options;
  const heading = Number(sample.kind === "table");
  const held = sample.columns[0].cells.length;
  const whole =
    held === sample.totalRows && held + heading <= height ? columnLines(sample, width, held, featured) : undefined;
  if (whole?.columns === sample.totalColumns) return whole.lines;
  const rows = Math.max(0, Math.min(held, height - heading - 1));
  const { lines, columns } = columnLines(sample, width, rows, featured);
  const [one, many] = sample.kind === "dictionary" ? ["more entry", "more entries"] : ["more row", "more rows"];
  const [rowsLeft, columnsLeft] = [sample.totalRows - rows, sample.totalColumns - columns];
  const parts = [
    ...(rowsLeft > 0 ? [counted(rowsLeft, one, many)] : []),
    ...(columnsLeft > 0 ? [counted(columnsLeft, "more column")] : []),
  ];
  const footers = [`${parts.join(", ")}${afterword}`, parts.join(", "), parts[parts.length - 1]];
  const footer = footers.find((text) => text.length + 2 <= width) ?? footers[2];
  return [...lines, [faint(`… ${footer}`)]].slice(0, height);
}

function columnLines(
  sample: Sample,
  width: number,
  rows: number,
  featured: readonly string[],
): { lines: Line[]; columns: number } {
  const hasHeading = sample.kind === "table";
  const columns = sample.columns.map(({ name, cells, numeric }, index) => {
    const body = cellLines(cells.slice(0, rows), numeric, (row) => sample.nulls?.[index][row] ?? false);
    const all = hasHeading ? [[piece(name, "strong")], ...body] : body;
    return { index, name, all, numeric, wanted: Math.max(0, ...all.map(lineWidth)) };
  });
  const first = featured.flatMap((wanted) => columns.find(({ name }) => name === wanted) ?? []);
  const widths = shareWidth([...new Set([...first, ...columns])], width);
  const shown = columns.filter(({ index }) => widths.has(index));
  const lines = columns[0].all.map((_, row) =>
    shown.flatMap(({ index, all, numeric }, i) => [
      i === 0 ? gap(0) : widths.has(index - 1) ? gap(GAP) : faint(SKIP_MARK),
      ...fit(all[row], widths.get(index) as number, numeric ? "right" : "left"),
    ]),
  );
  return { lines, columns: shown.length };
}

/** The widths, by index, of the first columns that fit. Long text is cut to let more in, and gets back what is left over. */
function shareWidth(columns: readonly Claim[], width: number): Map<number, number> {
  const widest = Math.floor(columns.length > 2 ? clamp(width / 3, NARROWEST_CUT, WIDEST_COLUMN) : width / 2);
  const widths = new Map<number, number>();
  let room = width + GAP;
  for (const { index, numeric, wanted } of columns) {
    const due = numeric ? wanted : Math.min(wanted, widest);
    const given = Math.min(due, room - GAP);
    if (given < due && (numeric || given < NARROWEST_CUT) && widths.size > 0) break;
    widths.set(index, given);
    room -= given + GAP;
  }
  for (const { index, wanted } of columns.slice(0, widths.size)) {
    const given = widths.get(index) as number;
    const more = Math.min(room, wanted - given);
    widths.set(index, given + more);
    room -= more;
  }
  return widths;
}
