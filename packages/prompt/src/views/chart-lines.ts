import type { ChartLine } from "@xs-lang/stdlib-plot/internal";
import { type Line, piece, type Tone } from "../text/line.js";

const SERIES_TONES: readonly Tone[] = ["chart", "chart2", "chart3", "chart4"];

export function chartLines(chart: readonly ChartLine[]): Line[] {
  return chart.map((line) =>
    line.map(({ text, role, series = 0 }) =>
      piece(text, role === "mark" ? SERIES_TONES[series % SERIES_TONES.length] : role === "axis" ? "faint" : undefined),
    ),
  );
}
