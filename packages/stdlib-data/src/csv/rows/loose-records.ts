import { reserveValues } from "@xs-lang/core";
import { SPACES } from "../../options.js";
import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "../../text/characters.js";
import type { TextWindow } from "../../text/window.js";
import { BARE, ESCAPED, QUOTED, Records, type Syntax, UNFINISHED, WIDE_RECORD_MASK } from "./records.js";

const ESCAPED_BARE = ESCAPED + 1;

/** The scanner for a syntax. */
export function recordsIn(window: TextWindow, syntax: Syntax): Records {
  const hasEscape = syntax.escape !== undefined && syntax.escape !== (syntax.quote ?? '"');
  const isLoose = hasEscape || syntax.delimiter === SPACES;
  return isLoose ? new LooseRecords(window, syntax) : new Records(window, syntax);
}

/** For an escape character, or runs of spaces as the delimiter. Both need a look at each character, which is slower. */
class LooseRecords extends Records {
  private readonly isSpaced = this.syntax.delimiter === SPACES;
  private readonly escapeCode = this.syntax.escape === this.quote ? undefined : this.syntax.escape?.charCodeAt(0);

  override get isRegular(): boolean {
    return false;
  }

  protected override scan(isLastText: boolean): boolean {
    const { text } = this.window;
    let at = this.pastSpaces(this.window.at);
    for (let cell = 0; ; cell++) {
      const opening = this.skipPadding(at);
      at = text.charCodeAt(opening) === this.quoteCode ? this.quoted(cell, opening, isLastText) : this.bare(cell, at);
      if (at === UNFINISHED) return false;
      at = this.pastSpaces(at);
      if (at === text.length && !isLastText) return false;
      if (at === text.length || isLineEnd(text.charCodeAt(at))) return this.finish(cell + 1, at);
      if (!this.isSpaced) at++;
      if ((cell & WIDE_RECORD_MASK) === WIDE_RECORD_MASK) reserveValues(cell, 36);
    }
  }

  protected override unescaped(content: string, style: number): string {
    let text = "";
    for (let at = 0; at < content.length; at++) {
      const isDoubled = style === ESCAPED && content.charCodeAt(at) === this.quoteCode;
      text += content[isDoubled || this.escapesNext(content, at) ? ++at : at];
    }
    return text;
  }

  private bare(cell: number, start: number): number {
    const { text } = this.window;
    let style = BARE;
    let at = start;
    for (; at < text.length && !this.endsCell(text.charCodeAt(at)); at++) {
      if (!this.escapesNext(text, at)) continue;
      style = ESCAPED_BARE;
      at++;
    }
    this.place(cell, start, at, style);
    return at;
  }

  private quoted(cell: number, opening: number, isLastText: boolean): number {
    const { text } = this.window;
    let style = QUOTED;
    for (let at = opening + 1; at < text.length; at++) {
      const isQuote = text.charCodeAt(at) === this.quoteCode;
      if (isQuote ? text.charCodeAt(at + 1) === this.quoteCode : this.escapesNext(text, at)) {
        style = ESCAPED;
        at++;
      } else if (isQuote) {
        const after = this.isSpaced ? at + 1 : this.skipPadding(at + 1);
        if (after < text.length && !this.endsCell(text.charCodeAt(after))) this.failGoingOn(opening, at, after);
        this.place(cell, opening + 1, at, style);
        return after;
      }
    }
    return isLastText ? this.failUnclosed(opening) : UNFINISHED;
  }

  private place(cell: number, start: number, end: number, style: number): void {
    this.starts[cell] = start;
    this.ends[cell] = end;
    this.styles[cell] = style;
  }

  /** Before any other character the escape is itself, as in `\N` and `C:\data`. */
  private escapesNext(text: string, at: number): boolean {
    if (text.charCodeAt(at) !== this.escapeCode) return false;
    const next = text.charCodeAt(at + 1);
    return next === this.quoteCode || next === this.escapeCode || this.endsCell(next);
  }

  private endsCell(code: number): boolean {
    return isLineEnd(code) || (this.isSpaced ? code === SPACE || code === TAB : code === this.delimiter);
  }

  private pastSpaces(start: number): number {
    const { text } = this.window;
    let at = start;
    while (this.isSpaced && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at++;
    return at;
  }
}

function isLineEnd(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}
