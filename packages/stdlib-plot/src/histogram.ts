import { drawBars } from "./bars.js";
import { type PlotSize, type Series, shortNumber } from "./series.js";

/** How many numbers fall in each of some equal ranges, a line for each. A range includes its start and not its end. */
export function drawHistogram(series: Series, size: PlotSize): string[] {
  let whole = true;
  series.forEach((number) => {
    whole &&= Number.isInteger(number);
  });
  const gaps = Math.max(2, size.rows - 1);
  const finest = whole ? 1 : Math.max(Math.abs(series.low) * 1e-12, 1e-300);
  const width = roundUp(Math.max(finest, series.high / gaps - series.low / gaps));
  // The nudge keeps 0.3 out of the range that ends there, although 0.3 / 0.1 is just under 3.
  const rangeOf = (number: number): number => Math.floor(number / width + (whole ? 0 : 1e-9));
  const first = rangeOf(series.low);
  const counts = new Array<number>(rangeOf(series.high) - first + 1).fill(0);
  series.forEach((number) => {
    counts[rangeOf(number) - first]++;
  });

  const edges = Array.from({ length: counts.length + 1 }, (_, i) => shortNumber((first + i) * width, width));
  const edgeWidth = Math.max(...edges.map((edge) => edge.length));
  const countWidth = String(Math.max(...counts)).length;
  const single = series.low === series.high;
  const labels = counts.map((count, i) => {
    const start = single ? shortNumber(series.low) : edges[i].padStart(edgeWidth);
    const range = single || (whole && width === 1) ? start : `${start} – ${edges[i + 1].padStart(edgeWidth)}`;
    return `${range} │ ${String(count).padStart(countWidth)} `;
  });
  const bars = drawBars(counts, Math.max(1, size.columns - labels[0].length));
  return labels.map((label, i) => (label + bars[i]).trimEnd());
}

/** The next of 1, 2, 5, 10, 20, … at any scale. */
function roundUp(number: number): number {
  const power = 10 ** Math.floor(Math.log10(number));
  return [1, 2, 5, 10].map((step) => step * power).find((step) => step >= number && step < Infinity) ?? number;
}
