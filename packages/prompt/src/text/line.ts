import { headOf, shorten, widthOf } from "@xs-lang/repl/internal";

/** @internal What a piece of text is. The terminal decides how each looks. */
export type Tone =
  | "faint"
  | "strong"
  | "accent"
  | "operator"
  | "word"
  | "literal"
  | "string"
  | "column"
  | "chart"
  | "chart2"
  | "chart3"
  | "chart4"
  | "added"
  | "removed"
  | "warning"
  | "error";

/** @internal Emphasis on top of a tone. None of these needs colour. */
export type Mark = "cursor" | "selected" | "matched" | "problem";

/** @internal */
export interface Piece {
  readonly text: string;
  readonly tone?: Tone;
  readonly mark?: Mark;
}

/** @internal One row of styled, printable text. */
export type Line = readonly Piece[];

/** @internal A width and a height in terminal cells. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** @internal */
export function piece(text: string, tone?: Tone, mark?: Mark): Piece {
  return { text, tone, mark };
}

/** @internal */
export function faint(text: string): Piece {
  return piece(text, "faint");
}

export function gap(width: number): Piece {
  return piece(" ".repeat(Math.max(0, width)));
}

/** @internal */
export function lineWidth(line: Line): number {
  return line.reduce((sum, { text }) => sum + widthOf(text), 0);
}

export function plainText(line: Line): string {
  return line.map(({ text }) => text).join("");
}

/** @internal A line within `width` cells, ending in `…` if it was cut. */
export function clip(line: Line, width: number): Line {
  if (lineWidth(line) <= width) return line;
  const kept: Piece[] = [];
  let room = width;
  for (const next of line) {
    const needed = widthOf(next.text);
    if (needed >= room) return [...kept, { ...next, text: shorten(`${next.text}…`, room) }];
    kept.push(next);
    room -= needed;
  }
  return kept;
}

/** A line of exactly `width` cells. */
export function fit(line: Line, width: number, align: "left" | "right" = "left"): Line {
  const clipped = clip(line, width);
  const padding = gap(width - lineWidth(clipped));
  return align === "left" ? [...clipped, padding] : [padding, ...clipped];
}

/** @internal */
export function dimmed(line: Line): Line {
  return line.map((part) => (part.tone === "removed" ? part : { ...part, tone: "faint" }));
}

export function marked(line: Line, mark: Mark): Line {
  return line.map((part) => ({ ...part, mark }));
}

/** The same line in as few pieces as it can have, which is quicker to send and to paint. */
export function joined(line: Line): Line {
  const pieces: Piece[] = [];
  for (const next of line) {
    const last = pieces.at(-1);
    if (last && last.tone === next.tone && last.mark === next.mark) {
      pieces[pieces.length - 1] = piece(last.text + next.text, last.tone, last.mark);
    } else if (next.text !== "") {
      pieces.push(next);
    }
  }
  return pieces;
}

/** A line broken at spaces into at most `most` rows, the last of them cut if need be. */
export function wrap(line: Line, width: number, most = Infinity): Line[] {
  const rows: Piece[][] = [[]];
  let used = 0;
  for (const part of line) {
    for (let word of part.text.match(/ +|[^ ]+/g) ?? []) {
      while (rows.length < most && used + widthOf(word) > width) {
        const isSpace = word.startsWith(" ");
        const head = isSpace || widthOf(word) <= width ? "" : headOf(word, width - used);
        if (!isSpace && head === "" && used === 0) break;
        rows[rows.length - 1].push({ ...part, text: head });
        word = isSpace ? "" : word.slice(head.length);
        rows.push([]);
        used = 0;
      }
      rows[rows.length - 1].push({ ...part, text: word });
      used += widthOf(word);
    }
  }
  return rows.filter((row, index) => index === 0 || plainText(row) !== "").map((row) => clip(row, width));
}
