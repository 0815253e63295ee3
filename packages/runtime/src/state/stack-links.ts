/** One entry of a stack as it once was, with all that lay below it. */
export interface Link<Content> {
  readonly content: Content;
  readonly below: Link<Content> | undefined;
  readonly height: number;
}

/**
 * Records a stack as a linked list, at the cost of the entries that are new since it was last recorded. An entry must be
 * pushed only once, and what lies below it must not change while it is there.
 */
export class StackLinks<Entry extends object, Content> {
  private readonly links = new WeakMap<Entry, Link<Content>>();

  constructor(
    private readonly contentOf: (entry: Entry, below: Entry | undefined, belowContent: Content | undefined) => Content,
  ) {}

  of(stack: readonly Entry[]): Link<Content> | undefined {
    let known = stack.length;
    while (known > 0 && !this.links.has(stack[known - 1])) known--;
    let top = known > 0 ? this.links.get(stack[known - 1]) : undefined;
    for (let i = known; i < stack.length; i++) {
      top = { content: this.contentOf(stack[i], stack[i - 1], top?.content), below: top, height: i + 1 };
      this.links.set(stack[i], top);
    }
    return top;
  }
}
