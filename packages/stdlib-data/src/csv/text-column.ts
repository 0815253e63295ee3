import { reserveNumbers, reserveValues } from "@xs-lang/core";
import type { Rows } from "./rows.js";

/** Past this many different strings, a column is taken not to repeat itself. */
const MAX_SHARED = 0xffff;
const RESERVE_MASK = 0xfff;
const FIRST_CAPACITY = 16;
const RECENT_MASK = 0xff;
const LONGEST_RECENT = 32;

/** Collects strings, keeping one copy of each that repeats. */
export class TextColumn {
  /** While strings repeat, each cell is a position in `shared`. After that they are in `cells`. */
  private codes = new Uint16Array(FIRST_CAPACITY);
  private count = 0;
  private readonly shared: (string | null)[] = [];
  private readonly positions = new Map<string | null, number>();
  private cells: (string | null)[] | undefined = undefined;
  /** Positions by a hash of the cell, which finds most repeats before a string is made for them. */
  private readonly recent = new Uint16Array(RECENT_MASK + 1);

  /** Adds a cell of the current row. */
  take(rows: Rows, cell: number): void {
    const { window, starts, ends } = rows.records;
    const { text } = window;
    const start = starts[cell];
    const length = ends[cell] - start;
    if (this.cells !== undefined || length > LONGEST_RECENT || !rows.isVerbatim(cell)) {
      this.push(rows.text(cell));
      return;
    }
    let hash = 0;
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(start + i)) | 0;
    const slot = (hash ^ (hash >>> 8)) & RECENT_MASK;
    const candidate = this.shared[this.recent[slot]];
    if (candidate?.length === length && text.startsWith(candidate, start)) {
      this.pushCode(this.recent[slot]);
    } else {
      this.push(rows.text(cell));
      this.recent[slot] = this.codes[this.count - 1];
    }
  }

  push(text: string | null): void {
    if (this.cells !== undefined) {
      if ((this.cells.push(text) & RESERVE_MASK) === 0) reserveValues(this.cells.length, 12);
      return;
    }
    let position = this.positions.get(text);
    if (position === undefined) {
      position = this.shared.push(text) - 1;
      this.positions.set(text, position);
    }
    this.pushCode(position);
    if (position === MAX_SHARED) this.cells = this.finish();
  }

  finish(): (string | null)[] {
    if (this.cells !== undefined) return this.cells;
    reserveValues(this.count);
    const cells = new Array(this.count);
    for (let row = 0; row < this.count; row++) cells[row] = this.shared[this.codes[row]];
    return cells;
  }

  private pushCode(position: number): void {
    if (this.count === this.codes.length) {
      const { codes } = this;
      reserveNumbers(this.count * 2, 2);
      this.codes = new Uint16Array(this.count * 2);
      this.codes.set(codes);
    }
    this.codes[this.count++] = position;
  }
}
