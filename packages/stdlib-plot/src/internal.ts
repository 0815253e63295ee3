// The drawing behind `plot` and `hist`, which the prompt shares. It may change in any release.

export type { Chart, ChartLine, ChartPiece, PlotSize } from "./chart.js";
export { chartOf, drawHistogram, drawLinePlot, histogramOf } from "./chart-of.js";
export { drawBars } from "./charts/bars.js";
export { drawSparkline } from "./charts/sparkline.js";
export { type Series, seriesOf } from "./data/series.js";
export { alignPoints, shortNumber } from "./labels.js";
export { CANVAS, COLUMNS } from "./words.js";
