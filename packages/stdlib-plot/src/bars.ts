import { fraction } from "./series.js";

const EIGHTHS = " ▏▎▍▌▋▊▉";

/** A bar for each number, all from a common zero, none wider than `columns`. A negative number's is shaded. */
export function drawBars(numbers: readonly number[], columns: number): string[] {
  const finite = numbers.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), 0);
  const high = finite.reduce((a, b) => Math.max(a, b), 0);
  const zero = low === 0 ? 0 : Math.round(fraction(0, low, high) * columns);
  return numbers.map((number) => {
    const indent = " ".repeat(zero);
    if (number === 0 || !Number.isFinite(number)) return indent;
    const end = fraction(number, low, high) * columns;
    if (number < 0) return "▒".repeat(Math.max(1, zero - Math.round(end))).padStart(zero);
    const eighths = Math.max(1, Math.round((end - zero) * 8));
    return indent + "█".repeat(eighths >> 3) + EIGHTHS[eighths & 7].trim();
  });
}
