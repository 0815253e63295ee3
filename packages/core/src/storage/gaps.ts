/**
 * Which slots of a list are vacant, as a binary tree that counts them. It never changes: one more gap makes a new path
 * through it. A subtree with no gaps is left out, and one with nothing else has no children.
 */
export interface Gaps {
  /** How many slots it covers, which is a power of two. There are no gaps beyond them. */
  readonly span: number;
  readonly count: number;
  readonly low: Gaps | undefined;
  readonly high: Gaps | undefined;
}

/** The slot must not be a gap already. */
export function withGap(gaps: Gaps | undefined, slot: number): Gaps {
  let root = gaps;
  let span = root?.span ?? 1;
  while (span <= slot) {
    span *= 2;
    root &&= { span, count: root.count, low: root, high: undefined };
  }
  return marked(root, span, slot);
}

/** The slot must not be a gap. */
export function gapsBefore(gaps: Gaps, slot: number): number {
  if (slot >= gaps.span) return gaps.count;
  let count = 0;
  for (let node: Gaps | undefined = gaps; node; ) {
    const isHigh: boolean = (slot & (node.span >> 1)) !== 0;
    if (isHigh) count += node.low?.count ?? 0;
    node = isHigh ? node.high : node.low;
  }
  return count;
}

/** The slot of the item at an index, counting only the slots that are not gaps. */
export function slotAt(gaps: Gaps, index: number): number {
  if (index >= gaps.span - gaps.count) return index + gaps.count;
  let start = 0;
  let rest = index;
  for (let node: Gaps | undefined = gaps; node; ) {
    const half: number = node.span >> 1;
    const filled: number = half - (node.low?.count ?? 0);
    if (rest < filled) {
      node = node.low;
    } else {
      rest -= filled;
      start += half;
      node = node.high;
    }
  }
  return start + rest;
}

/** Writes the first slots that are not gaps, as many as there is room for. */
export function listFilled(gaps: Gaps, slots: Int32Array): void {
  let found = 0;
  const visit = (node: Gaps | undefined, start: number, span: number): void => {
    if (node === undefined) {
      for (let slot = start; slot < start + span && found < slots.length; slot++) slots[found++] = slot;
    } else if (node.count < span) {
      visit(node.low, start, span >> 1);
      visit(node.high, start + (span >> 1), span >> 1);
    }
  };
  visit(gaps, 0, gaps.span);
  visit(undefined, gaps.span, slots.length);
}

function marked(node: Gaps | undefined, span: number, slot: number): Gaps {
  const count = (node?.count ?? 0) + 1;
  if (count === span) return { span, count, low: undefined, high: undefined };
  const half = span >> 1;
  if (slot < half) return { span, count, low: marked(node?.low, half, slot), high: node?.high };
  return { span, count, low: node?.low, high: marked(node?.high, half, slot - half) };
}
