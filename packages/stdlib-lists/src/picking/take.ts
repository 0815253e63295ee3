import {
  Dict,
  describeType,
  isNumeric,
  List,
  makeList,
  note,
  operator,
  refuse,
  reserveValues,
  resolved,
  Stream,
  type Value,
} from "@xs-lang/core";
import { checkItems, toArray, wantsNote, wholeNumber, wrapIndex } from "@xs-lang/core/internal";
import { asSequence, checkCount, cycled, lengthOf, partOf, type Sequence } from "../sequence.js";
import { entriesBetween, keepKeys, keyList, narrowRows, noteMissingKeys } from "./keys.js";
import { firstItems, lastItems } from "./stream-ends.js";

/** What the list at one depth takes, at the least. */
const BYTES_PER_LEVEL = 256;

export const take = operator({
  name: "#",
  signature: "n:any # xs:any -> any",
  summary:
    "The first n items, or the last if n is negative, going round again if a list or string has too few. " +
    "A list of lengths fills that shape. Keys keep those entries of a dictionary, or those columns of a table.",
  examples: [
    ["2#[10 20 30]", "[10 20]"],
    ['-5#"abc"', '"bcabc"'],
    ["3#0", "[0 0 0]"],
    ["[2 3]#1 to 4", "[[1 2 3] [4 1 2]]"],
    ['1#dict ["x" 1 "y" 2]', 'dict ["x" 1]'],
    ["3#from 10", "[10 11 12]"],
    ['["z" "x"]#dict ["x" 1 "y" 2 "z" 3]', 'dict ["z" 3 "x" 1]'],
  ],
  effects: "none",
  role: { is: "take" },
  run(left, xs) {
    const n = resolved(left);
    if (xs instanceof Dict && !isNumeric(n)) noteMissingKeys(xs, keyList(n));
    if (xs instanceof Dict) return isNumeric(n) ? takeEntries(wholeNumber(n, "a count"), xs) : keepKeys(xs, keyList(n));
    if (isNumeric(n)) return takeCount(wholeNumber(n, "a count"), xs);
    if (n instanceof List && n.length > 0 && areNumbers(n)) return reshape(n, xs);
    const rows = resolved(xs);
    const keys = keyList(n);
    // An empty list is both no lengths and no keys.
    if (keys.length === 0 && !isTable(rows)) return reshape(keys, rows);
    if (!(rows instanceof List)) {
      return refuse("type", `needs a count or a list of lengths to take from ${describeType(rows)}`);
    }
    noteMissingKeys(rows, keys);
    return narrowRows(rows, (row) => keepKeys(row, keys));
  },
});

function takeCount(count: number, xs: Value): Sequence {
  if (xs instanceof Stream) return count < 0 ? lastItems(xs, -count) : firstItems(xs, count);
  const items = asSequence(xs);
  const length = lengthOf(items);
  if (Math.abs(count) > length && length > 0 && isTable(xs) && wantsNote()) {
    note(`the table has only ${length} of the ${Math.abs(count)} rows asked for, so # repeats them`, {
      hint: count < 0 ? `${-count} tail never goes round` : `${count} head never goes round`,
      kind: "length",
    });
  }
  return count < 0 ? cycled(items, length && wrapIndex(count, length), -count) : cycled(items, 0, count);
}

function takeEntries(count: number, dict: Dict): Dict {
  const length = Math.min(Math.abs(count), dict.size);
  const start = count < 0 ? dict.size - length : 0;
  return entriesBetween(dict, start, start + length);
}

function reshape(dimensions: List, xs: Value): Value {
  const lengths = toArray(dimensions).map((length) => wholeNumber(length, "a length"));
  lengths.forEach(checkCount);
  reserveValues(lengths.length, BYTES_PER_LEVEL);
  // How many lists there are at each depth, and last of all how many items.
  const counts = [1];
  for (const length of lengths) {
    counts.push(counts[counts.length - 1] * length);
    checkItems(counts[counts.length - 1]);
  }
  const total = counts[lengths.length];
  let level = cycled(xs instanceof Stream ? firstItems(xs, total) : asSequence(xs), 0, total);
  if (lengths.length === 0) return typeof level === "string" ? level : level.at(0);
  for (let depth = lengths.length - 1; depth > 0; depth--) {
    const items = level;
    const width = lengths[depth];
    level = makeList(counts[depth], (i) => partOf(items, i * width, (i + 1) * width));
  }
  return level;
}

function areNumbers(list: List): boolean {
  for (const item of list) if (!isNumeric(item)) return false;
  return true;
}

function isTable(xs: Value): boolean {
  return xs instanceof List && (xs.length === 0 || xs.at(0) instanceof Dict);
}
