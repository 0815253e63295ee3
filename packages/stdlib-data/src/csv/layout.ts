// Works out from a file's first rows what separates its cells and which row is its header. It guesses only on
// evidence: where two readings are equally good it stops and names the flag that chooses.

import type { ReadOptions } from "../options.js";
import type { TextWindow } from "../text/window.js";
import { looksNumeric } from "./cell-numbers.js";
import { headerIndex, headsNumbers, looksLikeData } from "./header.js";
import { type Row, SAMPLE_ROWS, sampleRows, takeSample } from "./sample.js";

/** Excel's way of naming the delimiter on the first line. */
export const SEP_LINE = /^"?sep=([^\w\r\n"\ud800-\udfff])"?[,;\t| ]*(?:\r\n?|\n|$)/i;

const DELIMITERS = [",", ";", "\t", "|"];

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

function spell(delimiter: string): string {
  return delimiter === "\t" ? "tab" : `"${delimiter}"`;
}
