import { fraction, type Range } from "../data/series.js";
import { numberScale, roundSteps, type Tick } from "./ticks.js";

/** A label or "" for each row, from the top. The middle of the first row is `high`, and that of the last is `low`. */
export interface VerticalAxis extends Range {
  readonly labels: readonly string[];
}

/** The axis of at most `rows` rows that spreads the data over most of them, with each round tick exactly on a row. */
export function verticalAxis(range: Range, isWhole: boolean, rows: number): VerticalAxis {
  const ends = numberScale(isWhole).ends(range);
  if (ends.length === 1) return { low: range.low, high: range.high, labels: [ends[0].text] };
  const gaps = Math.max(1, rows - 1);
  let best = axisOf(ends, gaps, gaps);
  let bestMerit = 0;
  for (const step of roundSteps(range, gaps, isWhole)) {
    const ticks = step.ticks(step.floor(range.low), step.ceiling(range.high));
    const [low, high] = [ticks[0].value, ticks[ticks.length - 1].value];
    if (!Number.isFinite(low) || !Number.isFinite(high)) continue;
    const steps = ticks.length - 1;
    const [from, to] = [fraction(range.low, low, high) * steps, fraction(range.high, low, high) * steps];
    // The lowest tick may be left off, where three others remain: -1 to 40 need not start at -10.
    const spacing = Math.floor(gaps / (steps >= 3 ? steps - from : steps));
    const merit = (to - from) * spacing * legibility(spacing);
    if (merit > bestMerit) [best, bestMerit] = [axisOf(ticks, spacing, Math.min(gaps, steps * spacing)), merit];
  }
  return best;
}

/** From the highest tick down for `gaps` rows, with a tick every `spacing` rows. */
function axisOf(ticks: readonly Tick[], spacing: number, gaps: number): VerticalAxis {
  const last = ticks.length - 1;
  const labels = Array.from({ length: gaps + 1 }, (_, row) =>
    row % spacing === 0 ? ticks[last - row / spacing].text : "",
  );
  const share = gaps / (last * spacing);
  const high = ticks[last].value;
  return { low: ticks[0].value * share + high * (1 - share), high, labels };
}

/** A label on every row is crowded, and one in many rows leaves too much to guess. */
function legibility(spacing: number): number {
  return spacing === 1 ? 0.85 : spacing > 5 ? 0.8 : 1;
}
