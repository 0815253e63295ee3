import { DEFAULT_LIMITS, type Value, XsError } from "@xs-lang/core";
import type { ReadOptions } from "../options.js";
import type { NextItem } from "../text/input.js";
import type { TextWindow } from "../text/window.js";
import { END, JsonParser, OPEN_BRACKET } from "./parser.js";

/** The one value that a JSON text holds. */
export function readJson(window: TextWindow, options: ReadOptions): Value {
  return wholeValue(parserOn(window, options));
}

/** The items of an array as they are read. Any other value is one item. */
export function jsonItems(window: TextWindow, options: ReadOptions): NextItem {
  const parser = parserOn(window, options);
  let state: "start" | "inside" | "done" = "start";
  return () => {
    if (state === "done") return undefined;
    const taped = state === "inside" ? parser.taped.next(1) : undefined;
    if (taped !== undefined) return taped;
    if (state === "start" && parser.peek() !== OPEN_BRACKET) {
      state = "done";
      return wholeValue(parser);
    }
    state = (state === "start" ? parser.openArray(0) : parser.continueArray()) ? "inside" : "done";
    if (state === "inside") return parser.item(1);
    expectEnd(parser);
    return undefined;
  };
}

/** Values that each end a line. One may take several lines, as indented JSON does. */
export function jsonLines(window: TextWindow, options: ReadOptions): NextItem {
  const parser = parserOn(window, options);
  return () => {
    const taped = parser.taped.next(0);
    if (taped !== undefined) return taped;
    if (parser.peek() === END) return void parser.rowKeys.end();
    window.mark();
    try {
      const value = parser.item(0);
      if (!window.skipToLineEnd()) parser.unexpected("the end of the line");
      return value;
    } catch (error) {
      // A line that was cut short shows only when a later one fails to continue it.
      const { line } = window.markedPlace();
      if (error instanceof XsError && error.kind === "data" && line < window.placeOf(window.at).line) {
        error.message += `, in the value that starts on line ${line}`;
      }
      throw error;
    }
  };
}

function parserOn(window: TextWindow, { nesting = DEFAULT_LIMITS.nesting }: ReadOptions): JsonParser {
  return new JsonParser(window, nesting);
}

function wholeValue(parser: JsonParser): Value {
  const value = parser.value(0);
  expectEnd(parser);
  return value;
}

function expectEnd(parser: JsonParser): void {
  if (parser.peek() !== END)
    parser.unexpected("the end of the JSON", "for one value on each line, use the jsonl format");
  parser.rowKeys.end();
}
