/** Earlier entries, and the user's place among them. */
export class History {
  private readonly entries: string[];
  /** `entries.length` while on the new line. */
  private position: number;
  /** Lines as they were left, the new one too, until something is entered. */
  private readonly drafts = new Map<number, string>();

  /** Oldest first. */
  constructor(entries: readonly string[] = []) {
    this.entries = [...entries];
    this.position = entries.length;
  }

  /** Returns whether it is news: a repeat of the last entry is not kept. */
  add(entry: string): boolean {
    const isNews = entry !== this.entries.at(-1);
    if (isNews) this.entries.push(entry);
    this.rewind();
    return isNews;
  }

  rewind(): void {
    this.position = this.entries.length;
    this.drafts.clear();
  }

  /** The entry before or after the one being edited, whose text is now `current`. */
  move(direction: 1 | -1, current: string): string | undefined {
    const position = this.position + direction;
    if (position < 0 || position > this.entries.length) return undefined;
    this.drafts.set(this.position, current);
    this.position = position;
    return this.drafts.get(position) ?? this.entries[position];
  }

  /** The distinct entries that hold `query`, newest first. */
  search(query: string): string[] {
    return [...new Set(this.entries.filter((entry) => entry.includes(query)).reverse())];
  }
}
