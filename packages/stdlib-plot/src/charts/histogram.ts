import { RoundStep, roundSteps } from "../axes/ticks.js";
import { axis, type ChartLine, label, mark, type PlotSize } from "../chart.js";
import type { Series } from "../data/series.js";
import { shortNumber } from "../numbers.js";
import { drawBars } from "./bars.js";

const MOST_RANGES = 24;
const WIDEST_STEP = new RoundStep(1, 308);

/** How many numbers fall in each of some equal ranges, a line for each. A range includes its start and not its end. */
export function drawRanges(series: Series, { columns, rows = MOST_RANGES }: PlotSize): ChartLine[] {
  const { names, counts } =
    series.low === series.high ? { names: [shortNumber(series.low)], counts: [series.count] } : rangesOf(series, rows);
  const countWidth = String(Math.max(...counts)).length;
  const bars = drawBars(counts, Math.max(1, columns - names[0].length - countWidth - 4));
  return names.map((name, i) => [
    label(`${name} `),
    axis("│"),
    label(` ${String(counts[i]).padStart(countWidth)} `),
    mark(bars[i]),
  ]);
}

function rangesOf(series: Series, rows: number): { names: string[]; counts: number[] } {
  const { low, high, count, isWhole } = series;
  // A few numbers in many ranges show no shape, but whole numbers that can each have a line are best seen so.
  const wanted = isWhole && high - low < MOST_RANGES ? MOST_RANGES : Math.max(6, Math.ceil(2 * Math.sqrt(count)));
  const most = Math.max(2, Math.min(rows, wanted, MOST_RANGES));
  const steps = [...roundSteps(series, most, isWhole)];
  const step = steps.find((step) => step.floor(high) - step.floor(low) < most) ?? WIDEST_STEP;
  const edges = step.ticks(step.floor(low), step.floor(high) + 1);
  const counts = countsBetween(
    Float64Array.from(edges, ({ value }) => value),
    step.size,
    series,
  );
  const isEach = isWhole && step.size === 1;
  const width = Math.max(...(isEach ? edges.slice(0, -1) : edges).map(({ text }) => text.length));
  const edgeAt = (i: number): string => edges[i].text.padStart(width);
  return { names: counts.map((_, i) => (isEach ? edgeAt(i) : `${edgeAt(i)} – ${edgeAt(i + 1)}`)), counts };
}

function countsBetween(edges: Float64Array, size: number, series: Series): number[] {
  const counts = new Array<number>(edges.length - 1).fill(0);
  const first = Math.round(edges[1] / size) - 1;
  series.forEach((number) => {
    // Division finds the nearest edge and a comparison the side, since 0.3 / 0.1 is just under 3.
    const nearest = Math.round(number / size) - first;
    counts[number < edges[nearest] ? nearest - 1 : nearest]++;
  });
  return counts;
}
