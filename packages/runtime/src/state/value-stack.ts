import { refuse, reserveValues, type Stack, type Value } from "@xs-lang/core";
import type { Span } from "@xs-lang/parser";

const CHECK_ROOM_MASK = 0xfffff;

/** Where a `]` found the stack. */
export interface Mark {
  readonly height: number;
  readonly span: Span | undefined;
}

/** The stack below `intact` is as it was; `saved` has the rest of what was there, top first. */
interface Checkpoint {
  intact: number;
  readonly saved: Value[];
}

export class ValueStack implements Stack {
  readonly items: Value[] = [];
  marks: Mark[] = [];
  /** Running code cannot see below this height. */
  base = 0;
  /** The newest checkpoint's `intact`: popping below it has to save first. */
  private watched = 0;
  private readonly checkpoints: Checkpoint[] = [];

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
    const marks = [...this.marks];
    const checkpoint: Checkpoint = { intact: items.length, saved: [] };
    const older = checkpoints.push(checkpoint) - 1;
    this.watched = checkpoint.intact;
    return {
      restore: () => {
        items.length = checkpoint.intact;
        for (let i = checkpoint.saved.length - 1; i >= 0; i--) items.push(checkpoint.saved[i]);
        this.marks = [...marks];
        this.base = base;
      },
      release: () => {
        checkpoints.length = Math.min(older, checkpoints.length);
        this.watched = checkpoints.at(-1)?.intact ?? 0;
      },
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
    for (let i = this.checkpoints.length - 1; i >= 0 && this.checkpoints[i].intact > height; i--) {
      const checkpoint = this.checkpoints[i];
      while (checkpoint.intact > height) checkpoint.saved.push(this.items[--checkpoint.intact]);
    }
    this.watched = height;
  }

  private underflow(count: number): never {
    const has = this.depth === 0 ? "is empty" : `has ${this.depth}`;
    return refuse("stack", `needs ${count === 1 ? "a value" : `${count} values`}, but the stack ${has}`);
  }
}
