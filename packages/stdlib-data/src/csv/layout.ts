// Works out from a file's first rows what separates its cells and which row is its header. It guesses only on
// evidence: where two readings are equally good it stops and names the flag that chooses.

import { XsError } from "@xs-lang/core";
import type { ReadOptions } from "../options.js";
import { readWith, textInput } from "../text/input.js";
import type { TextWindow } from "../text/window.js";
import { looksNumeric } from "./cell-numbers.js";
import { BARE, Records } from "./records.js";

/** Excel's way of naming the delimiter on the first line. */
export const SEP_LINE = /^"?sep=([^\w\r\n"\ud800-\udfff])"?[,;\t| ]*(?:\r\n?|\n|$)/i;

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_ROWS = 40;
const SAMPLE_LENGTH = 1 << 16;
const YEAR = /^(19|20)\d\d$/;

/** A row of the sample, with its cells trimmed. */
interface Row {
  readonly start: number;
  readonly cells: readonly string[];
  readonly filled: number;
  readonly hasQuotes: boolean;
  /** A quote inside a bare cell, as when a quoted one is split in the wrong place. */
  readonly hasStrayQuotes: boolean;
  readonly followsBlank: boolean;
}

/** The sample as one delimiter splits it. */
interface Reading {
  readonly delimiter: string;
  /** From the header on. */
  readonly rows: readonly Row[];
  /** How many rows are as wide as the header. */
  readonly score: number;
  /** The rows passed over might be data rather than a title. */
  readonly isDoubtful: boolean;
}

/**
 * Moves the window to the first row of the table and gives the delimiter.
 * With `isLive` it decides on what has arrived instead of waiting for a full sample.
 */
export function findLayout(window: TextWindow, usual: string, options: ReadOptions, isLive: boolean): string {
  const declared = SEP_LINE.exec(takeSample(window, 1));
  window.at += declared?.[0].length ?? 0;
  const given = options.delimiter ?? declared?.[1];
  const sample = takeSample(window, isLive ? 2 : SAMPLE_ROWS);
  const mayHaveTitle = options.skip === undefined && options.header !== false;
  const candidates = given === undefined ? DELIMITERS : [given];
  const readings = candidates.flatMap((delimiter) => readingOf(sample, delimiter, mayHaveTitle) ?? []);
  const best = choose(readings, given ?? usual, window);
  const delimiter = best?.delimiter ?? given ?? singleColumnDelimiter(sample, usual);
  const rows = best?.rows ?? sampleRows(sample, delimiter);
  if (rows.length === 0) return delimiter;
  window.at += rows[0].start;
  if (mayHaveTitle && looksLikeData(rows)) {
    const hint = `use --no-header if it is data, or --skip ${window.placeOf(window.at).line - 1} if it names the columns`;
    window.fail(window.at, "the first row looks like data, not like column names", hint);
  }
  return delimiter;
}

/** Whole lines from the window's position: at least `rows` filled ones, if there are that many. */
function takeSample(window: TextWindow, rows: number): string {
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
function sampleRows(sample: string, delimiter: string): Row[] {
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
      const cells = Array.from({ length: records.count }, (_, cell) => records.text(cell).trim());
      const filled = cells.filter((_, cell) => !records.isBlank(cell)).length;
      const hasQuotes = cells.some((_, cell) => records.styles[cell] !== BARE);
      const hasStrayQuotes = cells.some((text, cell) => records.styles[cell] === BARE && text.includes('"'));
      if (filled > 0) rows.push({ start, cells, filled, hasQuotes, hasStrayQuotes, followsBlank });
      followsBlank = filled === 0;
    }
  } catch (error) {
    // The real reading reports it, if this delimiter wins.
    if (!(error instanceof XsError && error.kind === "data")) throw error;
  }
  return rows;
}

/** The table that this delimiter finds, if it has more than one column. */
function readingOf(sample: string, delimiter: string, mayHaveTitle: boolean): Reading | undefined {
  const all = sampleRows(sample, delimiter);
  const header = mayHaveTitle ? headerIndex(all) : 0;
  const rows = all.slice(header);
  const width = rows[0]?.cells.length ?? 0;
  if (width < 2) return undefined;
  const score = rows.filter(({ cells }) => cells.length === width).length;
  return { delimiter, rows, score, isDoubtful: header > 0 && !rows[0].followsBlank && !headsNumbers(rows) };
}

/** Where the header is, below any title. */
function headerIndex(rows: readonly Row[]): number {
  const width = commonestWidth(rows);
  const index = rows.findIndex(({ cells }, i) => cells.length >= width && !isPaddedTitle(rows.slice(i), width));
  if (index <= 0) return 0;
  const table = rows.slice(index);
  const [header] = table;
  const agreeing = table.filter(({ cells }) => cells.length === header.cells.length).length;
  if (agreeing * 2 <= table.length || looksNumeric(header.cells[0])) return 0;
  // With a blank line after every row, one before the header says nothing.
  const isSetApart = header.followsBlank && !table[1]?.followsBlank;
  const areNames = header.cells.every((cell) => !looksNumeric(cell) || YEAR.test(cell));
  const areBareLines = rows.slice(0, index).every(({ cells }) => cells.length === 1);
  if (areBareLines) return header.followsBlank || (areNames && table.length > 1) ? index : 0;
  // Rows that make a table of their own must not be dropped as a title.
  const above = rows.slice(0, index);
  if (above[0].cells.length < width && headsNumbers(above)) return 0;
  return areNames && (isSetApart || headsNumbers(table)) ? index : 0;
}

/** A spreadsheet pads what stands above a table to its width: a title, labels with values, or names for groups of columns. */
function isPaddedTitle([row, ...below]: readonly Row[], width: number): boolean {
  if (row.filled >= width) return false;
  if (row.filled === 1 && row.cells[0] !== "") return true;
  const isLabel = ({ cells }: Row): boolean => cells.slice(2).every((cell) => cell === "");
  if (isLabel(row) && below.find((next) => next.followsBlank || !isLabel(next))?.followsBlank) return true;
  return below.length > 2 && below[0].filled === width && headsNumbers(below);
}

function commonestWidth(rows: readonly Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  const frequency = (width: number): number => widths.filter((other) => other === width).length;
  return widths.reduce((best, width) => (frequency(width) > frequency(best) ? width : best), 1);
}

/** Whether the first row has a word above a column of numbers, as a header has. */
function headsNumbers([header, ...body]: readonly Row[]): boolean {
  return header.cells.some((name, column) => {
    const cells = body.map((row) => row.cells[column]).filter(Boolean);
    return name !== "" && !looksNumeric(name) && cells.length > 0 && cells.every(looksNumeric);
  });
}

function choose(readings: Reading[], usual: string, window: TextWindow): Reading | undefined {
  const width = ({ rows }: Reading): number => rows[0].cells.length;
  // A comma with a space after it is punctuation, when something else can separate the cells.
  const isProse = ({ delimiter, rows }: Reading): boolean =>
    delimiter === "," && /^[^\r\n,]*, /.test(window.text.slice(window.at + rows[0].start));
  const order = (a: Reading, b: Reading): number =>
    Number(b.delimiter === "\t" && usual === "\t") - Number(a.delimiter === "\t" && usual === "\t") ||
    Number(a.rows[0].hasStrayQuotes) - Number(b.rows[0].hasStrayQuotes) ||
    b.score - a.score ||
    Number(isProse(a)) - Number(isProse(b)) ||
    width(b) - width(a) ||
    Number(b.delimiter === "\t") - Number(a.delimiter === "\t");
  const [best, second] = readings.sort(order);
  if (best === undefined) return undefined;
  const start = window.at + best.rows[0].start;
  if (second && order(best, second) === 0) {
    const problem = `both ${spell(best.delimiter)} and ${spell(second.delimiter)} could separate the cells`;
    window.fail(start, problem, "choose one with --delimiter");
  }
  if (best.isDoubtful && best.delimiter !== usual) {
    const problem = `this could be a header below a title, or a cell with ${spell(best.delimiter)} in it`;
    const hint = `use --skip ${window.placeOf(start).line - 1} for a title, or --delimiter ${spell(usual)} for one column`;
    window.fail(start, problem, hint);
  }
  return best;
}

/** A lone column of numbers with decimal commas comes from where cells are separated by semicolons. */
function singleColumnDelimiter(sample: string, usual: string): string {
  const body = sampleRows(sample, ";").slice(1);
  const hasComma = body.some(
    ({ cells, hasQuotes }) => !hasQuotes && cells[0].includes(",") && !/,\d{3}$/.test(cells[0]),
  );
  return hasComma && body.every(({ cells }) => cells.length === 1 && looksNumeric(cells[0])) ? ";" : usual;
}

/** Columns may be named by numbers, but hardly all of them, or the first, or by fractions. */
function looksLikeData(rows: readonly Row[]): boolean {
  const [first, second] = rows;
  const numbers = first.cells.filter((cell) => looksNumeric(cell) && !YEAR.test(cell));
  if (first.hasQuotes || first.cells[0] === "" || numbers.length === 0 || headsNumbers(rows)) return false;
  if (numbers.length === first.filled) return true;
  const isLikeNext = first.cells.every((cell, i) => looksNumeric(cell) === looksNumeric(second?.cells[i] || cell));
  return (
    isLikeNext && second !== undefined && (numbers[0] === first.cells[0] || numbers.some((cell) => /[.,]/.test(cell)))
  );
}

function spell(delimiter: string): string {
  return delimiter === "\t" ? "tab" : `"${delimiter}"`;
}
