import { drawHistogram, drawLinePlot, type Series, shortNumber } from "@xs-lang/stdlib-plot/internal";
import { faint, type Line, piece, type Size, withCommas } from "../text/line.js";
import type { View } from "./view.js";

const MOST_RANGES = 24;

/** A line plot or a histogram, with a few figures. */
export class ChartView implements View {
  private readonly status: Line;

  constructor(
    private readonly series: Series,
    readonly kind: "plot" | "histogram",
  ) {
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
    const { series, status } = this;
    const rows =
      this.kind === "plot"
        ? drawLinePlot(series, size)
        : drawHistogram(series, { ...size, rows: Math.min(size.rows, MOST_RANGES) });
    return { lines: rows.map(chartLine), status };
  }
}

/** Tells the marks of a chart from its axes and labels. */
function chartLine(row: string): Line {
  return row
    .split(/([─│┤└]+|[\u2580-\u259f\u2800-\u28ff][ \u2580-\u259f\u2800-\u28ff]*)/)
    .map((text, i) => piece(text, i % 2 === 0 ? undefined : /^[─│┤└]/.test(text) ? "faint" : "chart"));
}
