// Integers in a narrow range, through a table in the module's memory. Unlike a new array, that has been touched before.
// Each function gives false or `undefined` where it leaves the work to JavaScript.
import { Operation, Program, type Vectors } from "@xs-lang/simd/internal";
import { allocate, allocateBytes, countOnes, type IntegerRange, widthOf } from "../storage/buffers.js";
import type { NumberArray } from "../storage/views.js";
import { poll } from "../supervisor.js";
import { collect, collectAnswers } from "./selection.js";
import { runProgram, tableOf, vectorsFor } from "./start.js";

/** Counted integers are written out about this many at a time. */
const STRETCH = 8192;
/** Room for a stretch, and for the run that passes its end. */
const STRETCH_BYTES = 4 * (STRETCH + 512);

interface Table {
  readonly vectors: Vectors;
  readonly address: number;
  readonly entries: NumberArray;
}

/** Sorts the integers, all of them in the range, into `result`. It gives up if one comes more than 255 times. */
export function countingSortByVectors(integers: NumberArray, range: IntegerRange, result: NumberArray): boolean {
  const table = filledTable(Operation.Tally, integers, range, integers.length);
  if (!table) return false;
  const { vectors, address } = table;
  const room = address + 4 * Math.ceil(range.size / 4);
  for (let offset = 0, place = 0; offset < range.size; ) {
    offset += vectors.loops.repeatCounted(address + offset, range.size - offset, range.least + offset, room, STRETCH);
    const stretch = vectors.view(room, 4, vectors.loops.repeatedCount());
    result.set(stretch, place);
    place += stretch.length;
    poll();
  }
  return true;
}

/** How often each integer of the range comes. Every one must be in it. The counts last until the table is next used. */
export function countsByVectors(integers: NumberArray, range: IntegerRange): NumberArray | undefined {
  return filledTable(Operation.TallyWidely, integers, range, integers.length)?.entries;
}

/** Each different integer that is in the range, in ascending order. */
export function setByVectors(integers: NumberArray, range: IntegerRange): NumberArray | undefined {
  const table = filledTable(Operation.Mark, integers, range, integers.length);
  if (!table) return undefined;
  const result = allocate(widthOf(integers), countOnes(table.entries as Uint8Array));
  const program = new Program();
  const offsets = program.apply(Operation.Compress, program.positions(), program.input(table.entries));
  const items = program.apply(Operation.Add, offsets, program.constant(range.least));
  return collect(table.vectors, program, items, range.size, result) === undefined ? undefined : result;
}

/** For each needle, whether its being in the haystack is as `wanted`. The range must hold all that they share. */
export function membershipByTable(
  needles: NumberArray,
  haystack: NumberArray,
  range: IntegerRange,
  wanted: boolean,
): Uint8Array | undefined {
  const table = filledTable(Operation.Mark, haystack, range, needles.length + haystack.length);
  if (!table) return undefined;
  const program = new Program();
  const isMarked = program.inTable(Operation.IsMarked, program.input(needles), range.least, range.size);
  return collectAnswers(table.vectors, program, isMarked, wanted, allocateBytes(needles.length));
}

function filledTable(
  operation: Operation,
  integers: NumberArray,
  { least, size }: IntegerRange,
  work: number,
): Table | undefined {
  const vectors = least >= -(2 ** 31) && least + size <= 2 ** 31 ? vectorsFor(work) : undefined;
  const width = operation === Operation.TallyWidely ? 4 : 1;
  const address = vectors && tableOf(vectors, size * width + STRETCH_BYTES);
  if (!vectors || address === undefined) return undefined;
  const entries = vectors.view(address, width, size + 1).fill(0);
  const program = new Program();
  program.inTable(operation, program.input(integers), least, size);
  const isDone = runProgram(vectors, program, integers.length);
  return isDone ? { vectors, address, entries: entries.subarray(0, size) } : undefined;
}
