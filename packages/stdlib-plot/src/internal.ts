// The drawing behind `plot`, which the prompt shares. It may change in any release.

export { drawHistogram } from "./histogram.js";
export { drawLinePlot } from "./line-plot.js";
export { COLUMNS } from "./plot.js";
export { alignPoints, type PlotSize, type Series, seriesOf, shortNumber } from "./series.js";
export { drawSparkline } from "./sparkline.js";
