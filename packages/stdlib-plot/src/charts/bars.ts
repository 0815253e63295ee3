import { isNumeric, type List, show, toDouble, type Value } from "@xs-lang/core";
import { displayWidth } from "@xs-lang/core/internal";
import { axis, type ChartLine, flow, label, mark, type PlotSize } from "../chart.js";
import { fraction } from "../data/series.js";
import { cut, fitted, labelOf } from "../labels.js";
import { alignPoints, shortNumber } from "../numbers.js";

const EIGHTHS = " ▏▎▍▌▋▊▉";
/** What tells several series apart where there is no colour. */
const FILLS = "█░▓▚#=+:";
export const MOST_BARS = 100;

/** Lists of numbers and nulls, with a label for each position. Only the first `MOST_BARS` positions are read. */
export interface Bars {
  readonly labelAt: (index: number) => Value;
  readonly count: number;
  readonly series: readonly List[];
}

/** A bar for each number, all from a common zero, none wider than `columns`. A negative number's is shaded. */
export function drawBars(numbers: readonly number[], columns: number): string[] {
  const finite = numbers.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), 0);
  const high = finite.reduce((a, b) => Math.max(a, b), 0);
  const zero = low === 0 ? 0 : Math.round(fraction(0, low, high) * columns);
  return numbers.map((number) => {
    const indent = " ".repeat(zero);
    if (number === 0 || !Number.isFinite(number)) return indent;
    const end = fraction(number, low, high) * columns;
    if (number < 0) return "▒".repeat(Math.max(1, zero - Math.round(end))).padStart(zero);
    const eighths = Math.max(1, Math.round((end - zero) * 8));
    return indent + "█".repeat(eighths >> 3) + EIGHTHS[eighths & 7].trim();
  });
}

/** A dictionary's bars: the amount, the bar and then the key. */
export function drawKeyedBars(bars: Bars, { columns, rows }: PlotSize): ChartLine[] {
  const { labels, numbers, amounts, rest } = firstBars(bars, rows);
  const labelRoom = Math.max(2, Math.floor(columns * 0.3));
  const lines = drawBars(numbers, Math.max(1, columns - labelRoom - amounts[0].length - 2)).map((bar, i) => [
    label(`${amounts[i]} `),
    mark(bar),
    label(` ${cut(labels[i], labelRoom)}`),
  ]);
  return [...lines, ...rest];
}

/** A table's bars, under the names of its columns: for each row its label, and a line for each series. */
export function drawTableBars(bars: Bars, [heading, ...names]: readonly string[], size: PlotSize): ChartLine[] {
  const { columns, rows } = size;
  const isSingle = names.length === 1;
  const entries = names.map((name, i) => [mark(FILLS[i], i), label(` ${name}`)]);
  const legend = isSingle ? [] : flow(entries, columns);
  const { labels, numbers, amounts, rest } = firstBars(bars, rows && rows - legend.length - 1);
  const margin = Math.min(
    Math.max(2, Math.floor(columns * 0.35)),
    Math.max(...[heading, ...labels].map((text) => displayWidth(text))),
  );
  const start = (text: string): ChartLine => [label(`${fitted(text, margin)} `), axis("│")];
  // One more cell is kept, since the least bar is drawn even where zero is at the edge.
  const room = columns - margin - amounts[0].length - 4 - (numbers.some((number) => number < 0) ? 1 : 0);
  const lines = drawBars(numbers, Math.max(1, room)).map((bar, i) => {
    const series = i % names.length;
    return [
      ...start(series === 0 ? labels[i / names.length] : ""),
      label(` ${amounts[i]} `),
      mark(isSingle ? bar : refilled(bar, FILLS[series]), series),
    ];
  });
  return [...legend, [...start(heading), label(isSingle ? ` ${names[0]}` : "")], ...lines, ...rest];
}

/** Only a solid bar can end within a cell. */
function refilled(bar: string, fill: string): string {
  return bar.replace(/(?<=█)[▏▎▍]/, "").replace(/\S/g, fill);
}

interface FirstBars {
  readonly labels: string[];
  /** Those of the first label, then those of the second, and so on. */
  readonly numbers: number[];
  /** The numbers as text of one width. */
  readonly amounts: string[];
  /** A line about the labels that are left out, if any are. */
  readonly rest: ChartLine[];
}

function firstBars({ labelAt, count, series }: Bars, rows = Infinity): FirstBars {
  const fitsAll = count * series.length <= Math.min(rows, MOST_BARS);
  const shown = fitsAll ? count : Math.max(1, Math.floor(Math.min(rows - 1, MOST_BARS) / series.length));
  const labels = Array.from({ length: shown }, (_, i) => labelOf(labelAt(i)));
  const values = labels.flatMap((_, i) => series.map((list) => list.at(i)));
  const numbers = values.map((value) => (isNumeric(value) ? toDouble(value) : Number.NaN));
  const amounts = alignPoints(
    numbers.map((number, i) => (Number.isFinite(number) ? shortNumber(number) : show(values[i], { maxLength: 16 }))),
  );
  const width = Math.max(...amounts.map(({ length }) => length));
  const rest = shown < count ? [[label(`… and ${count - shown} more`)]] : [];
  return { labels, numbers, amounts: amounts.map((amount) => amount.padStart(width)), rest };
}
