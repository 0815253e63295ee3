import { tokenize } from "@xs-lang/lexer";

/** Entries as one program. A newline does not end a statement, so each gets a `;` unless it has an ending. */
export function scriptOf(entries: readonly string[]): string {
  return entries
    .map((entry) => {
      const last = tokenize(entry).findLast(({ kind }) => kind !== "whitespace");
      return `${entry.trim()}${last?.kind === "semicolon" || last?.kind === "comment" ? "" : ";"}\n`;
    })
    .join("");
}
