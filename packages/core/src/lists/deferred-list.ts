// For a format that can decode one column, or a stretch of one, without the rest.
import { Deferred } from "../storage/deferred.js";
import { type List, totalLength } from "../storage/list.js";
import { listOf, makeList } from "./builder.js";
import { joined } from "./concatenate.js";
import { gather, slice } from "./rearrange.js";

/** A stretch of a list, which is made when one of its items is first read. */
export interface DeferredPart {
  readonly length: number;
  /** About how many items it has through its nesting, if it holds lists or dictionaries. */
  readonly weight?: number;
  /** Gives `length` items. What it throws is the error of whichever word reads them. */
  make(): List;
}

/** Up to this many items are fetched one by one, which leaves the parts that none of them is in unmade. */
const FEW_ITEMS = 256;

/** The parts end to end. Choosing or ordering the rows of a table that has it as a column makes none of them. */
export function deferredList(parts: readonly DeferredPart[]): List {
  const lists = parts.filter(({ length }) => length > 0).map((part) => new Promised(part));
  return lists.length > 1 ? new Parted(lists) : (lists[0] ?? listOf([]));
}

/** Its slices and gatherings wait too. */
abstract class Patient extends Deferred {
  constructor(
    length: number,
    private readonly guessedWeight: number,
  ) {
    super(length);
  }

  override get weight(): number {
    return this.guessedWeight;
  }

  override sliceStored(start: number, end: number): List {
    return this.made ? slice(this.made, start, end) : this.later(end - start, () => this.stretch(start, end));
  }

  override gatherStored(indices: ArrayLike<number>): List {
    if (this.made) return gather(this.made, indices);
    const { length } = indices;
    return this.later(length, () =>
      length <= FEW_ITEMS ? makeList(length, (i) => this.at(indices[i])) : gather(this.column, indices),
    );
  }

  protected stretch(start: number, end: number): List {
    return slice(this.column, start, end);
  }

  private later(length: number, make: () => List): List {
    return new Promised({ length, weight: Math.ceil(length * (this.weight / this.length)), make });
  }
}

class Promised extends Patient {
  private part: DeferredPart | undefined;

  constructor(part: DeferredPart) {
    super(part.length, Math.max(part.length, part.weight ?? 0));
    this.part = part;
  }

  protected make(): List {
    const list = (this.part as DeferredPart).make();
    if (list.length !== this.length) throw new RangeError(`${this.length} items were promised, not ${list.length}`);
    this.part = undefined;
    return list instanceof Deferred ? list.column : list;
  }
}

class Parted extends Patient {
  /** The part that was read last, and where it starts. */
  private current = 0;
  private start = 0;

  constructor(private parts: readonly Promised[]) {
    super(
      totalLength(parts),
      parts.reduce((sum, { weight }) => sum + weight, 0),
    );
  }

  override at(index: number): ReturnType<List["at"]> {
    if (this.made) return this.made.at(index);
    const { parts } = this;
    let { current, start } = this;
    while (index < start) start -= parts[--current].length;
    while (index >= start + parts[current].length) start += parts[current++].length;
    this.current = current;
    this.start = start;
    return parts[current].at(index - start);
  }

  protected override stretch(start: number, end: number): List {
    if (this.made) return super.stretch(start, end);
    const pieces: List[] = [];
    let offset = 0;
    for (const part of this.parts) {
      const from = Math.max(start - offset, 0);
      const to = Math.min(end - offset, part.length);
      if (from < to) pieces.push(slice(part.column, from, to));
      offset += part.length;
    }
    return pieces.length === 1 ? pieces[0] : joined(pieces);
  }

  protected make(): List {
    const column = this.stretch(0, this.length);
    this.parts = [];
    return column;
  }
}
