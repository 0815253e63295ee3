/** Up to this many notes are searched one by one. */
export const SHORT_LAG = 8;
const PAGE_BITS = 9;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

/** What has been overwritten in one buffer, oldest first. `dense.ts` says how lists use it. */
export class Journal<Item> {
  /** The number of notes. */
  count = 0;
  /** Set once the buffer has been handed out and may not change again. */
  isClosed = false;
  /** Reads by lists that are far behind, since one of them last took a copy. */
  farReads = 0;
  readonly maxNotes: number;
  /** An index and an item for each note. One long array would spend most of its time being regrown. */
  private readonly pages: (number | Item)[][] = [];
  /** The notes about each place, oldest first. It is filled in only when a list that is far behind asks. */
  private notesByPlace: Map<number, number[]> | undefined = undefined;
  private indexed = 0;

  /** Lists have used the buffer from `start` up to `end`. Outside that there is nothing to overwrite. */
  constructor(
    public start: number,
    public end: number,
    readonly capacity: number,
  ) {
    // Only for a long list does the memory that notes take matter more than copying it less often.
    this.maxNotes = Math.max(64, Math.min(end - start, 2 ** 12), (end - start) >> 3);
  }

  note(index: number, overwritten: Item): void {
    const { count, pages } = this;
    if (count >> PAGE_BITS === pages.length) pages.push(new Array(2 * Math.min(PAGE_MASK + 1, this.maxNotes)));
    const page = pages[count >> PAGE_BITS];
    page[2 * (count & PAGE_MASK)] = index;
    page[2 * (count & PAGE_MASK) + 1] = overwritten;
    // Last, so that being stopped between any two writes leaves every list whole.
    this.count = count + 1;
  }

  indexAt(note: number): number {
    return this.pages[note >> PAGE_BITS][2 * (note & PAGE_MASK)] as number;
  }

  itemAt(note: number): Item {
    return this.pages[note >> PAGE_BITS][2 * (note & PAGE_MASK) + 1] as Item;
  }

  /** The first note about a place from the note `since` on, or -1. */
  firstNote(index: number, since: number): number {
    if (this.count - since <= SHORT_LAG) {
      for (let note = since; note < this.count; note++) if (this.indexAt(note) === index) return note;
      return -1;
    }
    const notes = this.notesAbout(index) ?? [];
    let low = 0;
    for (let high = notes.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (notes[middle] < since) low = middle + 1;
      else high = middle;
    }
    return low < notes.length ? notes[low] : -1;
  }

  private notesAbout(index: number): readonly number[] | undefined {
    this.notesByPlace ??= new Map();
    for (; this.indexed < this.count; this.indexed++) {
      const place = this.indexAt(this.indexed);
      const notes = this.notesByPlace.get(place);
      if (notes) notes.push(this.indexed);
      else this.notesByPlace.set(place, [this.indexed]);
    }
    return this.notesByPlace.get(index);
  }
}
