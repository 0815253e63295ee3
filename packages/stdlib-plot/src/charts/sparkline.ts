import { isNumeric, type List, toDouble } from "@xs-lang/core";
import { fraction } from "../data/series.js";

export const LEVELS = "▁▂▃▄▅▆▇█";
const SAMPLES_PER_CELL = 24;
/** Samples step by this share of a cell, which no periodic data keeps time with. */
const GOLDEN_RATIO = 0.6180339887;

/** The outline of a list of numbers in up to `width` cells, or "" for another list. It reads only a sample. */
export function drawSparkline(list: List, width: number): string {
  if (list.length < 2) return "";
  const cells = Math.min(width, list.length);
  const means: number[] = [];
  for (let cell = 0; cell < cells; cell++) {
    const start = Math.floor((cell * list.length) / cells);
    const mean = sampleMean(list, start, Math.floor(((cell + 1) * list.length) / cells) - start);
    if (mean === undefined) return "";
    means.push(mean);
  }
  const finite = means.filter(Number.isFinite);
  if (finite.length === 0) return "";
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  const levelOf = (mean: number): string => LEVELS[Math.round(fraction(mean, low, high) * (LEVELS.length - 1))];
  return means.map((mean) => (Number.isFinite(mean) ? levelOf(mean) : " ")).join("");
}

/** NaN if the stretch has only gaps, and `undefined` if it has something that is not a number. */
function sampleMean(list: List, start: number, length: number): number | undefined {
  const samples = Math.min(length, SAMPLES_PER_CELL);
  let total = 0;
  let count = 0;
  for (let i = 0; i < samples; i++) {
    const item = list.at(start + (samples === length ? i : Math.floor(((i * GOLDEN_RATIO) % 1) * length)));
    if (item === null) continue;
    if (!isNumeric(item)) return undefined;
    if (!Number.isFinite(toDouble(item))) continue;
    total += toDouble(item);
    count++;
  }
  return total / count;
}
