import type { Value } from "@xs-lang/core";
import type { Cell } from "./cell.js";

/** What a cell held before a scope bound it. */
export interface Shadowed {
  readonly cell: Cell;
  value: Value | undefined;
  depth: number;
}

/** Something that has to know when the scope at depth `id` closes. */
export interface ScopeWatcher {
  readonly id: number;
  isOpen: boolean;
}

/** Open scopes that have been set aside. */
export interface Shelved {
  readonly trail: readonly Shadowed[];
  /** Counted from the start of this trail. */
  readonly starts: readonly number[];
  readonly watchers: readonly ScopeWatcher[];
}

/**
 * The open scopes of one line of calls. Binding writes straight into a cell and notes the old content on a trail;
 * closing a scope puts that back. A stream's function and a required file each run with locals of their own.
 */
export class Locals {
  readonly trail: Shadowed[] = [];
  /** Where on the trail each scope starts. */
  readonly starts: number[] = [];
  /** The depth of the scope that holds a stream's captured variables, which cannot be assigned. */
  capturedDepth = -1;
  /** Outermost first. */
  readonly watchers: ScopeWatcher[] = [];

  closeTo(depth: number): void {
    const { trail, starts } = this;
    if (this.watchers.length > 0) this.closeWatchers(depth);
    while (starts.length > depth) {
      const start = starts.pop() as number;
      while (trail.length > start) {
        const shadowed = trail.pop() as Shadowed;
        shadowed.cell.value = shadowed.value;
        shadowed.cell.depth = shadowed.depth;
      }
    }
  }

  closeWatchers(depth: number): void {
    const { watchers } = this;
    while (watchers.length > 0 && watchers[watchers.length - 1].id > depth) {
      (watchers.pop() as ScopeWatcher).isOpen = false;
    }
  }

  /** Sets aside the scopes deeper than `depth`, which leaves that one the innermost. */
  shelveAbove(depth: number): Shelved {
    const start = this.starts[depth] ?? this.trail.length;
    const trail = this.trail.splice(start);
    for (let i = trail.length - 1; i >= 0; i--) exchange(trail[i]);
    const starts = this.starts.splice(depth).map((position) => position - start);
    const watchers = this.watchers.splice(this.watchers.findLastIndex(({ id }) => id <= depth) + 1);
    return { trail, starts, watchers };
  }

  /** Undoes `shelveAbove`, over whatever has been bound meanwhile. */
  unshelve({ trail, starts, watchers }: Shelved): void {
    for (const start of starts) this.starts.push(this.trail.length + start);
    for (const watcher of watchers) this.watchers.push(watcher);
    for (const shadowed of trail) {
      exchange(shadowed);
      this.trail.push(shadowed);
    }
  }

  /** Takes these bindings out of the cells, leaving the top level showing. */
  suspend(): void {
    for (let i = this.trail.length - 1; i >= 0; i--) exchange(this.trail[i]);
  }

  /** Undoes `suspend`. */
  resume(): void {
    for (let i = 0; i < this.trail.length; i++) exchange(this.trail[i]);
  }

  /** Removes a cell's innermost binding, which is one of these. */
  remove(cell: Cell): void {
    const position = this.trail.findLastIndex((shadowed) => shadowed.cell === cell);
    exchange(this.trail.splice(position, 1)[0]);
    for (let i = 0; i < this.starts.length; i++) if (this.starts[i] > position) this.starts[i]--;
  }

  /** The bindings of each scope, innermost first. */
  byScope(): [name: string, value: Value][][] {
    const scopes = this.starts.map((): [string, Value][] => []);
    for (let i = this.trail.length - 1; i >= 0; i--) {
      const { cell } = this.trail[i];
      scopes[cell.depth - 1].unshift([cell.name, cell.value as Value]);
      exchange(this.trail[i]);
    }
    this.resume();
    return scopes.reverse();
  }
}

function exchange(shadowed: Shadowed): void {
  const { cell, value, depth } = shadowed;
  shadowed.value = cell.value;
  shadowed.depth = cell.depth;
  cell.value = value;
  cell.depth = depth;
}
