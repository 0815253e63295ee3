// A dense list keeps its items in one buffer: a typed array or a plain one.
//
// Values never change, yet `v::v,x` and `v::i put x v` must not copy while the old value is still bound. So a buffer
// that is being edited has a journal. A list that is up to date with it may write in place, noting what it overwrote.
// That makes the others stale: they read through the journal, and take a copy of their own if they do so often. Nobody
// counts references, so a second name or an undo snapshot is safe without doing anything. A journal takes only so many
// notes before the next edit copies, which bounds what an old list keeps alive and costs a constant per edit.
//
// Such a list is a stretch of its buffer, which may have room at both ends. So either end grows and shrinks in place.

import { type Journal, SHORT_LAG } from "./journal.js";
import { List } from "./list.js";

/** A read through a long journal costs about as much as copying this many items. */
const FAR_READ_COST = 64;
/** Taking less than this share of a list goes item by item, which leaves it editable in place. */
export const SMALL_SHARE = 1 / 64;

interface Buffer<Item> {
  [index: number]: Item;
  readonly length: number;
}

export abstract class Dense<Item, Items extends Buffer<Item>> extends List {
  length: number;
  protected buffer: Items;
  /** Where the first item is. Without a journal the list is its whole buffer. */
  protected offset: number;
  protected journal: Journal<Item> | undefined;
  /** How many notes the journal had when this list was made. */
  protected version: number;

  /** The list takes `buffer` over: nothing may write to it afterwards. */
  constructor(buffer: Items, length = buffer.length, journal?: Journal<Item>, offset = 0) {
    super();
    this.length = length;
    this.buffer = buffer;
    this.offset = offset;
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
    if (journal.count !== this.version) {
      this.buffer = this.copy();
    } else {
      journal.isClosed = true;
      this.buffer = this.trimmed();
    }
    this.offset = 0;
    this.journal = undefined;
    return this.buffer;
  }

  override get editedBuffer(): object {
    return this.buffer;
  }

  override claimItem(index: number): boolean {
    // Without a journal, an edit has made a buffer of its own.
    if (this.journal === undefined) return true;
    const place = this.offset + index;
    if (!this.claim(place, this.buffer[place])) return false;
    this.version++;
    return true;
  }

  /** Whether to take the whole buffer for `count` items, although the next edit will then have to copy it. */
  isWorthReading(count: number): boolean {
    return this.journal === undefined || count > this.length * SMALL_SHARE;
  }

  /** What the buffer now has in this list's places, in a new one. */
  protected abstract copyBuffer(): Items;
  /** The buffer without what lies outside this list. */
  protected abstract trimmed(): Items;

  protected copy(): Items {
    const items = this.copyBuffer();
    const { journal } = this;
    if (journal === undefined) return items;
    for (let note = journal.count - 1; note >= this.version; note--) {
      const index = journal.indexAt(note) - this.offset;
      if (index >= 0 && index < this.length) items[index] = journal.itemAt(note);
    }
    return items;
  }

  protected staleItem(index: number): Item {
    const journal = this.journal as Journal<Item>;
    if (journal.count - this.version > SHORT_LAG && ++journal.farReads * FAR_READ_COST > this.length) {
      journal.farReads = 0;
      return this.data[index];
    }
    const note = journal.firstNote(this.offset + index, this.version);
    return note < 0 ? this.buffer[this.offset + index] : journal.itemAt(note);
  }

  /** Claims the place after the last item, which the caller then fills. A list that is alone needs no note of what was there. */
  protected claimEnd(isAlone: boolean): boolean {
    const { journal } = this;
    const place = this.offset + this.length;
    if (journal === undefined || !this.mayWrite(journal) || place === journal.capacity) return false;
    if (place < journal.end) return isAlone || this.claim(place, this.buffer[place]);
    journal.end++;
    return true;
  }

  /** The same for the place before the first. */
  protected claimFront(): boolean {
    const { journal } = this;
    const place = this.offset - 1;
    if (journal === undefined || !this.mayWrite(journal) || place < 0) return false;
    if (place >= journal.start) return this.claim(place, this.buffer[place]);
    journal.start--;
    return true;
  }

  /** Notes `current` as the item at a place in the buffer, which the caller then overwrites. */
  protected claim(place: number, current: Item): boolean {
    const { journal } = this;
    if (journal === undefined || !this.mayWrite(journal) || this.version === journal.maxNotes) return false;
    journal.note(place, current);
    return true;
  }

  /** Less than half of a buffer should not keep the rest alive. */
  protected mayShare(count: number): boolean {
    const { journal } = this;
    return journal !== undefined && this.mayWrite(journal) && count * 2 >= journal.end - journal.start;
  }

  private mayWrite(journal: Journal<Item>): boolean {
    return journal.count === this.version && !journal.isClosed;
  }
}
