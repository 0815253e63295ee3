import {
  concatenate,
  findEach,
  Groups,
  gather,
  type Indices,
  isNumeric,
  type List,
  NULL_TAG,
  numbersOf,
  refuse,
  trueIndices,
  type Value,
} from "@xs-lang/core";
import { type Column, quoted, roomForRows } from "./columns.js";
import { groupsBy } from "./grouping.js";

/** Which rows of the table u each row of t matches. */
export interface Matches {
  /** For each row of t, its group of u's rows, or else the number of groups. */
  readonly ids: Indices;
  readonly groups: Groups;
  /** The rows of u that no row of t matches. */
  unmatched(): Indices;
}

export function matchRows(
  tKeys: readonly Column[],
  tLength: number,
  uKeys: readonly Column[],
  uLength: number,
): Matches {
  for (const [i, tKey] of tKeys.entries()) checkComparable(tKey, uKeys[i]);
  const groups = groupsBy(uKeys, uLength);
  const { count, firsts } = groups;
  const distinct = uKeys.map(([, cells]) => (count === uLength ? cells : gather(cells, firsts)));
  const ids = findRows(
    tKeys.map(([, cells]) => cells),
    tLength,
    distinct,
    count,
  );
  forgetNulls(ids, distinct, count);
  const unmatched = (): Indices => {
    const isLonely = roomForRows(count + 1, 1).fill(1);
    for (let row = 0; row < ids.length; row++) isLonely[ids[row]] = 0;
    return trueIndices(Uint8Array.from(groups.ids, (id) => isLonely[id]));
  };
  return { ids, groups, unmatched };
}

/** For each row, the one among `count` distinct rows that has the same keys, or else `count`. */
function findRows(keys: readonly List[], length: number, distinct: readonly List[], count: number): Indices {
  if (keys.length === 1) return findEach(keys[0], distinct[0]);
  // The distinct rows come first, so each is the group of its own number.
  const { ids } = Groups.of(
    keys.map((cells, i) => concatenate([distinct[i], cells])),
    count + length,
  );
  const found = roomForRows(length, count);
  for (let row = 0; row < length; row++) found[row] = Math.min(ids[count + row], count);
  return found;
}

/** Null matches nothing. */
function forgetNulls(ids: Indices, distinct: readonly List[], count: number): void {
  let hasNull: Indices | undefined;
  for (const cells of distinct) {
    const numbers = numbersOf(cells);
    if (numbers && !numbers.tags?.includes(NULL_TAG)) continue;
    for (let id = 0; id < count; id++) {
      if (cells.at(id) !== null) continue;
      hasNull ??= roomForRows(count + 1, 1);
      hasNull[id] = 1;
    }
  }
  if (hasNull) for (let row = 0; row < ids.length; row++) if (hasNull[ids[row]] === 1) ids[row] = count;
}

/** Keys that are numbers on one side and text on the other would quietly match nothing. */
function checkComparable(a: Column, b: Column): void {
  for (const [[name, cells], [otherName, others]] of [
    [a, b],
    [b, a],
  ]) {
    const text = numbersOf(cells) ? -1 : firstRow(cells, (cell) => cell !== null);
    const number = firstRow(others, (cell) => cell !== null);
    if (text < 0 || number < 0 || typeof cells.at(text) !== "string" || !isNumeric(others.at(number))) continue;
    if (
      firstRow(cells, isNumeric) >= 0 ||
      (!numbersOf(others) && firstRow(others, (cell) => typeof cell === "string") >= 0)
    )
      continue;
    const sides = `${quoted(name)} has ${quoted(cells.at(text))} in row ${text + 1}, and ${quoted(otherName)} of the other table has ${quoted(others.at(number))} in row ${number + 1}`;
    refuse(
      "type",
      `cannot match text with numbers: the column ${sides}`,
      "derive one from the other with tonumber or `S of",
    );
  }
}

function firstRow(cells: List, holds: (cell: Value) => boolean): number {
  for (let row = 0; row < cells.length; row++) if (holds(cells.at(row))) return row;
  return -1;
}
