// Which chart suits a table.
import { columnsOf, Groups, gather, type List, listOfNumbers, numbersOf, orderOfRows, refuse } from "@xs-lang/core";
import { numberScale } from "./axes/ticks.js";
import { timeScale } from "./axes/time-ticks.js";
import { type Chart, framed } from "./chart.js";
import { drawTableBars } from "./charts/bars.js";
import { SYMBOLS } from "./charts/dots.js";
import { drawPoints, type Points } from "./charts/points.js";
import { isSorted, Series, seriesOf } from "./data/series.js";
import { timesOf } from "./data/times.js";
import { cut, labelOf } from "./labels.js";
import { counted } from "./numbers.js";

const NAME_WIDTH = 24;
/** More points than this fill a chart without a line, so they are not worth sorting. */
const MOST_SORTED = 100_000;

interface Column {
  readonly name: string;
  readonly list: List;
}

interface NumberColumn extends Column {
  readonly series: Series;
}

/** The first column is the horizontal axis, and each other column of numbers a series. */
export function tableChart(table: List): Chart {
  const all = columnsOf(table);
  if (all.size === 0) refuse("domain", "needs at least one column");
  const columns = Array.from(all.values, (list, i) => ({ name: labelOf(all.keyAt(i)), list: list as List }));
  const x = all.size > 1 ? columns.shift() : undefined;
  const { drawn, remarks } = seriesAmong(columns);
  if (drawn.length === 0) {
    const { name } = x ?? columns[0];
    const counting = `to count a column's values: plot freq "${/["\\]/.test(name) ? "name" : name}"@`;
    refuse("type", `needs a column of numbers${x ? ` after ${cut(x.name, NAME_WIDTH)}` : ""}`, counting);
  }
  const names = drawn.map(({ name }) => name);
  const points = x ? pointsAlong(x, drawn) : { series: drawn.map(({ series }) => series), names, isLine: true };
  if (points) {
    const missing = table.length - (points.x?.series.count ?? table.length);
    if (x && missing > 0) remarks.push(`not drawn: ${counted(missing, "row")} with no ${x.name}`);
    return framed((size) => drawPoints(points, size), remarks);
  }
  const { name, list } = x as Column;
  const bars = { labelAt: (i: number) => list.at(i), count: table.length, series: drawn.map(({ list }) => list) };
  return framed((size) => drawTableBars(bars, [name, ...names], size), remarks);
}

function seriesAmong(columns: readonly Column[]): { drawn: NumberColumn[]; remarks: string[] } {
  const drawn: NumberColumn[] = [];
  const others: string[] = [];
  let seen = 0;
  for (; seen < columns.length && drawn.length < SYMBOLS.length; seen++) {
    const series = seriesOf(columns[seen].list);
    if (series) drawn.push({ ...columns[seen], series });
    else others.push(cut(columns[seen].name, NAME_WIDTH));
  }
  const remarks: string[] = [];
  const more = others.length > 3 ? ` and ${others.length - 2} more` : "";
  if (others.length > 0) remarks.push(`not drawn, as not numbers: ${others.slice(0, more ? 2 : 3).join(", ")}${more}`);
  if (seen < columns.length) remarks.push(`not drawn: the last ${counted(columns.length - seen, "column")}`);
  return { drawn, remarks };
}

/** The series against numbers or times, or `undefined` if the first column only labels the rows. */
function pointsAlong({ name, list }: Column, columns: readonly NumberColumn[]): Points | undefined {
  const names = columns.map((column) => column.name);
  const series = columns.map((column) => column.series);
  const numbers = numbersOf(list)?.type === "bool" ? undefined : seriesOf(list);
  if (numbers) {
    const x = { name, series: numbers, scale: numberScale(numbers.isWhole) };
    return { series, names, x, isLine: isSorted(numbers) };
  }
  const times = timesOf(list);
  if (!times) return undefined;
  const title = times.zone ? `${name} (${times.zone === "Z" ? "UTC" : times.zone})` : name;
  const x = { name: title, series: new Series(times.data), scale: timeScale(times.kind) };
  const isLine = isSorted(x.series);
  if (isLine || list.length > MOST_SORTED) return { series, names, x, isLine };

  // Times that are merely out of order still make one line. Where they also repeat, as several places' do, they do not.
  const column = listOfNumbers({ type: "real", data: times.data });
  const gaps = x.series.count < list.length ? 1 : 0;
  if (Groups.of([column], list.length).count - gaps < x.series.count) return { series, names, x, isLine: false };
  const order = orderOfRows([{ column, descending: false }], list.length);
  const inOrder = (list: List): Series => seriesOf(gather(list, order)) as Series;
  return {
    series: columns.map(({ list }) => inOrder(list)),
    names,
    x: { ...x, series: inOrder(column) },
    isLine: true,
  };
}
