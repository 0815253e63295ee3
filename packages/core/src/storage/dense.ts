// A dense list keeps its items in one buffer: a typed array or a plain one.
//
// Values never change, yet `v::v,x` and `v::i put x v` must not copy while the old value is still bound. So a buffer
// that is being edited has a journal. A list that is up to date with it may write in place, noting what it overwrote.
// That makes the others stale: they read through the journal, and take a copy of their own when that gets far. Nobody
// counts references, so a second name or an undo snapshot is safe without doing anything. A journal takes only so many
// notes before the next edit copies, which bounds what an old list keeps alive and costs a constant per edit.

import type { Journal } from "./journal.js";
import { List, SHORT_LIST } from "./list.js";

/** How many notes an old list searches before it would rather copy. */
const SHORT_LAG = 8;
/** Taking less than this share of a list goes item by item, which leaves it editable in place. */
export const SMALL_SHARE = 1 / 64;

interface Buffer<Item> {
  [index: number]: Item;
  readonly length: number;
}

export abstract class Dense<Item, Items extends Buffer<Item>> extends List {
  readonly length: number;
  protected buffer: Items;
  protected journal: Journal<Item> | undefined;
  /** How many notes the journal had when this list was made. */
  private readonly version: number;

  /** The list takes `buffer` over: nothing may write to it afterwards. */
  constructor(buffer: Items, length = buffer.length, journal?: Journal<Item>) {
    super();
    this.length = length;
    this.buffer = buffer;
    this.journal = journal;
    this.version = journal === undefined ? 0 : journal.count;
  }

  /**
   * Exactly the items, to read and never to write. They stay as they are for good, so the next edit has to copy:
   * work on a few items should use `at`.
   */
  get data(): Items {
    const { journal } = this;
    if (journal === undefined) return this.buffer;
    if (this.isStale) {
      this.buffer = this.copy(this.length);
    } else {
      journal.isClosed = true;
      this.buffer = this.trimmed();
    }
    this.journal = undefined;
    return this.buffer;
  }

  /** Whether to take the whole buffer for `count` items, although the next edit will then have to copy it. */
  isWorthReading(count: number): boolean {
    return this.journal === undefined || count > this.length * SMALL_SHARE;
  }

  /** Whether a slice takes a few items off the end, as from a stack, so that the rest should stay editable. */
  protected isPop(start: number, end: number): boolean {
    return start === 0 && this.length - end <= SHORT_LIST;
  }

  /** The start of the buffer, copied into a new one with room for `capacity` items. */
  protected abstract copyBuffer(capacity: number): Items;
  /** The buffer without what lies beyond this list. */
  protected abstract trimmed(): Items;

  protected copy(capacity: number): Items {
    const items = this.copyBuffer(capacity);
    const { journal } = this;
    if (journal === undefined) return items;
    for (let note = journal.count - 1; note >= this.version; note--) {
      const index = journal.indexAt(note);
      if (index < this.length) items[index] = journal.itemAt(note);
    }
    return items;
  }

  protected get isStale(): boolean {
    return this.journal !== undefined && this.journal.count !== this.version;
  }

  protected staleItem(index: number): Item {
    const journal = this.journal as Journal<Item>;
    if (journal.count - this.version > SHORT_LAG) return this.data[index];
    for (let note = this.version; note < journal.count; note++) {
      if (journal.indexAt(note) === index) return journal.itemAt(note);
    }
    return this.buffer[index];
  }

  /** Claims the place after the last item, which the caller then fills. */
  protected claimEnd(): boolean {
    const { journal, length } = this;
    if (journal === undefined || !this.mayWrite(journal) || length === journal.capacity) return false;
    if (length < journal.length) return this.claim(length, this.buffer[length]);
    journal.length++;
    return true;
  }

  /** Notes `current` as the item at `index`, which the caller then overwrites. */
  protected claim(index: number, current: Item): boolean {
    const { journal } = this;
    if (journal === undefined || !this.mayWrite(journal) || this.version === journal.maxNotes) return false;
    journal.note(index, current);
    return true;
  }

  /** Less than half of a buffer should not keep the rest alive. */
  protected mayShare(count: number): boolean {
    const { journal } = this;
    return journal !== undefined && this.mayWrite(journal) && count * 2 >= journal.length;
  }

  private mayWrite(journal: Journal<Item>): boolean {
    return journal.count === this.version && !journal.isClosed;
  }
}
