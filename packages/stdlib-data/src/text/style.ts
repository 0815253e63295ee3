import { LineReader } from "@xs-lang/core/internal";
import type { Style } from "../options.js";
import { type Input, readWith } from "./input.js";

/** What any format keeps: the lines that were skipped, and the way that the first line ends. */
export function textStyle(input: Input, skip: number): Style & { preamble: string; lineEnding: string } {
  const lineEnding = readWith(input, 0, (window) => {
    // One character more shows whether a CR has an LF after it.
    while (!/\n|\r./s.test(window.text) && window.refill()) window.at = Math.max(0, window.text.search(/[\r\n]|$/));
    return /\r\n|\r|\n/.exec(window.text)?.[0] ?? "\n";
  });
  const reader = LineReader.of(input.open());
  try {
    let preamble = "";
    for (let count = 0; count < skip; count++) {
      const line = reader.line();
      if (line === undefined) break;
      preamble += line + lineEnding;
    }
    return { preamble, lineEnding };
  } finally {
    reader.close();
  }
}
