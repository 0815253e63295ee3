import widestLine from "./widest-line.js";

/**
 * Puts laid-out text together. Ink's own version takes each cell's style apart so that texts can overlap, at about
 * 40 ms for a large window. Here every text is one painted row, and they come left to right, so joining them will do.
 */
export default class Output {
  private readonly rows: { text: string; width: number }[];

  constructor({ height }: { readonly height: number }) {
    this.rows = Array.from({ length: height }, () => ({ text: "", width: 0 }));
  }

  write(x: number, y: number, text: string): void {
    const row = this.rows[y];
    row.text += " ".repeat(Math.max(0, x - row.width)) + text;
    row.width = x + widestLine(text);
  }

  get(): { output: string; height: number } {
    return { output: this.rows.map(({ text }) => text).join("\n"), height: this.rows.length };
  }
}
