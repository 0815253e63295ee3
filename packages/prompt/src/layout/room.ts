import type { Size } from "../text/line.js";
import { clamp } from "./scrolling.js";

/** @internal Two borders, and a space inside each. */
export const SIDES = 4;
const NARROW = 70;
const WIDEST = 160;

/**
 * How the two panes share the window. A table gets the width that the line does not need. So that nothing jumps about,
 * the line's pane widens only in large steps, and neither pane shrinks back until the line is done with.
 */
export class Room {
  /** The stack pane has shown something large. */
  isRoomy = false;
  private longestLine = 0;
  private tallest = 0;

  constructor(public size: Size) {}

  get isBeside(): boolean {
    return this.size.columns >= NARROW;
  }

  /** The widths of the prompt's pane and of the stack's, when they are side by side. */
  get widths(): [number, number] {
    if (this.isRoomy) return this.roomyWidths;
    const columns = Math.min(this.size.columns, WIDEST);
    return [columns >> 1, columns - (columns >> 1)];
  }

  /** The most rows inside the stack pane. */
  get stackRows(): number {
    const { rows } = this.size;
    if (this.isBeside) return Math.max(3, (rows >> 1) - (this.isRoomy ? 1 : 2));
    return this.isRoomy ? this.roomyRows : clamp(Math.floor((rows - 6) * 0.45), 1, 7);
  }

  /** What a chart would have, whether or not the pane has made room yet. */
  get forChart(): Size {
    const width = this.isBeside ? this.roomyWidths[1] : this.size.columns;
    return { columns: Math.max(1, width - SIDES), rows: this.roomyRows };
  }

  reset(size = this.size): void {
    this.size = size;
    this.isRoomy = false;
    this.longestLine = this.tallest = 0;
  }

  fitLine(width: number): void {
    this.longestLine = Math.max(this.longestLine, width);
  }

  /** The height for panes that want this one. */
  heightFor(wanted: number): number {
    this.tallest = this.isRoomy ? Math.max(this.tallest, wanted) : wanted;
    return this.tallest;
  }

  private get roomyRows(): number {
    const { rows } = this.size;
    return Math.max(1, this.isBeside ? (rows >> 1) - 1 : Math.min((rows >> 1) - 2, rows - 9));
  }

  private get roomyWidths(): [number, number] {
    const { columns } = this.size;
    const narrowest = clamp(Math.round(columns * 0.3), 28, 44);
    const step = Math.max(12, Math.round(columns / 10));
    const steps = Math.max(0, Math.ceil((this.longestLine + SIDES - narrowest) / step));
    const left = Math.min(columns >> 1, narrowest + steps * step);
    return [left, columns - left];
  }
}
