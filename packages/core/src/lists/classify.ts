import type { Classes } from "./classes.js";
import { BoolList, IntList, RealList } from "./dense.js";
import type { List } from "./list.js";
import { MixedList } from "./mixed.js";
import { HashedNumbers, NarrowIntegers, narrowRange, widened } from "./number-classes.js";
import { HashedValues } from "./value-classes.js";

/**
 * Numbers the distinct values of a list, from 0, in order of first appearance. Values are the same when `compare`
 * gives 0. `searches` is about how many values will then be looked for: many of them justify a larger table.
 */
export function classify(list: List, searches = 0): Classes {
  if (list instanceof BoolList) return new NarrowIntegers(widened(list), { least: 0, size: 2 });
  if (list instanceof IntList) {
    const range = narrowRange(list.data, 4 * list.length + Math.min(searches, 2 ** 20));
    return range ? new NarrowIntegers(list.data, range) : new HashedNumbers(list.data, undefined, searches);
  }
  if (list instanceof RealList) return new HashedNumbers(list.data, undefined, searches);
  return list instanceof MixedList
    ? new HashedNumbers(list.numbers, list.tags, searches)
    : new HashedValues(list, searches);
}
