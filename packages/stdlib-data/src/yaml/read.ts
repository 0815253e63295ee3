import { List, listOf, Stream, type Value } from "@xs-lang/core";
import type { ReadOptions } from "../options.js";
import type { NextItem } from "../text/input.js";
import { pastingHint } from "../text/slips.js";
import type { TextWindow } from "../text/window.js";
import type { Fail } from "./converter.js";
import { parseYaml } from "./parse.js";

/** The value of a YAML text. Several documents give a list, and none gives null. */
export function readYaml(window: TextWindow, { nesting, remember }: ReadOptions): Value {
  // The library does not take a lone CR for a line ending. Replacing it keeps every offset.
  const text = window.readRest().replace(/\r(?!\n)/g, "\n");
  const fail: Fail = (offset, problem, kind) => {
    const [line] = text.slice(text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1);
    return window.fail(
      window.at + offset,
      problem,
      pastingHint(line) ?? (/^ *\t/.test(line) ? "YAML is indented with spaces, never tabs" : undefined),
      kind,
    );
  };
  const documents = Array.from(parseYaml(text, { fail, nesting }), ([, value]) => value);
  remember?.({ format: "yaml", text, documents });
  return documents.length > 1 ? listOf(documents) : (documents[0] ?? null);
}

/** The items of a list, or the documents if there are several. Any other value is one item. */
export function yamlItems(window: TextWindow, options: ReadOptions): NextItem {
  const value = readYaml(window, options);
  return Stream.of(value instanceof List ? value : listOf(value === null ? [] : [value])).open().next;
}
