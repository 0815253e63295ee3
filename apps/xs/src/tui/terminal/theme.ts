import { escapeControls } from "@xs-lang/core";
import type { Line, Mark, Piece, Tone } from "@xs-lang/prompt";
import { colourWish } from "../../cli/output/terminal.js";

/** The codes that turn an attribute on and off. */
type Attribute = readonly [on: number, off: number];

const BOLD: Attribute = [1, 22];
const DIM: Attribute = [2, 22];
const ITALIC: Attribute = [3, 23];
const UNDERLINE: Attribute = [4, 24];
const INVERSE: Attribute = [7, 27];
const STRUCK: Attribute = [9, 29];
// Of the terminal's own colours, those that read on dark and light alike: not yellow, dark blue, black or white.
const COLOUR_OFF = 39;
const RED: Attribute = [31, COLOUR_OFF];
const GREEN: Attribute = [32, COLOUR_OFF];
const MAGENTA: Attribute = [35, COLOUR_OFF];
const CYAN: Attribute = [36, COLOUR_OFF];
const LIGHT_BLUE: Attribute = [94, COLOUR_OFF];

const LOOKS: Readonly<Record<Tone | Mark, readonly Attribute[]>> = {
  faint: [DIM],
  strong: [BOLD],
  accent: [CYAN, BOLD],
  operator: [MAGENTA, BOLD],
  word: [CYAN],
  literal: [GREEN],
  string: [GREEN],
  column: [LIGHT_BLUE, ITALIC],
  chart: [CYAN],
  chart2: [MAGENTA],
  chart3: [GREEN],
  chart4: [RED],
  added: [GREEN],
  removed: [DIM, STRUCK],
  warning: [MAGENTA],
  error: [RED, BOLD],
  cursor: [INVERSE],
  selected: [INVERSE],
  matched: [BOLD, UNDERLINE],
  problem: [UNDERLINE],
};

const hasColour = colourWish() ?? true;

/** A line with the escape sequences that style it. Its own text can hold none, whatever it came from. */
export function paint(line: Line): string {
  return line.map(paintPiece).join("");
}

function paintPiece({ text, tone, mark }: Piece): string {
  if (text === "") return "";
  const isBlock = mark === "cursor";
  const attributes = [...(tone && !isBlock ? LOOKS[tone] : []), ...(mark ? LOOKS[mark] : [])];
  return attributes
    .filter(([, off]) => hasColour || off !== COLOUR_OFF)
    .reduce((inner, [on, off]) => `\x1b[${on}m${inner}\x1b[${off}m`, text.replace(/[^\t]+/g, escapeControls));
}
