const PAGE_BITS = 9;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

/** What has been overwritten in one buffer, oldest first. `dense.ts` says how lists use it. */
export class Journal<Item> {
  /** The number of notes. */
  count = 0;
  /** Set once the buffer has been handed out and may not change again. */
  isClosed = false;
  readonly maxNotes: number;
  /** An index and an item for each note. One long array would spend most of its time being regrown. */
  private readonly pages: (number | Item)[][] = [];

  /** `length` is that of the longest list on the buffer. Beyond it there is nothing to overwrite. */
  constructor(
    public length: number,
    readonly capacity: number,
  ) {
    this.maxNotes = Math.max(64, length >> 3);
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
}
