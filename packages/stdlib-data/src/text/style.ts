import type { Writing } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";
import type { Style } from "../options.js";
import { TextWindow } from "./window.js";

/** What any format keeps: the lines that were skipped, and the way that the first line ends. */
export function textStyle(
  readReplaced: NonNullable<Writing["readReplaced"]>,
  skip: number,
): Style & { preamble: string; lineEnding: string } {
  const lineEnding = readReplaced(({ reader, name }) => {
    const window = new TextWindow(LineReader.of(reader), name);
    // One character more shows whether a CR has an LF after it.
    while (!/\n|\r./s.test(window.text) && window.refill()) window.at = Math.max(0, window.text.search(/[\r\n]|$/));
    return /\r\n|\r|\n/.exec(window.text)?.[0] ?? "\n";
  });
  return readReplaced(({ reader }) => {
    let preamble = "";
    for (let count = 0; count < skip; count++) {
      const line = LineReader.of(reader).line();
      if (line === undefined) break;
      preamble += line + lineEnding;
    }
    return { preamble, lineEnding };
  });
}
