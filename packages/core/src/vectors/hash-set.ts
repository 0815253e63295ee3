import { Operation, Program } from "@xs-lang/simd/internal";
import { allocateBytes } from "../storage/buffers.js";
import type { NumberArray } from "../storage/views.js";
import { collectAnswers } from "./selection.js";
import { runProgram, tableOf, vectorsFor } from "./start.js";

/** A table with up to this many slots stays in the cache. */
const CACHED_SLOTS = 2 ** 15;

/** For each needle, whether its being in the haystack is as `wanted`; `undefined` if that is left to JavaScript. */
export function membershipByHashing(
  needles: NumberArray,
  haystack: NumberArray,
  wanted: boolean,
): Uint8Array | undefined {
  const vectors = vectorsFor(needles.length + haystack.length);
  // A search that meets an empty slot at once costs a fraction of one that probes on.
  const least = Math.max(2 * haystack.length, Math.min(32 * haystack.length, needles.length, CACHED_SLOTS), 2);
  const slots = 2 ** (32 - Math.clz32(least - 1));
  const address = vectors && tableOf(vectors, 8 * slots);
  if (!vectors || address === undefined) return undefined;
  vectors.view(address, 1, 8 * slots).fill(0);
  const inserting = new Program();
  inserting.inTable(Operation.Insert, inserting.input(haystack), 0, slots);
  if (!runProgram(vectors, inserting, haystack.length)) return undefined;
  const program = new Program();
  const isFound = program.inTable(Operation.IsInserted, program.input(needles), 0, slots);
  return collectAnswers(vectors, program, isFound, wanted, allocateBytes(needles.length));
}
