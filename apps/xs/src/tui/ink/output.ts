import widestLine from "./widest-line.js";

type Transformer = (line: string, index: number) => string;

/**
 * Puts laid-out text together. Ink's own version takes each cell's style apart so that texts can overlap and be clipped.
 * The components do neither, so joining the texts of each row will do.
 */
export default class Output {
  private readonly rows: { readonly x: number; readonly text: string }[][];

  constructor({ height }: { readonly height: number }) {
    this.rows = Array.from({ length: height }, () => []);
  }

  write(x: number, y: number, text: string, { transformers }: { readonly transformers: readonly Transformer[] }): void {
    text.split("\n").forEach((line, index) => {
      if (line !== "")
        this.rows[y + index]?.push({ x, text: transformers.reduce((so, change) => change(so, index), line) });
    });
  }

  get(): { output: string; height: number } {
    const lines = this.rows.map((texts) => {
      let [line, width] = ["", 0];
      for (const { x, text } of texts.sort((a, b) => a.x - b.x)) {
        line += " ".repeat(Math.max(0, x - width)) + text;
        width = x + widestLine(text);
      }
      return line;
    });
    return { output: lines.join("\n"), height: lines.length };
  }
}
