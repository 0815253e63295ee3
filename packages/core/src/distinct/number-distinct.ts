import { narrowRange } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { HashedNumbers } from "./hashed-numbers.js";
import { HashedValues } from "./hashed-values.js";
import { IntegerTable } from "./integer-table.js";
import type { Searchable } from "./numbering.js";

/**
 * Numbers the distinct values of a list. Values are the same when `compare` gives 0. `searches` is about how many
 * values will then be looked for: many of them justify a larger table.
 */
export function numberDistinct(list: List, searches = 0): Searchable {
  const numbers = list.viewNumbers();
  if (!numbers) return new HashedValues(list, searches);
  const range = narrowRange(numbers, 4 * list.length + Math.min(searches, 2 ** 20));
  return range ? new IntegerTable(numbers, range) : new HashedNumbers(numbers, searches);
}
