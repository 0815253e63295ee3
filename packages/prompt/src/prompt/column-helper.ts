import type { Place } from "@xs-lang/repl";
import { type ColumnFacts, columnNamesIn, type TableSource, tableFunctionsIn } from "@xs-lang/repl/internal";
import { type Names, nameAt, tokensOf } from "../editor/highlight.js";

/** What the evaluator is asked about the table functions of a line. */
export interface ColumnQuestion {
  readonly tables: readonly TableSource[];
  /** The column at the cursor, and which of the tables it is in. */
  readonly focus?: { readonly table: number; readonly name: string };
}

export interface ColumnAnswer {
  /** For each table, its columns as a table function writes them. */
  readonly names: readonly (readonly string[])[];
  readonly facts?: ColumnFacts;
}

type Mention = Place & { readonly name: string; readonly table: number };

/** Finding a function's table runs the line up to there, so a long paste gets help only with its first few. */
const MOST_TABLES = 8;
const LONGEST_LINE = 10_000;

/** Knows which names in the line are columns. The evaluator's last answer serves until there is a new one. */
export class ColumnHelper {
  private question: ColumnQuestion = { tables: [] };
  private answer: ColumnAnswer = { names: [] };

  /** What has to be asked for this line, if anything has. */
  questionFor(text: string, cursor: number, names: Names): ColumnQuestion | undefined {
    const tables = functionsIn(text, names).map(({ before, operand }) => ({ before, operand }));
    const mention = this.mentionAt(text, cursor, names);
    const question = { tables, focus: mention && { table: mention.table, name: mention.name } };
    return tables.length === 0 || isSameQuestion(question, this.question) ? undefined : question;
  }

  learn(question: ColumnQuestion, answer: ColumnAnswer): void {
    this.question = question;
    this.answer = answer;
  }

  forget(): void {
    this.learn({ tables: [] }, { names: [] });
  }

  placesIn(text: string, names: Names): Mention[] {
    return functionsIn(text, names).flatMap((place, table) =>
      columnNamesIn(text, tokensOf(text), place)
        .filter(({ name }) => this.answer.names[table]?.includes(name))
        .map((mention) => ({ ...mention, table })),
    );
  }

  /** The column that the help under the line should be about. Its facts may not have come yet. */
  helpAt(text: string, cursor: number, names: Names): { name: string; facts?: ColumnFacts } | undefined {
    const mention = this.mentionAt(text, cursor, names);
    const { focus } = this.question;
    const isKnown = focus?.name === mention?.name && focus?.table === mention?.table;
    return mention && { name: mention.name, facts: isKnown ? this.answer.facts : undefined };
  }

  /** The column at the cursor, or else the last before it, while only a comparison or the like has followed that. */
  private mentionAt(text: string, cursor: number, names: Names): Mention | undefined {
    const mention = this.placesIn(text, names).findLast(({ start }) => start <= cursor);
    if (!mention || cursor <= mention.end) return mention;
    const since = tokensOf(text).filter(({ start }) => start >= mention.end && start < cursor);
    const isOver = since.some(({ kind }) => kind === "semicolon" || kind === "close");
    return isOver || nameAt(text, cursor, names)?.kind === "function" ? undefined : mention;
  }
}

export function isSameQuestion(a: ColumnQuestion | undefined, b: ColumnQuestion | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function functionsIn(text: string, names: Names): ReturnType<typeof tableFunctionsIn> {
  return text.length > LONGEST_LINE ? [] : tableFunctionsIn(text, tokensOf(text), names).slice(0, MOST_TABLES);
}
