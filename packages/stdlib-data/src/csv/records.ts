// CSV libraries make an array and a string for every row and cell, which costs more than all the rest of a typical
// command. This scanner only notes where the cells are, so that numbers go from the text straight into columns.

import { reserveValues } from "@xs-lang/core";
import { CARRIAGE_RETURN, LINE_FEED, QUOTE, SPACE, TAB, type TextWindow } from "../text/window.js";

/** How a cell is written. */
export const BARE = 0;
const QUOTED = 1;
export const HAS_DOUBLED_QUOTES = 2;

const UNFINISHED = -1;
const NOT_QUOTED = -2;
const LAST_ASCII = 127;
const WIDE_RECORD_MASK = 0xffff;

/** Finds the cells of one record after another. What it notes is good until the next record is read. */
export class Records {
  count = 0;
  /** Where each cell's content starts and ends in the window's text. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly styles: number[] = [];
  private readonly delimiter: number;

  constructor(
    readonly window: TextWindow,
    delimiter: string,
  ) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  /** Reads a record, which may be blank. Gives false at the end. It never waits for more than that record. */
  next(): boolean {
    const { window } = this;
    while (!this.scan(false)) {
      if (!window.refill()) return window.at < window.text.length && this.scan(true);
    }
    return true;
  }

  /** Reads the next record that has something in it. */
  nextFilled(): boolean {
    while (this.next()) if (this.isFilled()) return true;
    return false;
  }

  isFilled(): boolean {
    for (let cell = 0; cell < this.count; cell++) if (!this.isBlank(cell)) return true;
    return false;
  }

  /** Whether a cell is empty, or only spaces outside quotes. */
  isBlank(cell: number): boolean {
    const end = this.ends[cell];
    const start = this.starts[cell];
    if (start === end) return true;
    const first = this.window.text.charCodeAt(start);
    return (first <= SPACE || first > LAST_ASCII) && this.styles[cell] === BARE && this.text(cell).trim() === "";
  }

  text(cell: number): string {
    const content = this.window.text.slice(this.starts[cell], this.ends[cell]);
    return this.styles[cell] === HAS_DOUBLED_QUOTES ? content.replaceAll('""', '"') : content;
  }

  /** Notes the record at the window's position and moves past it, unless the text ends first and more may come. */
  private scan(isLastText: boolean): boolean {
    const { window, delimiter, starts, ends, styles } = this;
    const { text } = window;
    const { length } = text;
    let { at } = window;
    for (let cell = 0; ; cell++) {
      const first = at < length ? text.charCodeAt(at) : 0;
      const afterQuotes = first === QUOTE || first === SPACE ? this.scanQuoted(cell, at, isLastText) : NOT_QUOTED;
      if (afterQuotes === UNFINISHED) return false;
      if (afterQuotes === NOT_QUOTED) {
        starts[cell] = at;
        for (; at < length; at++) {
          const code = text.charCodeAt(at);
          if (code === delimiter || code === LINE_FEED || code === CARRIAGE_RETURN) break;
        }
        ends[cell] = at;
        styles[cell] = BARE;
      } else {
        at = afterQuotes;
      }
      if (at === length && !isLastText) return false;
      if (at === length || text.charCodeAt(at) !== delimiter) {
        this.count = cell + 1;
        const isPair =
          at + 1 < length && text.charCodeAt(at) === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED;
        window.at = Math.min(length, at + (isPair ? 2 : 1));
        return true;
      }
      at++;
      if ((cell & WIDE_RECORD_MASK) === WIDE_RECORD_MASK) reserveValues(cell, 36);
    }
  }

  /** Notes the quoted cell at `start`, if it is one, and gives the place of the delimiter or line ending after it. */
  private scanQuoted(cell: number, start: number, isLastText: boolean): number {
    const { window, delimiter } = this;
    const { text } = window;
    const opening = this.skipPadding(start);
    if (opening === text.length || text.charCodeAt(opening) !== QUOTE) return NOT_QUOTED;
    let style = QUOTED;
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && closing + 1 < text.length && text.charCodeAt(closing + 1) === QUOTE) {
      style = HAS_DOUBLED_QUOTES;
      closing = text.indexOf('"', closing + 2);
    }
    if (closing < 0) return isLastText ? window.fail(opening, "this quote is never closed") : UNFINISHED;
    const after = this.skipPadding(closing + 1);
    const code = after < text.length ? text.charCodeAt(after) : LINE_FEED;
    if (code !== delimiter && code !== LINE_FEED && code !== CARRIAGE_RETURN) {
      // Many programs write tab-separated text with no quoting at all, so there a quote can be just a character.
      if (delimiter === TAB) return NOT_QUOTED;
      const problem = `the quoted cell from line ${window.placeOf(opening).line} goes on after its closing quote`;
      window.fail(after, problem, 'a quote inside a quoted cell is written twice: ""');
    }
    this.starts[cell] = opening + 1;
    this.ends[cell] = closing;
    this.styles[cell] = style;
    return after;
  }

  private skipPadding(start: number): number {
    const { text } = this.window;
    let at = start;
    while (at < text.length && text.charCodeAt(at) === SPACE && this.delimiter !== SPACE) at++;
    return at;
  }
}
