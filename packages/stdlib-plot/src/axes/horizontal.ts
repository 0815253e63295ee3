import { fraction, type Range } from "../data/series.js";
import type { Scale, Tick } from "./ticks.js";

/** The fewest cells from one tick to the next, and between two labels. */
const TICK_SPACING = 6;
const LABEL_GAP = 2;

export interface HorizontalAxis {
  /** The cells that have a tick. */
  readonly cells: readonly number[];
  /** The line of labels. */
  readonly labels: string;
}

/** As many round ticks as have room for their labels. A cell is two dots wide, and the range runs from dot to dot. */
export function horizontalAxis(range: Range, scale: Scale, columns: number): HorizontalAxis {
  const place = (ticks: readonly Tick[]): HorizontalAxis | undefined => {
    const cells = ticks.map(({ value }) => Math.round(fraction(value, range.low, range.high) * (2 * columns - 1)) >> 1);
    let labels = "";
    for (const [i, { text }] of ticks.entries()) {
      const start = Math.max(0, Math.min(cells[i] - ((text.length - 1) >> 1), columns - text.length));
      if (i > 0 && start < labels.length + LABEL_GAP) return undefined;
      labels = labels.padEnd(start) + text;
    }
    return { cells, labels };
  };
  for (const ticks of scale.choices(range, Math.max(1, columns / TICK_SPACING))) {
    if (ticks.length < 2) break;
    const axis = place(ticks);
    if (axis) return axis;
  }
  const ends = scale.ends(range);
  return place(ends) ?? (place([ends[0]]) as HorizontalAxis);
}
