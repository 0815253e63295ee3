import { fraction, type PlotSize, type Series, shortNumber } from "./series.js";

const BLANK_BRAILLE = 0x2800;
/** A Braille character is two dots across and four down. This is each dot's bit, by row and then column. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** What falls in one column of dots. Keeping both extremes means that no spike is lost, however long the list. */
interface Stroke {
  readonly first: number;
  readonly firstIndex: number;
  last: number;
  lastIndex: number;
  top: number;
  bottom: number;
}

/** A series against its indices, as lines of text. */
export function drawLinePlot(series: Series, size: PlotSize): string[] {
  const { low, high, length } = series;
  const rows = low === high ? 1 : Math.max(2, size.rows - 2);
  const labels = Array.from({ length: rows }, (_, row) =>
    row === 0 ? shortNumber(high, high - low) : row === rows - 1 ? shortNumber(low, high - low) : "",
  );
  const margin = Math.max(labels[0].length, labels[rows - 1].length);
  const columns = Math.max(2, size.columns - margin - 2);
  const cells = new Uint8Array(columns * rows);
  trace(strokesOf(series, columns * 2, rows * 4), (x, y) => {
    cells[(y >> 2) * columns + (x >> 1)] |= DOT_BITS[(y & 3) * 2 + (x & 1)];
  });

  const lines = labels.map((label, row) => {
    const dots = Array.from(cells.subarray(row * columns, (row + 1) * columns), (bits) =>
      bits === 0 ? " " : String.fromCharCode(BLANK_BRAILLE + bits),
    );
    return `${label.padStart(margin)} ${label ? "┤" : "│"}${dots.join("")}`.trimEnd();
  });
  const indent = " ".repeat(margin + 1);
  const lastIndex = length > 1 ? String(length - 1).padStart(columns - 1) : "";
  return [...lines, `${indent}└${"─".repeat(columns)}`, `${indent} 0${lastIndex}`];
}

function strokesOf(series: Series, width: number, height: number): (Stroke | undefined)[] {
  const strokes = new Array<Stroke | undefined>(width).fill(undefined);
  const scale = (width - 1) / Math.max(1, series.length - 1);
  series.forEach((number, index) => {
    const x = Math.round(index * scale);
    const y = Math.round((1 - fraction(number, series.low, series.high)) * (height - 1));
    strokes[x] ??= { first: y, firstIndex: index, last: y, lastIndex: index, top: y, bottom: y };
    const stroke = strokes[x];
    stroke.last = y;
    stroke.lastIndex = index;
    stroke.top = Math.min(stroke.top, y);
    stroke.bottom = Math.max(stroke.bottom, y);
  });
  return strokes;
}

/** Draws the strokes, and joins those that have no gap in the data between them. */
function trace(strokes: readonly (Stroke | undefined)[], dot: (x: number, y: number) => void): void {
  let previousX = 0;
  strokes.forEach((stroke, x) => {
    if (!stroke) return;
    for (let y = stroke.top; y <= stroke.bottom; y++) dot(x, y);
    const previous = strokes[previousX];
    if (previous?.lastIndex === stroke.firstIndex - 1) {
      const across = x - previousX;
      const down = stroke.first - previous.last;
      const steps = Math.max(across, Math.abs(down));
      for (let step = 1; step < steps; step++) {
        dot(previousX + Math.round((across * step) / steps), previous.last + Math.round((down * step) / steps));
      }
    }
    previousX = x;
  });
}
