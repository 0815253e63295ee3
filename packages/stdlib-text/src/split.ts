// Splitting finds where the pieces are and cuts out only those that are asked for: often that is one field of a line.

import { List, pollAt } from "@xs-lang/core";
import {
  boundsAtUnit,
  boundsWithRoom,
  characterList,
  checkItems,
  firstBounds,
  fitted,
  listOfSlices,
} from "@xs-lang/core/internal";

/** From this length on, the offsets go in a typed array, which is slow to make but half the size. */
const LONG_TEXT = 512;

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
  return text.length < LONG_TEXT ? splitShort(text, separator) : splitLong(text, separator);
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
  const quickly = separator.length === 1 ? boundsAtUnit(text, separator.charCodeAt(0)) : undefined;
  if (quickly) return listOfSlices({ text, bounds: quickly });
  let bounds = firstBounds();
  let count = 0;
  for (let start = 0; start <= text.length; count++) {
    if (2 * count === bounds.length) bounds = boundsWithRoom(bounds, (count * text.length) / start);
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
