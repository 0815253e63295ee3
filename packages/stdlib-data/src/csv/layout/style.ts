import type { ReadOptions, Style } from "../../options.js";
import type { TextWindow } from "../../text/window.js";
import { couldBeThousands, parseGrouped } from "../columns/cell-numbers.js";
import { recordsIn } from "../rows/loose-records.js";
import type { Records } from "../rows/records.js";
import { findLayout } from "./find.js";

/** A table's delimiter and decimal mark, and what stands above it. */
export function csvStyle(window: TextWindow, usualDelimiter: string, options: ReadOptions): Style {
  window.keepPassedText();
  const { syntax, sample } = findLayout(window, usualDelimiter, options, false);
  const preamble = window.passedText();
  if (options.comment !== undefined) refuseComments(recordsIn(window, syntax));
  const hasComma = (cell: string): boolean =>
    cell.includes(",") && !couldBeThousands(cell) && !!parseGrouped(cell, ",");
  const usesComma = syntax.delimiter !== "," && sample.some(({ cells }) => cells.some(hasComma));
  return { delimiter: syntax.delimiter, preamble, writtenMark: options.decimal ?? (usesComma ? "," : undefined) };
}

function refuseComments(records: Records): void {
  while (records.next() && records.comments === 0);
  if (records.comments === 0) return;
  const problem = "the comments among the rows would be lost by writing over the file";
  records.window.fail(records.start, problem, "write a new file with -o");
}
