import { Dict, List, show, type TypeLetter, typeOf, type Value } from "@xs-lang/core";
import { characterCount } from "@xs-lang/core/internal";
import { drawSparkline } from "@xs-lang/stdlib-plot/internal";
import { printable } from "../text/width.js";
import { unlessDamaged } from "./damage.js";
import { cellText, firstOf, gridOf, type Itemless } from "./grid.js";
import { showSignificant } from "./reals.js";
import { CELL_LENGTH, USUAL_EXTENT } from "./sample.js";

/** A glimpse of a value, made at the same small cost however large the value is. Its text is safe to print. */
export interface Summary {
  /** As xs prints it, ending in `…` if there is more. */
  readonly text: string;
  /** How a list of atoms ends, as in `99]`, to show after a cut. */
  readonly ending?: string;
  readonly type: TypeLetter;
  /** Items, entries or characters. */
  readonly length?: number;
  /** A table's column count and its first names. */
  readonly table?: { readonly columns: number; readonly names: string };
  /** The outline of a list of numbers. */
  readonly sparkline?: string;
  /** @internal `text` and `ending` for a pane, where reals have their significant digits. */
  readonly significant?: { readonly text: string; readonly ending?: string };
}

const GLIMPSE = 160;
const SPARKLINE = 8;

export function summarize(value: Value, digits: number | null, maxLength = GLIMPSE): Summary {
  return unlessDamaged(
    () => summarizeSound(value, digits, maxLength),
    ({ message }) => ({ text: printable(`<unreadable: ${message.slice(0, maxLength)}>`), type: typeOf(value) }),
  );
}

function summarizeSound(value: Value, digits: number | null, maxLength: number): Summary {
  const significant = { text: printable(showSignificant(value, digits, maxLength)) };
  const summary = { text: printable(show(value, { digits, maxLength })), type: typeOf(value), significant };
  if (typeof value === "string") return { ...summary, length: characterCount(value) };
  if (value instanceof Dict) return { ...summary, length: value.size };
  if (!(value instanceof List)) {
    value satisfies Itemless;
    return summary;
  }
  const { length } = value;
  const grid = gridOf(value, USUAL_EXTENT.rows);
  if (grid?.kind === "table") {
    const names = firstOf(grid.columns, USUAL_EXTENT.columns, (i) => cellText(grid.columnName(i), digits, CELL_LENGTH));
    return { ...summary, length, table: { columns: grid.columns, names: names.join(" ") } };
  }
  const sparkline = drawSparkline(value, SPARKLINE) || undefined;
  if (grid?.kind !== "list" || !summary.text.startsWith("[")) return { ...summary, length, sparkline };
  const last = value.at(length - 1);
  return {
    ...summary,
    length,
    sparkline,
    ending: `${printable(show(last, { digits, maxLength: CELL_LENGTH }))}]`,
    significant: { ...significant, ending: `${printable(showSignificant(last, digits, CELL_LENGTH))}]` },
  };
}
