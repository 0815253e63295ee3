// A heap is a plain list in which no item is greater than those at 2i+1 and 2i+2. Every edit is made to the newest
// version of the list, which is what lets it happen in place.
import { compare, type List, operator, refuse, slice, type Value, type Word, word } from "@xs-lang/core";
import { append, replaceAgain, replaceAt } from "@xs-lang/core/internal";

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
  for (; gap > 0; gap = parentOf(gap)) {
    const above = heap.at(parentOf(gap));
    if (compare(item, above) >= 0) break;
    heap = heap === unordered ? replaceAt(heap, gap, above) : replaceAgain(heap, gap, above);
  }
  return heap === unordered ? heap : replaceAgain(heap, gap, item);
}

/** Puts `item` in place of the first, and moves it down. It came from the bottom, so its place is sought from there. */
function sink(unordered: List, item: Value): List {
  const { length } = unordered;
  let place = 0;
  for (let child = 1; child < length; child = 2 * place + 1) {
    place = child + 1 < length && compare(unordered.at(child + 1), unordered.at(child)) < 0 ? child + 1 : child;
  }
  while (place > 0 && compare(item, unordered.at(place)) <= 0) place = parentOf(place);
  let rising = unordered.at(place);
  let heap = replaceAt(unordered, place, item);
  while (place > 0) {
    place = parentOf(place);
    const displaced = heap.at(place);
    heap = replaceAgain(heap, place, rising);
    rising = displaced;
  }
  return heap;
}

function parentOf(index: number): number {
  return (index - 1) >> 1;
}
