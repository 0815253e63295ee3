import type { Sample, Summary } from "@xs-lang/repl";
import { headOf, shorten, widthOf } from "@xs-lang/repl/internal";
import { faint, fit, gap, type Line, piece } from "../text/line.js";

const GAP = 2;
const WIDEST_COLUMN = 28;
const NARROWEST_CUT = 5;

/** A value within `width` cells. A list that is cut keeps its last item: `[0 1 2 … 99]`. */
export function valueLine({ text, ending, table }: Summary, width: number): Line {
  if (table) return [faint(shorten("table ", width)), piece(shorten(table.names, width - 6))];
  const isWhole = !text.endsWith("…") && widthOf(text) <= width;
  if (!isWhole && ending) {
    const head = headOf(text, width - widthOf(ending) - 2);
    // Cutting at a space that is outside any string leaves only whole items.
    const items = /^(?:"[^"]*"|[^"])* /.exec(head)?.[0];
    if (items) return [piece(items), faint("… "), piece(ending)];
  }
  return [piece(shorten(text, width))];
}

/** The type's letter and any length, as in `L 10`, or `L 10×3` for a table. */
export function describeSize({ type, length, table }: Summary, isBrief = false): string {
  if (length === undefined) return type;
  return `${type} ${isBrief ? roughly(length) : length}${table ? `×${table.columns}` : ""}`;
}

/** A heading and some rows, as many columns as fit. */
export function sampleLines(sample: Sample, width: number, height: number): Line[] {
  const hasHeading = sample.kind === "table";
  const rows = Math.min(sample.columns[0].cells.length, height - Number(hasHeading));
  const lines: Line[] = Array.from({ length: rows + Number(hasHeading) }, () => []);
  let room = width;
  let shown = 0;
  for (const { name, cells, numeric } of sample.columns) {
    const texts = [...(hasHeading ? [name] : []), ...cells.slice(0, rows)];
    const wanted = Math.min(Math.max(...texts.map(widthOf)), sample.columns.length > 2 ? WIDEST_COLUMN : width >> 1);
    const isLast = shown === sample.totalColumns - 1;
    const columnWidth = Math.min(wanted, room - (isLast ? 0 : GAP + 1));
    if (columnWidth < wanted && (numeric || columnWidth < NARROWEST_CUT) && shown > 0) break;
    texts.forEach((text, i) => {
      const cell = piece(text, hasHeading && i === 0 ? "strong" : undefined);
      lines[i] = [...lines[i], ...fit([cell], columnWidth, numeric ? "right" : "left"), gap(isLast ? 0 : GAP)];
    });
    room -= columnWidth + GAP;
    shown++;
  }
  return shown < sample.totalColumns ? lines.map((line) => [...line, faint("…")]) : lines;
}

function roughly(count: number): string {
  if (count < 100_000) return String(count);
  const [unit, suffix] = count < 1e6 ? [1e3, "k"] : [1e6, "M"];
  return `${count % unit === 0 ? "" : "~"}${Math.round(count / unit)}${suffix}`;
}
