// Splitting and joining long texts. Each function gives false or `undefined` where it leaves the work to JavaScript.
import { canCopyText } from "@xs-lang/simd/internal";
import type { Indices } from "../storage/views.js";
import { poll } from "../supervisor.js";
import { tableOf, vectorsFor } from "./start.js";

/** Text passes through the module this many units at a time. */
const UNITS = 2 ** 13;
/** A run of joined text is at most this long. Node narrows a shorter string to bytes, and V8 never moves a long one. */
const JOINED_UNITS = 2 ** 19;
const SLACK = 64;
/** Finding one separator costs JavaScript about as much as a number does, and one comes in about this many units. */
const UNITS_EACH = 8;

/**
 * Calls `found` with the offsets of each `unit` in a text and of the unit after it, a stretch of the text at a time,
 * and with how much of the text has been read.
 */
export function findUnitByVectors(
  text: string,
  unit: number,
  found: (offsets: Indices, read: number) => void,
): boolean {
  const vectors = canCopyText() ? vectorsFor(text.length / UNITS_EACH) : undefined;
  const table = vectors && tableOf(vectors, 10 * UNITS + SLACK);
  if (!vectors || table === undefined) return false;
  const offsets = table + 2 * UNITS + SLACK;
  for (let start = 0; start < text.length; start += UNITS) {
    const stretch = text.slice(start, start + UNITS);
    vectors.writeText(table, stretch);
    const count = vectors.loops.findUnit(table, stretch.length, unit, start, offsets);
    found(vectors.view(offsets, 4, count) as Indices, start + stretch.length);
    poll();
  }
  return true;
}

/** The piece of each code with the separator after it, end to end, in a few long strings. */
export function runsOfPieces(pieces: readonly string[], separator: string, codes: Indices): string[] | undefined {
  const vectors = canCopyText() ? vectorsFor(codes.length) : undefined;
  if (!vectors) return undefined;
  const starts = new Int32Array(pieces.length + 1);
  let longest = 1;
  for (let i = 0, end = 0; i < pieces.length; i++) {
    longest = Math.max(longest, pieces[i].length + separator.length);
    end += pieces[i].length + separator.length;
    starts[i + 1] = Math.min(end, 2 ** 30);
  }
  const perRun = Math.min(Math.floor(JOINED_UNITS / longest), 4 * UNITS);
  const codesAt = starts.byteLength;
  const textAt = codesAt + 4 * perRun;
  const piecesAt = textAt + 2 * JOINED_UNITS + SLACK;
  const table = perRun > 0 ? tableOf(vectors, piecesAt + 2 * starts[pieces.length]) : undefined;
  if (table === undefined) return undefined;
  vectors.view(table, 4, starts.length).set(starts);
  vectors.writeText(table + piecesAt, pieces.join(separator) + separator);
  const runs: string[] = [];
  for (let start = 0; start < codes.length; start += perRun) {
    const run = codes.subarray(start, start + perRun);
    vectors.view(table + codesAt, 4, run.length).set(run);
    const length = vectors.loops.joinPieces(table + piecesAt, table, table + codesAt, run.length, table + textAt);
    runs.push(vectors.readText(table + textAt, length));
    poll();
  }
  return runs;
}
