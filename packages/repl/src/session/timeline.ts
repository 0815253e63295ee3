import type { Value } from "@xs-lang/core";
import { weightOf } from "@xs-lang/core/internal";
import type { Snapshot } from "@xs-lang/runtime";
import { type Holdings, keptDepth } from "./holdings.js";

/** The state between two entries. It shares its values with every other, and copies none. */
export interface Moment extends Holdings {
  readonly snapshot: Snapshot;
}

/** An entry that ran to its end. */
export interface Entry {
  readonly text: string;
  /** It did something outside the interpreter, which undo cannot take back. */
  readonly hadEffects: boolean;
}

const UNDO_DEPTH = 100;
/** A generous guess, so that undo gives way whenever that might help. */
const BYTES_PER_ITEM = 32;
const WORTH_FREEING = 8 * 2 ** 20;

/** The entries that stand, those that were taken back, and the moments between them. */
export class Timeline {
  private readonly done: Entry[] = [];
  private past: Moment[] = [];
  private future: { readonly entry: Entry; readonly after: Moment }[] = [];

  constructor(public now: Moment) {}

  get entries(): readonly Entry[] {
    return this.done;
  }

  commit(entry: Entry, after: Moment): void {
    this.future = [];
    this.advance(entry, after);
  }

  undo(): Entry | undefined {
    const before = this.past.pop();
    if (!before) return undefined;
    const entry = this.done.pop() as Entry;
    this.future.push({ entry, after: this.now });
    this.now = before;
    return entry;
  }

  redo(): Entry | undefined {
    const next = this.future.pop();
    if (next) this.advance(next.entry, next.after);
    return next?.entry;
  }

  /** Gives up undo and redo if values that only they keep might amount to `bytes`. Returns whether it did. */
  release(bytes: number): boolean {
    const held = new Set<Value>();
    for (const moment of [...this.past, ...this.future.map(({ after }) => after)]) {
      for (const value of moment.stack.slice(keptDepth(moment, this.now))) if (size(value) > 1) held.add(value);
      for (const value of moment.variables.values()) if (size(value) > 1) held.add(value);
    }
    for (const value of [...this.now.stack, ...this.now.variables.values()]) held.delete(value);
    const items = [...held].reduce<number>((total, value) => total + size(value), 0);
    if (items * BYTES_PER_ITEM < Math.max(bytes, WORTH_FREEING)) return false;
    this.past = [];
    this.future = [];
    return true;
  }

  private advance(entry: Entry, after: Moment): void {
    this.done.push(entry);
    if (this.past.push(this.now) > UNDO_DEPTH) this.past.shift();
    this.now = after;
  }
}

function size(value: Value): number {
  return typeof value === "string" ? value.length : weightOf(value);
}
