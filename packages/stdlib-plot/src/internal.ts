// The drawing behind `plot` and `hist`, which the prompt shares. It may change in any release.

export type { Chart, ChartLine, PlotSize } from "./chart.js";
export { chartOf, histogramOf } from "./chart-of.js";
export { drawBars } from "./charts/bars.js";
export { drawSparkline, LEVELS } from "./charts/sparkline.js";
export { type Series, seriesOf } from "./data/series.js";
export { alignPoints, counted, shortNumber, withCommas } from "./numbers.js";
export { CANVAS, COLUMNS } from "./words.js";
