// From a value to its chart, or to the reason that it has none.
import { Dict, describeType, isNumeric, List, pollAt, refuse, slice, type Value } from "@xs-lang/core";
import { storedColumns } from "@xs-lang/core/internal";
import { type Chart, framed } from "./chart.js";
import { drawKeyedBars, MOST_BARS } from "./charts/bars.js";
import { drawRanges } from "./charts/histogram.js";
import { drawPoints } from "./charts/points.js";
import { type Series, seriesOf } from "./data/series.js";
import { counted } from "./numbers.js";
import { tableChart } from "./table-chart.js";

/** What `plot` draws. */
export function chartOf(x: List | Dict): Chart {
  if (x instanceof Dict) return dictChart(x);
  if (x.length === 0 && storedColumns(x)) refuse("domain", "needs at least one row");
  if (firstItem(x) instanceof Dict) return tableChart(x);
  return lineChart(numbersIn(x));
}

/** What `hist` draws. */
export function histogramOf(xs: List): Chart {
  return rangesChart(numbersIn(xs));
}

function lineChart(series: Series): Chart {
  return framed((size) => drawPoints({ series: [series], names: [], isLine: true }, size));
}

function rangesChart(series: Series): Chart {
  const gaps = series.length - series.count;
  const remarks = gaps > 0 ? [`not counted: ${counted(gaps, "item")} with no finite number`] : [];
  return framed((size) => drawRanges(series, size), remarks);
}

function dictChart(dict: Dict): Chart {
  if (dict.size === 0) refuse("domain", "needs at least one number");
  const values = slice(dict.values, 0, Math.min(dict.size, MOST_BARS));
  checkNumbers(values);
  const bars = { labelAt: (i: number) => dict.keyAt(i), count: dict.size, series: [values] };
  return framed((size) => drawKeyedBars(bars, size));
}

function firstItem(list: List): Value {
  for (const item of list) if (item !== null) return item;
  return null;
}

function numbersIn(list: List): Series {
  const series = seriesOf(list);
  if (series) return series;
  checkNumbers(list);
  return refuse("domain", "needs at least one finite number");
}

function checkNumbers(list: List): void {
  for (let i = 0; i < list.length; i++) {
    pollAt(i);
    const item = list.at(i);
    if (item !== null && !isNumeric(item))
      refuse("type", `needs numbers to draw, not ${describeType(item)}`, hintFor(item));
  }
}

function hintFor(item: Value): string | undefined {
  if (typeof item === "string") return "plot freq xs counts texts, and tonumber reads numbers from them";
  if (item instanceof Dict) return 'choose a column of the table, as in "amount"@';
  return item instanceof List ? 'to draw lists together, make them a table: plot flip dict ["x" xs "y" ys]' : undefined;
}
