import type { List } from "@xs-lang/core";
import type { Token } from "@xs-lang/lexer";
import { withCommas } from "@xs-lang/stdlib-plot/internal";
import { printable } from "../text/width.js";
import { commonest, tallyOf, typeWord } from "../values/column-facts.js";
import { cellText } from "../values/grid.js";
import { CELL_LENGTH } from "../values/sample.js";
import type { Candidate } from "./completion.js";
import { columnNamesIn } from "./line-parts.js";

export type Columns = ReadonlyMap<string, List>;

const COMPARISONS = ["=", "==", "ne", "in"];
const MOST_VALUES = 200;
const ROWS_SAMPLED = 200;

/** The name that is being typed in a table function, which may hold `_`. */
export function columnPrefix(text: string, tokens: readonly Token[], cursor: number): string {
  const last = columnNamesIn(text, tokens, { start: 0, end: cursor }).at(-1);
  return last && (last.end >= cursor || text.slice(last.end, cursor) === "_") ? text.slice(last.start, cursor) : "";
}

export function columnCandidates(prefix: string, columns: Columns, digits: number | null): Candidate[] {
  const names = [...columns.keys()];
  const exact = names.filter((name) => name.startsWith(prefix));
  return (exact.length > 0 ? exact : names.filter((name) => startsLike(name, prefix))).map((name) => {
    const column = columns.get(name) as List;
    const cells = Array.from({ length: Math.min(column.length, ROWS_SAMPLED) }, (_, row) => column.at(row));
    const example = cells.find((cell) => cell !== null);
    const detail = `${typeWord(cells.length, (row) => cells[row])} ${cellText(example, digits, CELL_LENGTH)}`;
    return { text: name, label: printable(name), detail };
  });
}

/** The column that a value at `offset` is compared with, as in `city="Oslo"` or `city in ["Oslo" "Lima"]`. */
export function comparedColumn(
  text: string,
  tokens: readonly Token[],
  offset: number,
  columns: Columns,
): List | undefined {
  const before = tokens.filter(({ kind, end }) => kind !== "whitespace" && end <= offset);
  const listStart = before.findLastIndex(({ kind }) => kind !== "string");
  const at = before[listStart]?.text === "[" ? listStart - 1 : before.length - 1;
  if (at < 1 || !COMPARISONS.includes(before[at].text)) return undefined;
  const last = columnNamesIn(text, tokens, { start: 0, end: before[at].start }).at(-1);
  return last?.end === before[at - 1].end ? columns.get(last.name) : undefined;
}

/** A column's strings, commonest first. It reads the whole column. */
export function valueCandidates(prefix: string, column: List): Candidate[] {
  const tally = tallyOf(column);
  const matching = (matches: (text: string) => boolean): number[] =>
    commonest(tally, MOST_VALUES, (value) => typeof value === "string" && matches(value) && fitsInString(value));
  const exact = matching((text) => text.startsWith(prefix));
  return (exact.length > 0 ? exact : matching((text) => startsLike(text, prefix))).map((index) => {
    const text = tally.valueAt(index) as string;
    return { text, label: printable(text), detail: withCommas(tally.counts[index]) };
  });
}

/** Strings have no escapes. */
export function fitsInString(text: string): boolean {
  return text.length < 1000 && !text.includes('"');
}

function startsLike(text: string, prefix: string): boolean {
  return text.slice(0, prefix.length).toLowerCase() === prefix.toLowerCase();
}
