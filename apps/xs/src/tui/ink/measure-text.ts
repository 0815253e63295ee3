import widestLine from "./widest-line.js";

/** The size of one painted row. Ink's own version remembers every text that it has ever seen. */
export default function measureText(row: string): { width: number; height: number } {
  return { width: widestLine(row), height: row === "" ? 0 : 1 };
}
