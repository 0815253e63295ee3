// A heap is a plain list in which no item is greater than those at 2i+1 and 2i+2. Every edit is made to the newest
// version of the list, which is what lets it happen in place.
import { compare, type List, operator, refuse, slice, type Value, type Word, word } from "@xs-lang/core";
import { append, replaceAt } from "@xs-lang/core/internal";

export const heapWords: readonly Word[] = [
  operator({
    name: "heappush",
    signature: "x:any heappush heap:L -> L",
    summary:
      "Adds an item to a binary heap in `cmp` order, in logarithmic time. `[]` and any ascending list are heaps.",
    examples: [
      ["2 heappush [3 7]", "[2 7 3]"],
      ['first [1 "near"] heappush [9 "far"] heappush []', '[1 "near"]'],
    ],
    effects: "none",
    run: (x, heap) => raise(append(heap, x), x),
  }),
  word({
    name: "heappop",
    signature: "heappop heap:L -> least rest",
    summary: "Takes the least item from a binary heap, in logarithmic time, and leaves it on top of the rest.",
    examples: [
      ["heappop [2 7 3]", "2 [3 7]"],
      ["heappop []", "error: domain"],
    ],
    effects: "none",
    run(heap) {
      if (heap.length === 0) refuse("domain", "needs a heap with an item in it");
      const least = heap.at(0);
      const last = heap.at(heap.length - 1);
      const rest = slice(heap, 0, heap.length - 1);
      return [least, rest.length === 0 ? rest : sink(rest, last)];
    },
  }),
];

/** Moves `item`, which is last, up to its place. */
function raise(unordered: List, item: Value): List {
  let heap = unordered;
  let gap = heap.length - 1;
  while (gap > 0) {
    const parent = (gap - 1) >> 1;
    const above = heap.at(parent);
    if (compare(item, above) >= 0) break;
    heap = replaceAt(heap, gap, above);
    gap = parent;
  }
  return heap === unordered ? heap : replaceAt(heap, gap, item);
}

/** Puts `item` in place of the first, and moves it down to its place. */
function sink(unordered: List, item: Value): List {
  let heap = unordered;
  let gap = 0;
  for (let child = 1; child < heap.length; child = 2 * gap + 1) {
    let below = heap.at(child);
    const sibling = child + 1 < heap.length ? heap.at(child + 1) : undefined;
    if (sibling !== undefined && compare(sibling, below) < 0) {
      below = sibling;
      child++;
    }
    if (compare(item, below) <= 0) break;
    heap = replaceAt(heap, gap, below);
    gap = child;
  }
  return replaceAt(heap, gap, item);
}
