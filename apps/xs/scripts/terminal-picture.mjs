// A terminal's screen as a picture. Lines, blocks and Braille are drawn as shapes, as terminals draw them, so that they
// join up in any font.
import { Resvg } from "@resvg/resvg-js";

const THEMES = {
  dark: {
    paper: "#16181d",
    ink: "#dcdfe4",
    colours: { 1: "#f07178", 2: "#98c379", 5: "#c792ea", 6: "#56b6c2", 12: "#82aaff" },
  },
  light: {
    paper: "#ffffff",
    ink: "#24292f",
    colours: { 1: "#cf222e", 2: "#116329", 5: "#8250df", 6: "#1b7c83", 12: "#0969da" },
  },
};
const FONT = { family: "DejaVu Sans Mono, Menlo, Consolas, monospace", size: 15, baseline: 14.5 };
const [WIDTH, HEIGHT, MARGIN, GAP] = [9, 20, 14, 10];
const DIM = 0.58;

/** Paths in a cell of 9 by 20. */
const LINES = {
  "─": "M0 10h9",
  "╌": "M1 10h2.5M5.5 10h2.5",
  "│": "M4.5 0v20",
  "┤": "M4.5 0v20M0 10h4.5",
  "┆": "M4.5 1v4M4.5 8v4M4.5 15v4",
  "┬": "M0 10h9M4.5 10v10",
  "└": "M4.5 0v10h4.5",
  "╭": "M4.5 20v-5.5q0-4.5 4.5-4.5",
  "╮": "M4.5 20v-5.5q0-4.5-4.5-4.5",
  "╰": "M4.5 0v5.5q0 4.5 4.5 4.5",
  "╯": "M4.5 0v5.5q0 4.5-4.5 4.5",
};
/** The column and row of each of a Braille character's bits. */
const DOTS = ["00", "01", "02", "10", "11", "12", "03", "13"];

/** The cells of the rows in use of a `DrivenTerminal`'s window, as they are now. */
export function captureOf({ emulator, screen }) {
  const buffer = emulator.buffer.active;
  return screen
    .split("\n")
    .map((_, y) => Array.from({ length: emulator.cols }, (_, x) => buffer.getLine(buffer.baseY + y).getCell(x)));
}

/** Captures of one width, each as a window under the one before, in a PNG. */
export function pictureOf(captures, themeName) {
  const theme = THEMES[themeName];
  const width = captures[0][0].length * WIDTH + 2 * MARGIN;
  let [windows, top] = ["", 0];
  for (const rows of captures) {
    const height = rows.length * HEIGHT + 2 * MARGIN;
    const place = (x, y) => `translate(${MARGIN + x * WIDTH} ${top + MARGIN + y * HEIGHT})`;
    const cells = rows.flatMap((row, y) =>
      row.map((cell, x) => `<g transform="${place(x, y)}">${drawCell(cell, theme)}</g>`),
    );
    windows += `<rect y="${top}" width="${width}" height="${height}" rx="10" fill="${theme.paper}"/>${cells.join("")}`;
    top += height + GAP;
  }
  const font = `font-family="${FONT.family}" font-size="${FONT.size}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${top - GAP}" ${font}>${windows}</svg>`;
  return new Resvg(svg, { fitTo: { mode: "zoom", value: 2 } }).render().asPng();
}

function drawCell(cell, { paper, ink, colours }) {
  const colour = cell.isFgPalette() ? colours[cell.getFgColor()] : ink;
  const bar = (y, height) => `<rect y="${y}" width="${WIDTH * cell.getWidth()}" height="${height}" fill="${colour}"/>`;
  const parts = [
    cell.isInverse() ? bar(0, HEIGHT) : "",
    drawCharacter(cell.getChars(), cell.isInverse() ? paper : colour, cell),
    cell.isUnderline() ? bar(HEIGHT - 3, 1) : "",
    cell.isStrikethrough() ? bar(HEIGHT / 2, 1) : "",
  ].join("");
  return cell.isDim() ? `<g opacity="${DIM}">${parts}</g>` : parts;
}

function drawCharacter(character, colour, cell) {
  if (character.trim() === "") return "";
  if (LINES[character]) return `<path d="${LINES[character]}" fill="none" stroke="${colour}"/>`;
  const tall = "▁▂▃▄▅▆▇█".indexOf(character) + 1;
  const wide = "▏▎▍▌▋▊▉".indexOf(character) + 1;
  if (tall || wide) {
    const height = ((HEIGHT - 4) * (tall || 8)) / 8;
    return `<rect y="${HEIGHT - 2 - height}" width="${(WIDTH * (wide || 8)) / 8}" height="${height}" fill="${colour}"/>`;
  }
  const bits = character.codePointAt(0) - 0x2800;
  if (bits >= 0 && bits <= 0xff) {
    return DOTS.filter((_, bit) => bits & (1 << bit))
      .map(([x, y]) => `<circle cx="${2.25 + x * 4.5}" cy="${2.5 + y * 5}" r="1.4" fill="${colour}"/>`)
      .join("");
  }
  const text = [...character].map((point) => `&#${point.codePointAt(0)};`).join("");
  const style = `font-weight="${cell.isBold() ? "bold" : "normal"}" font-style="${cell.isItalic() ? "italic" : "normal"}"`;
  return `<text y="${FONT.baseline}" fill="${colour}" ${style}>${text}</text>`;
}
