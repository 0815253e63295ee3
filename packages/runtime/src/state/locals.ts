import type { Value } from "@xs-lang/core";
import type { Cell } from "./cell.js";

/** What a cell held before a scope bound it. */
interface Shadowed {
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
  /** The trail as `outermost` last saw it, and the entries there that shadow the top level. */
  private readonly seen: Shadowed[] = [];
  private readonly firsts: Shadowed[] = [];

  /** Suspended locals whose one scope has these bindings, which cannot be assigned. */
  static capturing(bindings: readonly (readonly [Cell, Value])[]): Locals {
    const locals = new Locals();
    locals.starts.push(0);
    locals.capturedDepth = 1;
    for (const [cell, value] of bindings) {
      const shadowed = { cell, value, depth: 1 };
      for (const entries of [locals.trail, locals.seen, locals.firsts]) entries.push(shadowed);
    }
    return locals;
  }

  /** One entry for each name that is bound, however deeply calls nest. Not while suspended. */
  outermost(): readonly Shadowed[] {
    const { trail, seen, firsts } = this;
    while (seen.length > 0 && seen[seen.length - 1] !== trail[seen.length - 1]) {
      if (seen.pop() === firsts.at(-1)) firsts.pop();
    }
    while (seen.length < trail.length) {
      const shadowed = trail[seen.length];
      seen.push(shadowed);
      if (shadowed.depth === 0) firsts.push(shadowed);
    }
    return firsts;
  }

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
    // The same entries come back, perhaps over other bindings, so they must be seen afresh.
    this.outermost();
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
    for (const shadowed of this.outermost()) exchange(shadowed);
  }

  /** Undoes `suspend`. */
  resume(): void {
    for (const shadowed of this.firsts) exchange(shadowed);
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
    for (const shadowed of this.trail) exchange(shadowed);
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
