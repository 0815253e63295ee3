// Works out from a file's first rows what separates its cells and which row is its header. It guesses only on
// evidence: where two readings are equally good it stops and names the flag that chooses.

import type { ReadOptions } from "../../options.js";
import type { TextWindow } from "../../text/window.js";
import { looksNumeric } from "../columns/cell-numbers.js";
import type { Syntax } from "../rows/records.js";
import { headerIndex, headsNumbers, lacksFirstName, looksLikeData, mayBeData } from "./header.js";
import { type Row, SAMPLE_ROWS, sampleRows, takeSample } from "./sample.js";

/** Excel's way of naming the delimiter on the first line. */
export const SEP_LINE = /^"?sep=([^\w\r\n"\ud800-\udfff])"?[,;\t| ]*(?:\r\n?|\n|$)/i;

const DELIMITERS = [",", ";", "\t", "|"];

/** The sample as one delimiter splits it. */
interface Reading {
  readonly delimiter: string;
  /** What is passed over. */
  readonly above: readonly Row[];
  /** From the header on. */
  readonly rows: readonly Row[];
  readonly hasRowNames: boolean;
  /** How many rows are as wide as the header. Rows that are all one wider come just behind. */
  readonly score: number;
  /** The rows passed over might be data rather than a title. */
  readonly isDoubtful: boolean;
}

export interface Layout {
  readonly syntax: Syntax;
  /** The rows start with a name of their own, for which the header has no cell. */
  readonly hasRowNames: boolean;
  /** The first rows, from the header on. */
  readonly sample: readonly Row[];
}

/**
 * Moves the window to the first row of the table and tells how that is laid out.
 * With `isLive` it decides on what has arrived instead of waiting for a full sample.
 */
export function findLayout(window: TextWindow, usual: string, options: ReadOptions, isLive: boolean): Layout {
  const syntaxWith = (delimiter: string): Syntax => {
    return { delimiter, quote: options.quote, escape: options.escape, comment: options.comment };
  };
  const declared = SEP_LINE.exec(takeSample(window, 1));
  window.at += declared?.[0].length ?? 0;
  const given = options.delimiter ?? declared?.[1];
  const sample = takeSample(window, isLive ? 2 : SAMPLE_ROWS, options.comment);
  const mayHaveTitle = options.skip === undefined && options.header !== false;
  const candidates = given === undefined ? DELIMITERS : [given];
  const readings = candidates.flatMap((delimiter) => readingOf(sample, syntaxWith(delimiter), options) ?? []);
  const best = choose(readings, given ?? usual, window);
  const syntax = syntaxWith(
    best?.delimiter ?? given ?? singleColumnDelimiter(sampleRows(sample, syntaxWith(";")), usual),
  );
  const rows = best?.rows ?? sampleRows(sample, syntax);
  if (rows.length === 0) return { syntax, hasRowNames: false, sample: rows };
  if (best && mayBeData(best.above, rows[0].cells.length)) notePassedOver(window, best);
  window.at += rows[0].start;
  if (mayHaveTitle && looksLikeData(rows)) {
    const hint = `use --no-header if it is data, or --skip ${window.placeOf(window.at).line - 1} if it names the columns`;
    window.fail(window.at, "the first row looks like data, not like column names", hint);
  }
  return { syntax, hasRowNames: best?.hasRowNames ?? false, sample: rows };
}

/** The table that this syntax finds, if it has more than one column. */
function readingOf(sample: string, syntax: Syntax, { skip, header, ragged }: ReadOptions): Reading | undefined {
  const all = sampleRows(sample, syntax);
  const found = skip === undefined && header !== false ? headerIndex(all) : 0;
  // Where rows may be short, so may the header, and only a line of one cell is surely a title.
  const index =
    ragged && all.slice(0, found).some(({ filled, cells }) => filled > 1 && cells[0][0] !== "#") ? 0 : found;
  const rows = all.slice(index);
  const width = rows[0]?.cells.length ?? 0;
  if (width < 2 && !(ragged && header === false && rows.some(({ cells }) => cells.length > 1))) return undefined;
  const hasRowNames = header !== false && !ragged && lacksFirstName(rows);
  const fits = ({ cells }: Row): boolean => (ragged ? cells.length > 1 : cells.length === width);
  const above = all.slice(0, index);
  const isSetApart = rows[0].followsBlank || above.every(({ cells }) => cells[0].startsWith("#"));
  return {
    delimiter: syntax.delimiter,
    above,
    rows,
    hasRowNames,
    score: hasRowNames ? rows.length - 0.5 : rows.filter(fits).length,
    isDoubtful: !isSetApart && !headsNumbers(rows),
  };
}

function notePassedOver(window: TextWindow, { above, rows }: Reading): void {
  const { line } = window.placeOf(window.at + rows[0].start);
  const what = above.length === 1 ? "this line was" : `${above.length} lines from here on were`;
  const hint = `--skip ${line - 1} says that this is right, and --skip 0 makes the first line the header`;
  window.note(window.at + above[0].start, `${what} passed over, and line ${line} taken for the header`, hint);
}

function choose(readings: Reading[], usual: string, window: TextWindow): Reading | undefined {
  const width = ({ rows }: Reading): number => rows[0].cells.length;
  // A comma with a space after it is punctuation, when something else can separate the cells.
  const isProse = ({ delimiter, rows }: Reading): boolean =>
    delimiter === "," && /^[^\r\n,]*, /.test(window.text.slice(window.at + rows[0].start));
  const splitsQuotes = ({ above, rows }: Reading): boolean => [...above, rows[0]].some((row) => row.hasStrayQuotes);
  const order = (a: Reading, b: Reading): number =>
    Number(b.delimiter === "\t" && usual === "\t") - Number(a.delimiter === "\t" && usual === "\t") ||
    Number(splitsQuotes(a)) - Number(splitsQuotes(b)) ||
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
function singleColumnDelimiter([, ...body]: readonly Row[], usual: string): string {
  const hasComma = body.some(
    ({ cells, hasQuotes }) => !hasQuotes && cells[0].includes(",") && !/,\d{3}$/.test(cells[0]),
  );
  return hasComma && body.every(({ cells }) => cells.length === 1 && looksNumeric(cells[0])) ? ";" : usual;
}

function spell(delimiter: string): string {
  return delimiter === "\t" ? "tab" : `"${delimiter}"`;
}
