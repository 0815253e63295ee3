// Which of a table's columns to keep in view when there is no room for all.
import type { Detail } from "@xs-lang/repl/internal";

/** The columns that one table has and an earlier one had not. If most are new, it is another table, and none stands out. */
export function addedColumns(before: Detail | undefined, after: Detail | undefined): string[] {
  const old = columnNames(before);
  const names = columnNames(after);
  const added = names.filter((name) => !old.includes(name));
  return added.length * 2 <= names.length ? added : [];
}

/** The columns that some names stand for, the last first. `US_Gross` and `"-US Gross"` both stand for US Gross. */
export function namedColumns(table: Detail | undefined, names: readonly string[]): string[] {
  const lettersOf = (name: string): string => name.replace(/[^\p{L}\p{M}\p{Nd}]/gu, "");
  const byLetters = new Map(columnNames(table).map((name) => [lettersOf(name), name]));
  return names.toReversed().flatMap((name) => byLetters.get(lettersOf(name)) ?? []);
}

function columnNames(detail: Detail | undefined): string[] {
  return detail?.kind === "table" ? detail.columns.map(({ name }) => name) : [];
}
