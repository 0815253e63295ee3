// Between tabs, a quote that runs past its cell may open a quoted cell or be a stray character. The lines tell: if each
// has the header's number of tabs, each is a row.

import { CARRIAGE_RETURN, LINE_FEED, TAB } from "../../text/characters.js";

/** So many even lines settle it, and a stray quote does not hold up the rest of a large file. */
const ENOUGH_LINES = 40;

/** Offsets in the text. `closing` is -1 if no quote follows. */
interface QuotePlaces {
  readonly row: number;
  readonly closing: number;
}

/** Whether two quotes are in one cell, where there is no doubt about them. */
export function areInOneCell(text: string, opening: number, closing: number): boolean {
  for (let at = opening + 1; at < closing; at++) {
    const code = text.charCodeAt(at);
    if (code === TAB || code === LINE_FEED || code === CARRIAGE_RETURN) return false;
  }
  return closing >= 0;
}

/** Whether a quote that runs past its cell is only a character, or `undefined` if that takes more text to tell. */
export function quoteIsText(
  text: string,
  places: QuotePlaces,
  width: number,
  isLastText: boolean,
): boolean | undefined {
  const { row, closing } = places;
  // With one column, every quoted cell of several lines would look like several rows.
  if (width === 1) return closing < 0 && isLastText;
  const line = /([^\r\n]*)(\r\n?|\n|$)/y;
  line.lastIndex = row;
  let quotes = 0;
  for (let count = 0; count < ENOUGH_LINES; count++) {
    const [, content, ending] = line.exec(text) as RegExpExecArray;
    if (ending === "" && !isLastText) return undefined;
    if (content !== "" && content.split("\t").length !== width) return false;
    quotes += content.split('"').length - 1;
    // This is where the row would end if its quotes were quotes.
    if (ending === "" || (closing >= 0 && line.lastIndex > closing && quotes % 2 === 0)) break;
  }
  return true;
}

/** Whether a row that is written with a tab or a line ending inside quotes would be taken for several plain ones. */
export function looksLikePlainLines(row: string, width: number): boolean {
  const lines = row.split(/\r\n?|\n/).slice(0, ENOUGH_LINES);
  return width > 1 && lines.length > 1 && lines.every((line) => line === "" || line.split("\t").length === width);
}
