import { List } from "../lists/list.js";
import { poll } from "../supervisor.js";
import { Real, Sym } from "./atoms.js";
import { Dict } from "./dict.js";
import { identityOf } from "./identity.js";
import { isNumeric, type Numeric, nearlyEqual, toDouble } from "./numbers.js";
import { compareText } from "./text.js";
import type { Value } from "./value.js";

const POLL_MASK = 0xffff;

/**
 * The total order of all values, with no tolerance: -1, 0 or 1. Null comes first, then numbers (nan last), lists
 * (shorter first, then by item), strings, symbols, dictionaries and the rest.
 */
export function compare(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
  if (a === b) return 0;
  if (typeof a === "string" && typeof b === "string") return Math.sign(compareText(a, b));
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  const byRank = rank(a) - rank(b);
  if (byRank !== 0) return Math.sign(byRank);
  if (a instanceof List && b instanceof List) return compareLists(a, b);
  if (a instanceof Sym && b instanceof Sym) return compare(a.name, b.name);
  if (a instanceof Dict && b instanceof Dict) return compareDicts(a, b);
  return compare(identityOf(a as object), identityOf(b as object));
}

/** Whether two whole values are equal as `==` sees it: reals within tolerance, and nan equal to nothing. */
export function equal(a: Value, b: Value): boolean {
  if (typeof a !== "object" && typeof a === typeof b) return a === b;
  if (isNumeric(a) && isNumeric(b)) {
    return a instanceof Real || b instanceof Real ? nearlyEqual(toDouble(a), toDouble(b)) : compareNumbers(a, b) === 0;
  }
  if (a instanceof List && b instanceof List) {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      if ((i & POLL_MASK) === POLL_MASK) poll();
      if (!equal(a.at(i), b.at(i))) return false;
    }
    return true;
  }
  if (a instanceof Dict && b instanceof Dict) {
    if (a.size !== b.size) return false;
    for (const [key, value] of a) {
      const other = b.get(key);
      if (other === undefined || !equal(value, other)) return false;
    }
    return true;
  }
  return compare(a, b) === 0;
}

function rank(value: Value): number {
  if (value === null) return 0;
  if (isNumeric(value)) return 1;
  if (value instanceof List) return 2;
  if (typeof value === "string") return 3;
  if (value instanceof Sym) return 4;
  return value instanceof Dict ? 5 : 6;
}

function compareNumbers(a: Numeric, b: Numeric): number {
  // JavaScript compares a bigint with a double exactly.
  const x = typeof a === "bigint" ? a : toDouble(a);
  const y = typeof b === "bigint" ? b : toDouble(b);
  if (x < y) return -1;
  if (x > y) return 1;
  return Number(Number.isNaN(x)) - Number(Number.isNaN(y));
}

function compareLists(a: List, b: List): number {
  if (a.length !== b.length) return Math.sign(a.length - b.length);
  for (let i = 0; i < a.length; i++) {
    if ((i & POLL_MASK) === POLL_MASK) poll();
    const order = compare(a.at(i), b.at(i));
    if (order !== 0) return order;
  }
  return 0;
}

function compareDicts(a: Dict, b: Dict): number {
  if (a.size !== b.size) return Math.sign(a.size - b.size);
  const theirs = sortedEntries(b);
  for (const [i, [key, value]] of sortedEntries(a).entries()) {
    const order = compare(key, theirs[i][0]) || compare(value, theirs[i][1]);
    if (order !== 0) return order;
  }
  return 0;
}

function sortedEntries(dict: Dict): [Value, Value][] {
  return [...dict].sort(([a], [b]) => compare(a, b));
}
