import { refuse, reserveValues, type Stack, type Value } from "@xs-lang/core";
import type { Span } from "@xs-lang/parser";
import { type Link, StackLinks } from "./stack-links.js";

const CHECK_ROOM_MASK = 0xfffff;

/** Where a `]` found the stack. */
export interface Mark {
  readonly height: number;
  readonly span: Span | undefined;
}

/** A value that was popped from under a checkpoint, and the one that was popped next. */
interface Saved {
  readonly value: Value;
  readonly position: number;
  lower: Saved | undefined;
}

/**
 * The stack below `intact` is as it was, and the rest of what was there is saved, from `highest` down to `lowest`.
 * Only the newest checkpoint saves. It hands its values on to the one before when it ends.
 */
interface Checkpoint {
  intact: number;
  highest: Saved | undefined;
  lowest: Saved | undefined;
}

export class ValueStack implements Stack {
  readonly items: Value[] = [];
  marks: Mark[] = [];
  /** Running code cannot see below this height. */
  base = 0;
  /** The newest checkpoint's `intact`: popping below it has to save first. */
  private watched = 0;
  private readonly checkpoints: Checkpoint[] = [];
  private readonly markLinks = new StackLinks<Mark, Mark>((mark) => mark);

  get depth(): number {
    return this.items.length - this.base;
  }

  push(value: Value): void {
    if ((this.items.push(value) & CHECK_ROOM_MASK) === 0) reserveValues(this.items.length, 12);
  }

  pop(): Value {
    this.need(1);
    return this.items.pop() as Value;
  }

  peek(index = 0): Value {
    if (index >= this.depth) this.underflow(index + 1);
    return this.items[this.items.length - 1 - index];
  }

  take(count: number): Value[] {
    this.need(count);
    const taken = new Array<Value>(count);
    for (let i = 0; i < count; i++) taken[i] = this.items.pop() as Value;
    return taken;
  }

  /** Call before popping or overwriting the top `count` values through `items`. */
  need(count: number): void {
    const height = this.items.length - count;
    if (height < this.base) this.underflow(count);
    if (height < this.watched) this.saveDownTo(height);
  }

  /** Hides all that is on the stack, and gives the base for `reveal`. */
  isolate(): number {
    const outer = this.base;
    this.base = this.items.length;
    return outer;
  }

  /** Ends an isolation, dropping whatever it still holds. */
  reveal(outerBase: number): void {
    if (this.items.length > this.base) this.items.length = this.base;
    this.base = outerBase;
  }

  checkpoint(): { restore(): void; release(): void } {
    const { base, items, checkpoints } = this;
    const marks = this.markLinks.of(this.marks);
    const checkpoint: Checkpoint = { intact: items.length, highest: undefined, lowest: undefined };
    const older = checkpoints.push(checkpoint) - 1;
    this.watched = checkpoint.intact;
    return {
      restore: () => {
        this.endCheckpointsAfter(older + 1);
        const values: Value[] = [];
        for (let saved = checkpoint.highest; saved; saved = saved.lower) values.push(saved.value);
        items.length = checkpoint.intact;
        for (let i = values.length - 1; i >= 0; i--) items.push(values[i]);
        this.restoreMarks(marks);
        this.base = base;
      },
      release: () => this.endCheckpointsAfter(older),
    };
  }

  /** Starts afresh with these values, deepest first. */
  reset(values: readonly Value[]): void {
    this.items.length = 0;
    for (const value of values) this.items.push(value);
    this.marks = [];
    this.checkpoints.length = 0;
    this.base = 0;
    this.watched = 0;
  }

  private saveDownTo(height: number): void {
    const checkpoint = this.checkpoints[this.checkpoints.length - 1];
    while (checkpoint.intact > height) {
      const position = checkpoint.intact - 1;
      const saved: Saved = { value: this.items[position], position, lower: undefined };
      extend(checkpoint, saved, saved);
    }
    this.watched = height;
  }

  private endCheckpointsAfter(count: number): void {
    const { checkpoints } = this;
    while (checkpoints.length > count) {
      const ended = checkpoints.pop() as Checkpoint;
      const outer = checkpoints.at(-1);
      if (!outer || ended.intact >= outer.intact) continue;
      let highest = ended.highest as Saved;
      while (highest.position >= outer.intact) highest = highest.lower as Saved;
      extend(outer, highest, ended.lowest as Saved);
    }
    this.watched = checkpoints.at(-1)?.intact ?? 0;
  }

  private restoreMarks(top: Link<Mark> | undefined): void {
    const { marks } = this;
    const missing: Mark[] = [];
    let kept = top;
    for (; kept && marks[kept.height - 1] !== kept.content; kept = kept.below) missing.push(kept.content);
    marks.length = kept?.height ?? 0;
    for (let i = missing.length - 1; i >= 0; i--) marks.push(missing[i]);
  }

  private underflow(count: number): never {
    const has = this.depth === 0 ? "is empty" : `has ${this.depth}`;
    return refuse("stack", `needs ${count === 1 ? "a value" : `${count} values`}, but the stack ${has}`);
  }
}

function extend(checkpoint: Checkpoint, highest: Saved, lowest: Saved): void {
  if (checkpoint.lowest) checkpoint.lowest.lower = highest;
  else checkpoint.highest = highest;
  checkpoint.lowest = lowest;
  checkpoint.intact = lowest.position;
}
