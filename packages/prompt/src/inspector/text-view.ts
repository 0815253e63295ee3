import { poll } from "@xs-lang/core";
import { graphemes, printable, UNITS_PER_CELL, widthOf } from "@xs-lang/repl/internal";
import { faint, piece, type Size } from "../text/line.js";
import { type Motion, rowsMoved, type View } from "./view.js";

/** Going up, a line is wrapped from its start, or from about this far back if it is longer. */
const LOOK_BACK = 1000;

/** Text of any length, wrapped. Rows are found from where the screen starts, so none before it is measured. */
export class TextView implements View {
  /** The offset at which the first visible row starts. */
  private top = 0;
  private columns = 1;
  private found: number | undefined;

  constructor(private readonly text: string) {}

  draw({ columns, rows }: Size): ReturnType<View["draw"]> {
    const { text } = this;
    this.columns = columns;
    const lines = [];
    let end = this.top;
    while (lines.length < rows && end < text.length) {
      const start = end;
      end = this.rowAfter(start);
      const shown = printable(text.slice(start, end).replace(/\n$/, ""));
      lines.push([piece(shown, undefined, start === this.found ? "selected" : undefined)]);
    }
    const share = end === text.length ? "the end" : `${Math.floor((end * 100) / text.length)}%`;
    return { lines, status: [faint(this.top === 0 && end === text.length ? "all of it" : share)] };
  }

  move(motion: Motion, { rows }: Size): void {
    const lastTop = this.rowsFrom(this.text.length, -rows);
    if (motion === "home" || motion === "end") this.top = motion === "home" ? 0 : lastTop;
    else this.top = Math.min(lastTop, this.rowsFrom(this.top, rowsMoved(motion, rows, 0)));
  }

  find(matches: (text: string) => boolean, direction: 1 | -1): boolean {
    const { text } = this;
    const from = this.found === this.top ? this.rowsFrom(this.top, direction) : this.top;
    let start = from;
    for (let wraps = 0; wraps < 2; ) {
      poll();
      const end = this.rowAfter(start);
      // A match belongs to the row that it starts in, though it may run on into the next.
      const following = text.slice(end, this.rowAfter(end));
      const row = text.slice(start, end);
      if (matches(row) || (matches(row + following) && !matches(following))) {
        this.top = this.found = start;
        return true;
      }
      const wrapsHere = direction > 0 ? end >= text.length : start === 0;
      if (wrapsHere) wraps++;
      if (direction > 0) start = wrapsHere ? 0 : end;
      else start = this.rowsFrom(wrapsHere ? text.length : start, -1);
    }
    return false;
  }

  /** Where the row that starts at `start` ends. */
  private rowAfter(start: number): number {
    const simple = /^[ -~]*\n?/.exec(this.text.slice(start, start + this.columns + 1))?.[0] ?? "";
    if (simple.endsWith("\n")) return start + simple.length;
    if (simple.length > this.columns) return start + this.columns;
    let end = start;
    let room = this.columns;
    for (const grapheme of graphemes(this.text.slice(start, start + this.columns * UNITS_PER_CELL))) {
      room -= widthOf(printable(grapheme.replace("\n", "")));
      if (room < 0 && end > start) break;
      end += grapheme.length;
      if (grapheme.endsWith("\n")) break;
    }
    return end;
  }

  /** The start of the row that is `distance` rows from an offset. */
  private rowsFrom(offset: number, distance: number): number {
    let at = offset;
    for (let i = 0; i < distance; i++) at = this.rowAfter(at);
    for (let i = 0; i > distance && at > 0; i--) {
      const earliest = Math.max(0, at - Math.ceil(LOOK_BACK / this.columns) * this.columns);
      let start = earliest + this.text.slice(earliest, at - 1).lastIndexOf("\n") + 1;
      for (let next = this.rowAfter(start); next < at; next = this.rowAfter(start)) start = next;
      at = start;
    }
    return at;
  }
}
