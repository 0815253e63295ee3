// A cell holds its present content, and a snapshot holds only how it differs from its neighbour on the way to the
// present. So taking one costs nothing, and going back costs what has changed. Nothing points from the present to the
// past: what a dropped snapshot alone remembered is garbage, and a cell made since the last one is noted nowhere.

import type { Value } from "@xs-lang/core";
import { RefCell, type RefCells } from "@xs-lang/core/internal";

class TrackedCell extends RefCell {
  constructor(
    id: number,
    public content: Value,
    /** The stretch between snapshots in which it was made or last noted. */
    public era: symbol,
  ) {
    super(id);
  }
}

interface Change {
  readonly cell: TrackedCell;
  content: Value;
}

/** The cells at one moment: as they are in `next`, or else now, but for `changes`. */
export interface RefVersion {
  next: RefVersion | undefined;
  changes: Change[];
}

export class RefHistory implements RefCells {
  /** The version that was last saved or restored. */
  private latest: RefVersion | undefined = undefined;
  private era = Symbol();

  create(id: number, content: Value): RefCell {
    return new TrackedCell(id, content, this.era);
  }

  store(target: RefCell, content: Value): void {
    const cell = target as TrackedCell;
    if (cell.era !== this.era) {
      // First, so that being stopped between any two writes loses nothing.
      this.latest?.changes.push({ cell, content: cell.content });
      cell.era = this.era;
    }
    cell.content = content;
  }

  save(): RefVersion {
    this.era = Symbol();
    if (this.latest?.changes.length === 0) return this.latest;
    const version: RefVersion = { next: undefined, changes: [] };
    if (this.latest) this.latest.next = version;
    this.latest = version;
    return version;
  }

  /** Walks back to `target`, turning each link round so that the versions it passes can still be reached. */
  restore(target: RefVersion): void {
    const path: RefVersion[] = [];
    for (let version: RefVersion | undefined = target; version; version = version.next) path.push(version);
    let left: RefVersion | undefined;
    for (const version of path.reverse()) {
      const changes = version.changes.reverse();
      for (const change of changes) [change.cell.content, change.content] = [change.content, change.cell.content];
      if (left) {
        left.next = version;
        left.changes = changes;
      }
      version.next = undefined;
      version.changes = [];
      left = version;
    }
    this.latest = target;
    this.era = Symbol();
  }
}
