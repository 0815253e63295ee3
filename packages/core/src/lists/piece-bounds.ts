// The bounds of the pieces of a long text, two offsets for each.
import { allocateIndices, fitted } from "../storage/buffers.js";
import { checkItems } from "../supervisor.js";
import { findUnitByVectors } from "../vectors/string-pieces.js";

/** The pieces that there is room for at first. */
const SAMPLE = 256;
const MAX_GROWTH = 16;

export function firstBounds(): Int32Array {
  return allocateIndices(2 * SAMPLE);
}

/** The pieces so far tell how many to expect. Room that goes unused is never touched, but a guess is not trusted far. */
export function boundsWithRoom(bounds: Int32Array, expected: number): Int32Array {
  const count = bounds.length / 2;
  checkItems(count + 1);
  const wanted = Math.max(1.25 * count, 1.06 * expected);
  const larger = allocateIndices(2 * Math.ceil(Math.min(wanted, MAX_GROWTH * count)));
  larger.set(bounds);
  return larger;
}

/** The pieces between one UTF-16 unit and the next like it; `undefined` if the vector loops leave that to JavaScript. */
export function boundsAtUnit(text: string, unit: number): Int32Array | undefined {
  let bounds: Int32Array | undefined;
  let used = 1;
  const isDone = findUnitByVectors(text, unit, (offsets, read) => {
    const needed = used + offsets.length + 1;
    bounds ??= firstBounds();
    while (needed > bounds.length) bounds = boundsWithRoom(bounds, ((needed / 2) * text.length) / read);
    bounds.set(offsets, used);
    used += offsets.length;
  });
  if (!isDone || !bounds) return undefined;
  bounds[used++] = text.length;
  checkItems(used / 2);
  return fitted(bounds, used);
}
