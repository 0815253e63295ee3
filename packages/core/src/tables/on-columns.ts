// Some words take a whole value where, on a table's columns, going row by row was surely meant. They can tell from here.

import type { Span } from "@xs-lang/parser";
import type { Setting } from "../machine.js";
import { placeForNote, wantsNote } from "../notes.js";
import { remembered } from "../supervisor.js";

/** By name, the tokens of a table function that work on its columns: not those in a function that a loop calls. */
export type ColumnTokens = ReadonlyMap<string, readonly Span[]>;

const RUNNING: Setting<{ tokens?: ColumnTokens }> = { initial: () => ({}) };

/** Runs a table function that has these tokens. */
export function withColumnTokens<Result>(tokens: ColumnTokens, work: () => Result): Result {
  const running = remembered(RUNNING);
  const outer = running.tokens;
  running.tokens = tokens;
  try {
    return work();
  } finally {
    running.tokens = outer;
  }
}

/** The token of the running word, if it works on a table's columns and a note from it would be heard. */
export function placeOnColumns(word: string): Span | undefined {
  // Asking for the place leaves compiled code, so the name is asked first.
  const places = remembered(RUNNING).tokens?.get(word);
  const place = places && wantsNote() ? placeForNote() : undefined;
  return place && places?.includes(place) ? place : undefined;
}
