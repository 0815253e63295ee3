import { displayWidth } from "@xs-lang/core/internal";
import { horizontalAxis } from "../axes/horizontal.js";
import { numberScale, type Scale } from "../axes/ticks.js";
import { verticalAxis } from "../axes/vertical.js";
import { axis, type ChartLine, flow, label, mark, type PlotSize } from "../chart.js";
import type { Series } from "../data/series.js";
import { cut } from "../labels.js";
import { dotsOf, rowOfMarks, SYMBOLS } from "./dots.js";

const LIST_ROWS = 12;
const TABLE_ROWS = 20;
/** So few Braille dots are hard to see, unless a line joins them. */
const FEW_POINTS = 200;

/** What a line plot or a scatter shows. */
export interface Points {
  readonly series: readonly Series[];
  /** One for each series, or none. */
  readonly names: readonly string[];
  /** Without it, the series are drawn against their positions. */
  readonly x?: { readonly name: string; readonly series: Series; readonly scale: Scale };
  readonly isLine: boolean;
}

export function drawPoints({ series, names, x, isLine }: Points, size: PlotSize): ChartLine[] {
  const height = size.rows ?? (names.length > 0 ? TABLE_ROWS : LIST_ROWS);
  const legend = legendOf(names, size.columns);
  const title = x && height >= legend.length + 8 ? x.name : undefined;
  const range = { low: Math.min(...series.map(({ low }) => low)), high: Math.max(...series.map(({ high }) => high)) };
  const isWhole = series.every((one) => one.isWhole);
  const up = verticalAxis(range, isWhole, height - legend.length - (title === undefined ? 2 : 3));
  const margin = Math.max(...up.labels.map(({ length }) => length));
  const columns = Math.max(2, size.columns - margin - 2);
  const across = x?.series ?? { low: 0, high: series[0].length - 1 };
  const field = { columns, rows: up.labels.length, across, up };
  const layers = series.map(({ data }) => dotsOf(x?.series.data, data, isLine, field));
  const inBraille = series.length === 1 && (!x || series[0].count > (isLine ? 1 : FEW_POINTS));
  const body = up.labels.map((text, row) => [
    label(`${text.padStart(margin)} `),
    axis(text ? "┤" : "│"),
    ...rowOfMarks(layers, row, columns, inBraille),
  ]);

  const { cells, labels } = horizontalAxis(across, x?.scale ?? numberScale(true), columns);
  const rule = Array.from({ length: columns }, (_, cell) => (x && cells.includes(cell) ? "┬" : "─")).join("");
  const indent = " ".repeat(margin + 1);
  const lines = [...legend, ...body, [axis(`${indent}└${rule}`)], [label(`${indent} ${labels}`)]];
  if (title === undefined) return lines;
  return [...lines, [label(`${indent} ${" ".repeat(Math.max(0, columns - displayWidth(title)) >> 1)}${title}`)]];
}

function legendOf(names: readonly string[], columns: number): ChartLine[] {
  if (names.length === 1) return [[label(names[0])]];
  const entries = names.map((name, i) => [mark(SYMBOLS[i], i), label(` ${cut(name, Math.max(12, columns >> 1))}`)]);
  return flow(entries, columns);
}
