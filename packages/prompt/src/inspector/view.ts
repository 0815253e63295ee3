import { show, type Value } from "@xs-lang/core";
import { printable } from "@xs-lang/repl/internal";
import type { Line, Size } from "../text/line.js";

export type Motion = "up" | "down" | "left" | "right" | "pageup" | "pagedown" | "home" | "end";

/** One way of looking at a value. Drawing it costs what fits on the screen. */
export interface View {
  draw(size: Size): { readonly lines: readonly Line[]; readonly status: Line; readonly extent?: string };
  move?(motion: Motion, size: Size): void;
  /** Goes to the next place whose text matches, wrapping around. Returns whether there is one. */
  find?(matches: (text: string) => boolean, direction: 1 | -1): boolean;
  /** Folds or unfolds what is selected, or else gives it, to be opened by itself. */
  open?(): Subject | undefined;
  /** What a chart of the selection would draw. */
  numbers?(): Subject | undefined;
}

/** A value, and how it was reached. */
export interface Subject {
  readonly name: string;
  readonly value: Value;
  /** The keys and indices that lead to it from the value that it is in. */
  readonly keys?: readonly Value[];
}

/** The most of a value that is read to draw a row or to match a search. */
export const ROW_LENGTH = 400;

/** How far a motion goes among `count` rows, `page` of which are visible. */
export function rowsMoved(motion: Motion, page: number, count: number): number {
  return { up: -1, down: 1, left: 0, right: 0, pageup: -page, pagedown: page, home: -count, end: count }[motion];
}

/** A value with every digit of its reals. */
export function exactText(value: Value): string {
  return printable(show(value, { digits: null, maxLength: ROW_LENGTH }));
}

/** What a search looks at: all of a string, and the start of anything else. */
export function searchText(value: Value | undefined): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  return value === undefined ? "" : show(value, { digits: null, maxLength: ROW_LENGTH });
}
