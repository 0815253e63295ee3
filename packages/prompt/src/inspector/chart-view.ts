import type { List } from "@xs-lang/core";
import { type Chart, chartOf, histogramOf, type Series, shortNumber, withCommas } from "@xs-lang/stdlib-plot/internal";
import { faint, type Line, piece, type Size } from "../text/line.js";
import { chartLines } from "../views/chart-lines.js";
import type { View } from "./view.js";

const MOST_RANGES = 24;

/** A line plot or a histogram, with a few figures. */
export class ChartView implements View {
  private readonly status: Line;
  private readonly chart: Chart;

  constructor(
    numbers: List,
    series: Series,
    readonly kind: "plot" | "histogram",
  ) {
    this.chart = kind === "plot" ? chartOf(numbers) : histogramOf(numbers);
    let count = 0;
    let total = 0;
    series.forEach((number) => {
      count++;
      total += number;
    });
    const figures = {
      count: withCommas(count),
      min: shortNumber(series.low),
      mean: shortNumber(total / count),
      max: shortNumber(series.high),
      ...(count < series.length && { gaps: withCommas(series.length - count) }),
    };
    this.status = Object.entries(figures).flatMap(([name, figure]) => [faint(`${name} `), piece(`${figure}   `)]);
  }

  draw(size: Size): ReturnType<View["draw"]> {
    const rows = this.kind === "plot" ? size.rows : Math.min(size.rows, MOST_RANGES);
    return { lines: chartLines(this.chart.draw({ ...size, rows })), status: this.status };
  }
}
