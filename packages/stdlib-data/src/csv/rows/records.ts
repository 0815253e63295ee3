// CSV libraries make an array and a string for every row and cell, which costs more than all the rest of a typical
// command. This scanner only notes where the cells are, so that numbers go from the text straight into columns.

import { reserveValues } from "@xs-lang/core";
import { type Dialect, NO_QUOTE } from "../../options.js";
import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "../../text/characters.js";
import type { TextWindow } from "../../text/window.js";
import { areInOneCell, quoteIsText } from "./tab-lines.js";

/** How a cell is written. From `ESCAPED` on, its text is not simply what lies between its bounds. */
export const BARE = 0;
export const QUOTED = 1;
export const ESCAPED = 2;

export const UNFINISHED = -1;
const NOT_QUOTED = -2;
const NO_CHARACTER = -1;
const LAST_ASCII = 127;
export const WIDE_RECORD_MASK = 0xffff;

/** What splits a text into cells. */
export interface Syntax extends Pick<Dialect, "quote" | "escape" | "comment"> {
  readonly delimiter: string;
}

/** Finds the cells of one record after another. What it notes is good until the next record is read. */
export class Records {
  count = 0;
  /** Where the record starts in the window's text, and where each cell's content starts and ends. */
  start = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly styles: number[] = [];
  /** How many cells a row should have, once that is known. */
  width = 0;
  /** How many comment lines have been passed over. */
  comments = 0;
  protected readonly delimiter: number;
  protected readonly quote: string;
  protected readonly quoteCode: number;
  private readonly commentCode: number;

  constructor(
    readonly window: TextWindow,
    readonly syntax: Syntax,
  ) {
    this.delimiter = syntax.delimiter.charCodeAt(0);
    this.quote = syntax.quote ?? '"';
    this.quoteCode = this.quote === NO_QUOTE ? NO_CHARACTER : this.quote.charCodeAt(0);
    this.commentCode = syntax.comment?.charCodeAt(0) ?? NO_CHARACTER;
  }

  /** Whether each delimiter and quote means what it usually does, so that a vector loop can find the cells. */
  get isRegular(): boolean {
    return true;
  }

  /** Reads a record, which may be blank. Gives false at the end. It never waits for more than that record. */
  next(): boolean {
    const { window } = this;
    if (this.commentCode === NO_CHARACTER && this.scan(false)) return true;
    while (!this.scanPastComments(false)) {
      if (!window.refill()) return window.at < window.text.length && this.scanPastComments(true);
    }
    return true;
  }

  /** Whether the record has something in it. A lone `""` is how a row of nulls is written. */
  isFilled(): boolean {
    for (let cell = 0; cell < this.count; cell++) if (!this.isBlank(cell)) return true;
    return this.styles[0] !== BARE && (this.count === 1 || this.styles[1] === BARE);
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
    return this.styles[cell] < ESCAPED ? content : this.unescaped(content, this.styles[cell]);
  }

  protected unescaped(content: string, _style: number): string {
    return content.split(this.quote + this.quote).join(this.quote);
  }

  private scanPastComments(isLastText: boolean): boolean {
    const { window, commentCode } = this;
    while (commentCode !== NO_CHARACTER && window.text.charCodeAt(window.at) === commentCode) {
      const line = /[^\r\n]*(\r\n?|\n)?/y;
      line.lastIndex = window.at;
      if (line.exec(window.text)?.[1] === undefined && !isLastText) return false;
      window.at = line.lastIndex;
      this.comments++;
      if (window.at === window.text.length) return false;
    }
    return this.scan(isLastText);
  }

  /** Notes the record at the window's position and moves past it, unless the text ends first and more may come. */
  protected scan(isLastText: boolean): boolean {
    const { window, delimiter, quoteCode, starts, ends, styles } = this;
    const { text } = window;
    const { length } = text;
    let { at } = window;
    for (let cell = 0; ; cell++) {
      const first = at < length ? text.charCodeAt(at) : 0;
      const afterQuotes = first === quoteCode || first === SPACE ? this.scanQuoted(cell, at, isLastText) : NOT_QUOTED;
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
      if (at === length || text.charCodeAt(at) !== delimiter) return this.finish(cell + 1, at);
      at++;
      if ((cell & WIDE_RECORD_MASK) === WIDE_RECORD_MASK) reserveValues(cell, 36);
    }
  }

  /** Ends the record at the line ending at `at`. */
  protected finish(count: number, at: number): true {
    const { window } = this;
    const { text } = window;
    this.count = count;
    this.start = window.at;
    const isPair =
      at + 1 < text.length && text.charCodeAt(at) === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED;
    window.at = Math.min(text.length, at + (isPair ? 2 : 1));
    return true;
  }

  /** Notes the quoted cell at `start`, if it is one, and gives the place of the delimiter or line ending after it. */
  private scanQuoted(cell: number, start: number, isLastText: boolean): number {
    const { window, delimiter, quote, quoteCode } = this;
    const { text } = window;
    const opening = this.skipPadding(start);
    if (opening === text.length || text.charCodeAt(opening) !== quoteCode) return NOT_QUOTED;
    let style = QUOTED;
    let closing = text.indexOf(quote, opening + 1);
    while (closing >= 0 && closing + 1 < text.length && text.charCodeAt(closing + 1) === quoteCode) {
      style = ESCAPED;
      closing = text.indexOf(quote, closing + 2);
    }
    // Many programs write tab-separated text with no quoting at all, so there a quote can be just a character.
    const mayBeText = delimiter === TAB;
    if (mayBeText && this.width > 0 && this.syntax.quote === undefined && !areInOneCell(text, opening, closing)) {
      const isText = quoteIsText(text, { row: window.at, closing }, this.width, isLastText);
      if (isText !== false) return isText ? NOT_QUOTED : UNFINISHED;
    }
    if (closing < 0) return isLastText ? this.failUnclosed(opening) : UNFINISHED;
    const after = this.skipPadding(closing + 1);
    const code = after < text.length ? text.charCodeAt(after) : LINE_FEED;
    if (code !== delimiter && code !== LINE_FEED && code !== CARRIAGE_RETURN) {
      return mayBeText ? NOT_QUOTED : this.failGoingOn(opening, closing, after);
    }
    this.starts[cell] = opening + 1;
    this.ends[cell] = closing;
    this.styles[cell] = style;
    return after;
  }

  protected failUnclosed(opening: number): never {
    return this.window.fail(opening, "this quote is never closed");
  }

  protected failGoingOn(opening: number, closing: number, after: number): never {
    const { window, quote } = this;
    const problem = `the quoted cell from line ${window.placeOf(opening).line} goes on after its closing quote`;
    const hint =
      window.text[closing - 1] === "\\"
        ? "if a backslash protects a quote here, use --escape '\\'"
        : `a quote inside a quoted cell is written twice: ${quote}${quote}; if no cell is quoted, use --quote none`;
    return window.fail(after, problem, hint);
  }

  protected skipPadding(start: number): number {
    const { text } = this.window;
    let at = start;
    while (at < text.length && text.charCodeAt(at) === SPACE && this.delimiter !== SPACE) at++;
    return at;
  }
}
