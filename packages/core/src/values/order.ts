import { List } from "../storage/list.js";
import { Pair } from "../storage/tuple.js";
import { compareText } from "../strings/text.js";
import { pollAt } from "../supervisor.js";
import { Real, Sym } from "./atoms.js";
import type { Dict } from "./dict.js";
import { identityOf, type Opaque } from "./identity.js";
import { isNumeric, type Numeric, nearlyEqual, toDouble } from "./numbers.js";
import { isDict, type TypeLetter, typeOf, type Value } from "./value.js";

const RANKS: Readonly<Record<TypeLetter, number>> = {
  N: 0,
  Z: 1,
  R: 1,
  B: 1,
  L: 2,
  S: 3,
  Q: 4,
  D: 5,
  F: 6,
  H: 7,
  T: 8,
};

/**
 * The total order of all values, with no tolerance: -1, 0 or 1. Null comes first, then numbers (nan last), lists
 * (shorter first, then by item), strings, symbols, dictionaries and the rest.
 */
export function compare(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
  if (a === b) return 0;
  if (typeof a === "string" && typeof b === "string") return Math.sign(compareText(a, b));
  if (a instanceof Pair && b instanceof Pair) return compareItems(a.first, b.first) || compareItems(a.second, b.second);
  if (a instanceof List && b instanceof List) return compareLists(a, b);
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  const byRank = RANKS[typeOf(a)] - RANKS[typeOf(b)];
  if (byRank !== 0) return Math.sign(byRank);
  if (a instanceof Sym && b instanceof Sym) return compare(a.name, b.name);
  if (isDict(a) && isDict(b)) return compareDicts(a, b);
  return compare(identityOf(a as Opaque), identityOf(b as Opaque));
}

/** Whether `compare` gives 0. */
export function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  return (typeof a === "object" || typeof a !== typeof b) && compare(a, b) === 0;
}

/** Whether two whole values are equal as `==` sees it: reals within tolerance, and nan equal to nothing. */
export function equal(a: Value, b: Value): boolean {
  if (typeof a !== "object" && typeof a === typeof b) return a === b;
  if (isNumeric(a) && isNumeric(b)) {
    if (a instanceof Real) return equalsReal(b, a.value);
    return b instanceof Real ? equalsReal(a, b.value) : compareNumbers(a, b) === 0;
  }
  if (a instanceof List && b instanceof List) {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      pollAt(i);
      const x = a.at(i);
      const y = b.at(i);
      if (typeof x === "number" && typeof y === "number" ? x !== y : !equal(x, y)) return false;
    }
    return true;
  }
  if (a instanceof Sym && b instanceof Sym) return a.name === b.name;
  if (isDict(a) && isDict(b)) {
    if (a.size !== b.size) return false;
    for (const [key, value] of a) {
      const other = b.get(key);
      if (other === undefined || !equal(value, other)) return false;
    }
    return true;
  }
  return compare(a, b) === 0;
}

function equalsReal(number: Numeric, real: number): boolean {
  const double = toDouble(number);
  if (typeof number !== "bigint" || Number.isFinite(double)) return nearlyEqual(double, real);
  // Such an integer is not infinity, but it may be within rounding of the very largest reals.
  return Number.isFinite(real) && nearlyEqual(Number(number / 2n), real / 2);
}

function compareNumbers(a: Numeric, b: Numeric): number {
  // JavaScript compares a bigint with a double exactly.
  const x = typeof a === "bigint" ? a : toDouble(a);
  const y = typeof b === "bigint" ? b : toDouble(b);
  if (x < y) return -1;
  if (x > y) return 1;
  return Number(Number.isNaN(x)) - Number(Number.isNaN(y));
}

/** V8 does not inline a recursive call, and most items are numbers. */
function compareItems(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return Number(a > b) - Number(a < b);
  const order = a instanceof Real && b instanceof Real ? Number(a.value > b.value) - Number(a.value < b.value) : 0;
  return order || compare(a, b);
}

function compareLists(a: List, b: List): number {
  if (a.length !== b.length) return Math.sign(a.length - b.length);
  for (let i = 0; i < a.length; i++) {
    pollAt(i);
    const order = compareItems(a.at(i), b.at(i));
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
