import type { StackView } from "@xs-lang/repl";
import { clamp, clip, dimmed, faint, type Line, piece, type Size } from "../text/line.js";
import { type Hint, hintLine } from "./guidance.js";
import { stackHeight, stackLines } from "./stack-lines.js";

/** @internal A box with a title in its border. */
export interface Pane {
  readonly title: Line;
  /** With its border and padding. */
  readonly width: number;
  /** One for each row inside it, none too wide. */
  readonly lines: readonly Line[];
}

/** @internal All of the live part of the screen. It is always shorter than the window. */
export interface ScreenFrame {
  /** `bare` is for a window too small for borders, and `full` takes the window over. */
  readonly layout: "beside" | "stacked" | "bare" | "full";
  readonly panes: readonly Pane[];
  /** Printed text whose line is not finished. */
  readonly printing?: Line;
  readonly hints: Line;
}

/** Draws itself in at most this much room. */
export type Drawing = (width: number, height: number) => readonly Line[];

/** What is to be shown, before it is fitted to a window. */
export interface Scene {
  readonly title?: string;
  readonly entry: Drawing;
  /** Under the entry. A `list` follows it directly and may be tall; a `note` keeps to the bottom of the pane. */
  readonly list?: Drawing;
  readonly note?: Drawing;
  readonly stack: StackView;
  /** Follows `stack` in the title of its pane. */
  readonly stackState?: string;
  /** The stack is that of an earlier line. */
  readonly isStale?: boolean;
  readonly hints: readonly Hint[];
}

/** What takes over the whole window. */
export interface FullScene {
  readonly title: Line;
  readonly lines: readonly Line[];
  readonly status: Line;
  readonly hints: readonly Hint[];
}

/** Two borders, and a space inside each. */
const SIDES = 4;
const NARROW = 70;
const WIDEST = 160;
const FEWEST_ROWS = 5;
const NOTE_ROWS = 5;

/** The room for the lines of a full scene, which leaves a row for its status, a row for hints and a row to spare. */
export function fullRoom({ columns, rows }: Size): Size {
  return { columns: Math.max(1, columns - SIDES), rows: Math.max(1, rows - 6) };
}

export function fullFrame({ title, lines, status, hints }: FullScene, size: Size): ScreenFrame {
  const { columns, rows } = fullRoom(size);
  const inside = [...padded(lines, rows), [faint("╌".repeat(columns))], status];
  return { layout: "full", panes: [paneOf(title, columns + SIDES, inside)], hints: hintLine(hints, size.columns) };
}

export function frameOf(scene: Scene, size: Size, printing?: Line): ScreenFrame {
  const columns = Math.min(size.columns, WIDEST);
  const rows = size.rows - 2 - Number(printing !== undefined);
  const around = { hints: hintLine(scene.hints, size.columns), printing: printing && clip(printing, size.columns) };
  const title = scene.title ? [piece(scene.title, "accent")] : [];

  if (columns >= NARROW && rows >= 4) {
    const left = columns >> 1;
    const entry = entryParts(scene, left - SIDES, rows - 2);
    const forStack = Math.min(stackHeight(scene.stack) + 1, Math.max(FEWEST_ROWS, size.rows >> 1) - 2);
    const height = Math.min(rows - 2, Math.max(FEWEST_ROWS, entry.height, forStack));
    const panes = [paneOf(title, left, entry.lines(height)), stackPane(scene, columns - left, height)];
    return { ...around, layout: "beside", panes };
  }
  if (rows >= 6 && columns >= 20) {
    // The stack keeps one height here, or the prompt under it would jump with each key.
    const forStack = clamp(Math.floor((rows - 4) * 0.45), 1, 7);
    const most = rows - 4 - forStack;
    const entry = entryParts(scene, columns - SIDES, most);
    const lines = entry.lines(Math.min(most, Math.max(3, entry.height)));
    return {
      ...around,
      layout: "stacked",
      panes: [stackPane(scene, columns, forStack), paneOf(title, columns, lines)],
    };
  }
  const entry = entryParts(scene, columns, Math.max(1, rows));
  return { ...around, layout: "bare", panes: [paneOf([], columns + SIDES, entry.lines(entry.height))] };
}

function entryParts(scene: Scene, width: number, most: number): { height: number; lines(height: number): Line[] } {
  const reserved = scene.list ? most >> 1 : Math.min(2, most >> 1);
  const entry = scene.entry(width, most - reserved);
  const room = most - entry.length;
  const above = [...entry, ...(room > 0 ? (scene.list?.(width, room) ?? []) : [])].slice(0, most);
  const noteRoom = Math.min(NOTE_ROWS, most - above.length);
  const note = (noteRoom > 0 ? (scene.note?.(width, noteRoom) ?? []) : []).slice(0, noteRoom);
  return { height: above.length + note.length, lines: (height) => [...padded(above, height - note.length), ...note] };
}

function stackPane({ stack, stackState, isStale }: Scene, width: number, height: number): Pane {
  const lines = padded(stackLines(stack, width - SIDES, height), height);
  const state = stackState ? [faint(" · "), piece(stackState, isStale ? "faint" : "accent")] : [];
  return paneOf([piece("stack"), ...state], width, isStale ? lines.map(dimmed) : lines);
}

function paneOf(title: Line, width: number, lines: readonly Line[]): Pane {
  return { title: clip(title, width - SIDES - 2), width, lines: lines.map((line) => clip(line, width - SIDES)) };
}

function padded(lines: readonly Line[], height: number): Line[] {
  return Array.from({ length: height }, (_, i) => lines[i] ?? []);
}
