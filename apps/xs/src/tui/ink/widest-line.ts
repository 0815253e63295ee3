import { widthOf } from "@xs-lang/repl/internal";

// biome-ignore lint/suspicious/noControlCharactersInRegex: styles take no room
const STYLE = /\x1b\[\d+m/g;

/** The cells that one painted row takes. Ink's own measure tests every border character for being an emoji. */
export default function widestLine(row: string): number {
  return widthOf(row.replace(STYLE, ""));
}
