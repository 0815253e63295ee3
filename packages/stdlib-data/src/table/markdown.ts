import { escapeControls, Sym, type TextWriter } from "@xs-lang/core";
import type { ValueWriter, WriteOptions } from "../options.js";
import { textWriter } from "../text/write.js";
import { type Look, tableWriter } from "./aligned.js";

/** What could start markup in a cell. An underscore inside a word cannot, nor a `&` that starts no entity. */
const markup = (): RegExp => /[\\|`*~[\]<$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
/** A reader trims cells. */
const OUTER_SPACE = /^\s|\s$/g;

const MARKDOWN: Look = {
  escape: (text) =>
    text
      .split(/\r\n|\r|\n/)
      .map((line) => escapeControls(line).replace(markup(), "\\$&"))
      .join("<br>")
      .replace(OUTER_SPACE, (space) => `&#${space.charCodeAt(0)};`),
  line: (cells) => `| ${cells.join(" | ")} |`,
  rule: (width, isNumbers) => "-".repeat(width - 1) + (isNumbers ? ":" : "-"),
  leastWidth: 3,
  needsHeader: true,
};

/** Writes tables as GitHub's Markdown has them. A string is a document already, and is written as it is. */
export function markdownWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  const tables = tableWriter(output, options, MARKDOWN);
  const texts = textWriter(output, options);
  return {
    write: (value) => (typeof value === "string" || value instanceof Sym ? texts : tables).write(value),
    end: () => tables.end?.(),
  };
}
