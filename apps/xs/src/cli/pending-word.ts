// The build knows the standard words' names, so the command can start without their modules. See scripts/outlines.mjs.

import type { Word } from "@xs-lang/core";

/** What an interpreter asks of every word, whether or not a program uses it. */
export type WordOutline = readonly [name: string, isOperator: boolean, hasTableForm: boolean];

type Detail = Exclude<keyof Word, "name" | "isOperator">;

const DETAILS = Object.keys({
  run: true,
  role: true,
  effects: true,
  signature: true,
  left: true,
  identity: true,
  inTables: true,
  hint: true,
  aliases: true,
  summary: true,
  examples: true,
} satisfies Record<Detail, true>) as Detail[];

const LOAD = Symbol("load");
const HAS_TABLE_FORM = Symbol("has a table form");

/** Takes on all the details of the real word when any is first asked for. */
class PendingWord {
  readonly [LOAD]: () => readonly Word[];
  readonly [HAS_TABLE_FORM]: boolean;
  readonly name: string;
  readonly isOperator: boolean;

  constructor(outline: WordOutline, load: () => readonly Word[]) {
    this[LOAD] = load;
    this[HAS_TABLE_FORM] = outline[2];
    this.name = outline[0];
    this.isOperator = outline[1];
  }
}

for (const wanted of DETAILS) {
  Object.defineProperty(PendingWord.prototype, wanted, {
    get(this: PendingWord): unknown {
      if (wanted === "inTables" && !this[HAS_TABLE_FORM]) return undefined;
      const word = this[LOAD]().find(({ name }) => name === this.name) as Word;
      for (const detail of DETAILS) {
        Object.defineProperty(this, detail, { value: word[detail], enumerable: true, configurable: true });
      }
      return word[wanted];
    },
  });
}

/** Stand-ins for the words that `load` gives. It is not called until a program needs one of them. */
export function pendingWords(outlines: readonly WordOutline[], load: () => readonly Word[]): Word[] {
  return outlines.map((outline) => new PendingWord(outline, load) as unknown as Word);
}
