import { XsError } from "@xs-lang/core";
import { readWith, textInput } from "../text/input.js";
import type { TextWindow } from "../text/window.js";
import { BARE, Records } from "./records.js";

export const SAMPLE_ROWS = 40;
const SAMPLE_LENGTH = 1 << 16;

/** A row of the sample, with its cells trimmed. */
export interface Row {
  readonly start: number;
  readonly cells: readonly string[];
  readonly filled: number;
  readonly hasQuotes: boolean;
  /** A quote inside a bare cell, as when a quoted one is split in the wrong place. */
  readonly hasStrayQuotes: boolean;
  readonly followsBlank: boolean;
}

/** Whole lines from the window's position: at least `rows` filled ones, if there are that many. */
export function takeSample(window: TextWindow, rows: number): string {
  for (;;) {
    const line = /[^\s,;|][^\r\n]*[\r\n]|[^\s,;|][^\r\n]*$/g;
    const { text, at } = window;
    line.lastIndex = at;
    let end = at;
    let found = 0;
    while (found < SAMPLE_ROWS && (found < 2 || end - at < SAMPLE_LENGTH) && line.test(text)) {
      if (!/[\r\n]/.test(text[line.lastIndex - 1])) break;
      end = line.lastIndex;
      found++;
    }
    if (found >= rows || (found >= 2 && end - at >= SAMPLE_LENGTH)) return text.slice(at, end);
    if (!window.refill()) return text.slice(at);
  }
}

/** The filled rows of the sample, up to any that this delimiter cannot read. */
export function sampleRows(sample: string, delimiter: string): Row[] {
  return readWith(textInput(sample), 0, (window) => {
    // With all of it in the window, offsets there are offsets in the sample.
    window.readRest();
    return readableRows(new Records(window, delimiter));
  });
}

function readableRows(records: Records): Row[] {
  const rows: Row[] = [];
  try {
    for (let start = 0, followsBlank = false; records.next(); start = records.window.at) {
      const isFilled = records.isFilled();
      if (isFilled) rows.push(describeRow(records, start, followsBlank));
      followsBlank = !isFilled;
    }
  } catch (error) {
    // The real reading reports it, if this delimiter wins.
    if (!(error instanceof XsError && error.kind === "data")) throw error;
  }
  return rows;
}

function describeRow(records: Records, start: number, followsBlank: boolean): Row {
  const cells = Array.from({ length: records.count }, (_, cell) => records.text(cell).trim());
  return {
    start,
    cells,
    filled: cells.filter((_, cell) => !records.isBlank(cell)).length,
    hasQuotes: cells.some((_, cell) => records.styles[cell] !== BARE),
    hasStrayQuotes: cells.some((text, cell) => records.styles[cell] === BARE && text.includes('"')),
    followsBlank,
  };
}
