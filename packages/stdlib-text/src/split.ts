// Splitting finds where the pieces are and cuts out only those that are asked for: often that is one field of a line.

import { List, pollAt } from "@xs-lang/core";
import {
  allocateIndices,
  characterList,
  checkItems,
  findUnitByVectors,
  fitted,
  listOfSlices,
} from "@xs-lang/core/internal";

/** From this length on, the offsets go in a typed array, which is slow to make but half the size. */
const LONG_TEXT = 512;
/** The pieces of a long text that there is room for at first. */
const SAMPLE = 256;
const MAX_GROWTH = 16;

/** Reused, so that each result can be made at its exact size. A growing array starts with room for 17 items. */
const foundStarts: number[] = [0];

/** The pieces of a short text. */
class Pieces extends List {
  readonly length: number;

  /** `starts` has the start of each piece, and where one more would start. */
  constructor(
    private readonly text: string,
    private readonly starts: readonly number[],
    private readonly separatorLength: number,
  ) {
    super();
    this.length = starts.length - 1;
  }

  at(index: number): string {
    return this.text.slice(this.starts[index], this.starts[index + 1] - this.separatorLength);
  }
}

/** The pieces between separators, or the characters if the separator is empty. An empty text has none. */
export function split(text: string, separator: string): List {
  if (separator === "" || text === "") return characterList(text);
  if (text.length < LONG_TEXT) return splitShort(text, separator);
  return (
    (separator.length === 1 ? splitAtUnit(text, separator.charCodeAt(0)) : undefined) ?? splitLong(text, separator)
  );
}

function splitShort(text: string, separator: string): Pieces {
  const gap = separator.length;
  let count = 1;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + gap))
    foundStarts[count++] = at + gap;
  checkItems(count);
  const starts = new Array<number>(count + 1);
  for (let i = 0; i < count; i++) starts[i] = foundStarts[i];
  starts[count] = text.length + gap;
  return new Pieces(text, starts, gap);
}

function splitLong(text: string, separator: string): List {
  let bounds = allocateIndices(2 * SAMPLE);
  let count = 0;
  for (let start = 0; start <= text.length; count++) {
    if (2 * count === bounds.length) bounds = withRoom(bounds, (count * text.length) / start);
    pollAt(count);
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    bounds[2 * count] = start;
    bounds[2 * count + 1] = end;
    start = end + separator.length;
  }
  checkItems(count);
  return listOfSlices({ text, bounds: fitted(bounds, 2 * count) });
}

function splitAtUnit(text: string, unit: number): List | undefined {
  let bounds = allocateIndices(2 * SAMPLE);
  let used = 1;
  const isDone = findUnitByVectors(text, unit, (offsets, read) => {
    const needed = used + offsets.length + 1;
    while (needed > bounds.length) bounds = withRoom(bounds, ((needed / 2) * text.length) / read);
    bounds.set(offsets, used);
    used += offsets.length;
  });
  if (!isDone) return undefined;
  bounds[used++] = text.length;
  checkItems(used / 2);
  return listOfSlices({ text, bounds: fitted(bounds, used) });
}

/** The pieces so far tell how many to expect. Room that goes unused is never touched, but a guess is not trusted far. */
function withRoom(bounds: Int32Array, expected: number): Int32Array {
  const count = bounds.length / 2;
  checkItems(count + 1);
  const wanted = Math.max(1.25 * count, 1.06 * expected);
  const larger = allocateIndices(2 * Math.ceil(Math.min(wanted, MAX_GROWTH * count)));
  larger.set(bounds);
  return larger;
}
