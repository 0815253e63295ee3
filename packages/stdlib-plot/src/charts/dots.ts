// Series as dots, and dots as characters.
import type { NumberArray } from "@xs-lang/core";
import { inRuns } from "@xs-lang/core/internal";
import { type ChartLine, mark } from "../chart.js";
import { fraction, type Range } from "../data/series.js";

const BLANK_BRAILLE = 0x2800;
/** A Braille character is two dots across and four down. This is each dot's bit, by row and then column. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** What tells several series apart where there is no colour. */
export const SYMBOLS = "•+o×#*=%";

/** The cells that dots go in, and the numbers at their edges. */
export interface Field {
  readonly columns: number;
  readonly rows: number;
  readonly across: Range;
  readonly up: Range;
}

/**
 * The Braille bits of each cell for one series, against `xs` or else its positions. Every point is drawn, so no spike
 * is lost. A line passes over a point with no x, and breaks at one with no y.
 */
export function dotsOf(xs: NumberArray | undefined, ys: NumberArray, isLine: boolean, field: Field): Uint8Array {
  const { columns, rows, across, up } = field;
  const cells = new Uint8Array(columns * rows);
  const dot = (x: number, y: number): void => {
    cells[(y >> 2) * columns + (x >> 1)] |= DOT_BITS[(y & 3) * 2 + (x & 1)];
  };
  let lastX = -1;
  let lastY = 0;
  // What the line has drawn in its present column of dots. Most points of a long series fall within it.
  let top = 0;
  let bottom = 0;
  inRuns(ys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const position = xs ? xs[i] : i;
      if (!Number.isFinite(position)) continue;
      if (!Number.isFinite(ys[i])) {
        lastX = -1;
        continue;
      }
      const x = (fraction(position, across.low, across.high) * (2 * columns - 1) + 0.5) | 0;
      // The axis's labels are at the middles of the rows, which is a dot and a half down.
      const y = ((1 - fraction(ys[i], up.low, up.high)) * 4 * (rows - 1) + 2) | 0;
      if (x === lastX) {
        while (y < top) dot(x, --top);
        while (y > bottom) dot(x, ++bottom);
      } else {
        if (lastX >= 0) join(lastX, lastY, x, y, dot);
        dot(x, y);
        top = bottom = y;
      }
      if (isLine) lastX = x;
      lastY = y;
    }
  });
  return cells;
}

function join(fromX: number, fromY: number, x: number, y: number, dot: (x: number, y: number) => void): void {
  const steps = Math.max(Math.abs(x - fromX), Math.abs(y - fromY));
  for (let step = 1; step < steps; step++) {
    dot(fromX + Math.round(((x - fromX) * step) / steps), fromY + Math.round(((y - fromY) * step) / steps));
  }
}

/** The first series in Braille, or each in its symbol. Where several meet they take turns, so that none is hidden. */
export function rowOfMarks(layers: readonly Uint8Array[], row: number, columns: number, inBraille: boolean): ChartLine {
  const line: ChartLine = [];
  let text = "";
  let series = 0;
  for (let column = 0; column < columns; column++) {
    const cell = row * columns + column;
    const present = layers.flatMap((layer, i) => (layer[cell] === 0 ? [] : [i]));
    const shown = present.length === 0 ? series : present[(column + 2 * row) % present.length];
    if (shown !== series) {
      line.push(mark(text, series));
      [text, series] = ["", shown];
    }
    if (present.length === 0) text += " ";
    else text += inBraille ? String.fromCharCode(BLANK_BRAILLE + layers[0][cell]) : SYMBOLS[shown];
  }
  return [...line, mark(text, series)];
}
