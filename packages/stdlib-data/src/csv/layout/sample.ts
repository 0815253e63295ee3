import { XsError } from "@xs-lang/core";
import { readWith, textInput } from "../../text/input.js";
import type { TextWindow } from "../../text/window.js";
import { recordsIn } from "../rows/loose-records.js";
import { BARE, type Records, type Syntax } from "../rows/records.js";

export const SAMPLE_ROWS = 40;
const SAMPLE_LENGTH = 1 << 16;

/** A row of the sample, with its cells trimmed. */
export interface Row {
  readonly start: number;
  readonly cells: readonly string[];
  readonly filled: number;
  readonly hasQuotes: boolean;
  readonly isFirstQuoted: boolean;
  /** A space follows a delimiter, as in prose. */
  readonly isSpaced: boolean;
  /** A quote inside a bare cell, as when a quoted one is split in the wrong place. */
  readonly hasStrayQuotes: boolean;
  readonly followsBlank: boolean;
}

/** Whole lines from the window's position: at least `rows` filled ones, if there are that many. Comments do not count. */
export function takeSample(window: TextWindow, rows: number, comment?: string): string {
  for (;;) {
    const line = /[^\s,;|][^\r\n]*[\r\n]|[^\s,;|][^\r\n]*$/g;
    const { text, at } = window;
    line.lastIndex = at;
    let end = at;
    let found = 0;
    let isAboveTable = rows === SAMPLE_ROWS;
    while (found < SAMPLE_ROWS && (found < 2 || end - at < SAMPLE_LENGTH)) {
      const match = line.exec(text);
      if (match === null || !/[\r\n]/.test(text[line.lastIndex - 1])) break;
      end = line.lastIndex;
      // Remarks may fill pages before the table, while a table whose rows all start with # must not be waited out.
      isAboveTable &&= match[0].startsWith("#") && end - at < SAMPLE_LENGTH;
      if (!isAboveTable && match[0][0] !== comment) found++;
    }
    if (found >= rows || (found >= 2 && end - at >= SAMPLE_LENGTH)) return text.slice(at, end);
    if (!window.refill()) return text.slice(at);
  }
}

/** The filled rows of the sample, up to any that this delimiter cannot read. */
export function sampleRows(sample: string, syntax: Syntax): Row[] {
  return readWith(textInput(sample), 0, (window) => {
    // With all of it in the window, offsets there are offsets in the sample.
    window.readRest();
    return readableRows(recordsIn(window, syntax));
  });
}

function readableRows(records: Records): Row[] {
  const rows: Row[] = [];
  try {
    for (let followsBlank = false; records.next(); ) {
      const isFilled = records.isFilled();
      if (isFilled) rows.push(describeRow(records, followsBlank));
      if (isFilled) records.width = records.count;
      followsBlank = !isFilled;
    }
  } catch (error) {
    // The real reading reports it, if this delimiter wins.
    if (!(error instanceof XsError && error.kind === "data")) throw error;
  }
  return rows;
}

function describeRow(records: Records, followsBlank: boolean): Row {
  const cells = Array.from({ length: records.count }, (_, cell) => records.text(cell).trim());
  return {
    start: records.start,
    cells,
    filled: cells.filter((_, cell) => !records.isBlank(cell)).length,
    hasQuotes: cells.some((_, cell) => records.styles[cell] !== BARE),
    isFirstQuoted: records.styles[0] !== BARE,
    isSpaced: cells.some((_, cell) => cell > 0 && records.styles[cell] === BARE && records.text(cell).startsWith(" ")),
    hasStrayQuotes: cells.some((text, cell) => records.styles[cell] === BARE && text.includes('"')),
    followsBlank,
  };
}
