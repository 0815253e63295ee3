import { clip, type Line, type Size } from "../text/line.js";
import { type Hint, hintsThatFit } from "../views/hints.js";
import { type StackContent, type StackScene, stackContent, stackHeight, wantsRoom } from "../views/stack-lines.js";
import { type Room, SIDES } from "./room.js";

/** @internal The pane with the line. Its size is that of its inside, where all its rows fit. */
export interface PromptFrame extends Size {
  readonly title: Line;
  readonly entry: readonly Line[];
  readonly note: readonly Line[];
  /** In a tall pane the note stays near the line. Otherwise it is at the bottom, where it keeps still. */
  readonly isNoteNear: boolean;
}

/** @internal The pane with the stack, or with a chart in its place. */
export interface StackFrame extends Size, StackContent {
  readonly state?: string;
  readonly isStale: boolean;
}

/** @internal The line and the stack. `bare` is for a window too small for borders, or for a stack. */
export interface LineFrame {
  readonly layout: "beside" | "stacked" | "bare";
  /** Printed text whose line is not finished. */
  readonly printing?: Line;
  readonly prompt: PromptFrame;
  readonly stack?: StackFrame;
  readonly hints: readonly Hint[];
}

/** @internal What takes over the whole window. */
export interface FullFrame extends Size, FullScene {
  readonly layout: "full";
}

/** @internal All of the live part of the screen. It is shorter than the window. */
export type ScreenFrame = LineFrame | FullFrame;

/** Draws itself in at most this much room. */
export type Drawing = (width: number, height: number) => readonly Line[];

/** What is to be shown, before it is fitted to a window. */
export interface Scene extends StackScene {
  readonly title?: string;
  readonly entry: Drawing;
  /** A `list` follows the entry directly, and may be tall. */
  readonly list?: Drawing;
  readonly note?: Drawing;
  /** Follows `stack` in the title of its pane. */
  readonly stackState?: string;
  readonly hints: readonly Hint[];
}

export interface FullScene {
  readonly title: Line;
  readonly lines: readonly Line[];
  /** Goes in the rule above the status. */
  readonly caption?: Line;
  readonly status: Line;
  /** A row each. */
  readonly hints: readonly (readonly Hint[])[];
}

const FEWEST_ROWS = 5;
const NOTE_ROWS = 5;
const ROOMY_NOTE_ROWS = 9;

/** The room for the lines of a full scene, which leaves rows for its status and its hints, and one to spare. */
export function fullRoom({ columns, rows }: Size, hintRows = 1): Size {
  return { columns: Math.max(1, columns - SIDES), rows: Math.max(1, rows - 5 - hintRows) };
}

export function fullFrame({ title, lines, caption, status, hints }: FullScene, size: Size): FullFrame {
  const { columns, rows } = fullRoom(size, hints.length);
  return {
    layout: "full",
    columns,
    rows,
    title,
    lines: lines.slice(0, rows),
    caption,
    status,
    hints: hints.map((row) => hintsThatFit(row, size.columns)),
  };
}

export function frameOf(scene: Scene, room: Room, printing?: Line): LineFrame {
  const { columns } = room.size;
  const rows = room.size.rows - 2 - Number(printing !== undefined);
  const around = { hints: hintsThatFit(scene.hints, columns), printing: printing && clip(printing, columns) };
  room.isRoomy ||= wantsRoom(scene);
  const stackFrame = (width: number, height: number): StackFrame => ({
    ...stackContent(scene, width - SIDES, height),
    columns: width - SIDES,
    rows: height,
    state: scene.stackState,
    isStale: scene.isStale ?? false,
  });

  if (room.isBeside && rows >= 4) {
    const [left, right] = room.widths;
    const prompt = promptFrame(scene, left - SIDES, rows - 2, room.isRoomy);
    const wanted = Math.max(FEWEST_ROWS, prompt.rows, Math.min(stackHeight(scene), room.stackRows));
    const height = Math.min(rows - 2, room.heightFor(wanted));
    return { ...around, layout: "beside", prompt: { ...prompt, rows: height }, stack: stackFrame(right, height) };
  }
  if (rows >= 6 && columns >= 20) {
    // The stack keeps one height here, or the prompt under it would jump with each key.
    const forStack = Math.min(room.stackRows, rows - 5);
    const most = rows - 4 - forStack;
    const prompt = promptFrame(scene, columns - SIDES, most, false);
    const height = Math.min(most, Math.max(3, prompt.rows));
    return { ...around, layout: "stacked", prompt: { ...prompt, rows: height }, stack: stackFrame(columns, forStack) };
  }
  return { ...around, layout: "bare", prompt: promptFrame(scene, columns, Math.max(1, rows), false) };
}

/** As tall as it needs to be, up to `most`. */
function promptFrame(scene: Scene, columns: number, most: number, isRoomy: boolean): PromptFrame {
  const reserved = scene.list ? most >> 1 : Math.min(2, most >> 1);
  const line = scene.entry(columns, most - reserved);
  const below = most - line.length;
  const entry = [...line, ...(below > 0 ? (scene.list?.(columns, below) ?? []) : [])].slice(0, most);
  const noteRoom = Math.min(isRoomy ? ROOMY_NOTE_ROWS : NOTE_ROWS, most - entry.length);
  const note = (noteRoom > 0 ? (scene.note?.(columns, noteRoom) ?? []) : []).slice(0, noteRoom);
  const title: Line = scene.title ? [{ text: scene.title, tone: "accent" }] : [];
  return { title, columns, rows: entry.length + note.length, entry, note, isNoteNear: isRoomy };
}
