import type { Summary } from "@xs-lang/repl";
import { headOf, shorten, widthOf } from "@xs-lang/repl/internal";
import { faint, type Line, piece } from "../text/line.js";

/** A summary whose reals have their significant digits. */
export function inPane<Glimpse extends Summary>(summary: Glimpse): Glimpse {
  return { ...summary, ...summary.significant };
}

/** A value within `width` cells. A list that is cut keeps its last item: `[0 1 2 … 99]`. */
export function valueLine({ text, ending, table, type }: Summary, width: number): Line {
  if (table) return [faint(shorten("table ", width)), piece(shorten(table.names, width - 6))];
  const isWhole = !text.endsWith("…") && widthOf(text) <= width;
  if (!isWhole && ending) {
    const head = headOf(text, width - widthOf(ending) - 2);
    // Cutting at a space that is outside any string leaves only whole items.
    const items = /^(?:"[^"]*"|[^"])* /.exec(head)?.[0];
    if (items) return [piece(items), faint("… "), piece(ending)];
  }
  return [piece(shorten(text, width), type === "N" ? "faint" : undefined)];
}

/** The type's letter and any length, as in `L 10`, or `L 10×3` for a table. */
export function describeSize({ type, length, table }: Summary, isBrief = false): string {
  if (length === undefined) return type;
  return `${type} ${isBrief ? roughly(length) : length}${table ? `×${table.columns}` : ""}`;
}

function roughly(count: number): string {
  if (count < 100_000) return String(count);
  const [unit, suffix] = count < 1e6 ? [1e3, "k"] : [1e6, "M"];
  return `${count % unit === 0 ? "" : "~"}${Math.round(count / unit)}${suffix}`;
}
