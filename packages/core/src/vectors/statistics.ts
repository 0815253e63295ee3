// Each function gives `undefined` where it leaves the work to JavaScript.
import { Operation, Program, type Vectors } from "@xs-lang/simd/internal";
import { allocateScratch } from "../storage/buffers.js";
import type { NumberArray } from "../storage/views.js";
import { collect } from "./selection.js";
import { runProgram, vectorsFor } from "./start.js";

const SAMPLE = 1024;
/** An item's rank in a sample strays from its rank in the whole by a quarter of this, as a standard deviation. */
const MARGIN = 64;
/** Twice the share of the numbers that is expected to lie within the margins. */
const MOST_KEPT = (4 * MARGIN) / SAMPLE;

/** The sum of the numbers, first to last; or of the squares of their distances from `mean`. */
export function sumByVectors(numbers: NumberArray, mean?: number): number | undefined {
  const vectors = vectorsFor(numbers.length);
  if (!vectors) return undefined;
  const program = new Program();
  const items = program.input(numbers);
  const distances =
    mean === undefined ? undefined : program.apply(Operation.SubtractReals, items, program.constant(mean));
  const sum = program.reduce(
    Operation.SumOfReals,
    distances ? program.apply(Operation.MultiplyReals, distances) : items,
  );
  return runProgram(vectors, program, numbers.length) ? vectors.result(sum) : undefined;
}

/** The numbers that a sort would put at `rank` and `next`, which is that or the one after. It copies only a few. */
export function rankedByVectors(numbers: NumberArray, rank: number, next: number): [number, number] | undefined {
  const vectors = numbers.length > 4 * SAMPLE ? vectorsFor(numbers.length) : undefined;
  return vectors && ranked(vectors, numbers, rank, next);
}

/** A sample tells two numbers that the ranks nearly always lie between. It changes only the time taken. */
function ranked(vectors: Vectors, numbers: NumberArray, rank: number, next: number): [number, number] | undefined {
  const { length } = numbers;
  const sample = new Float64Array(SAMPLE);
  for (let i = 0; i < SAMPLE; i++) sample[i] = numbers[Math.floor(((i + Math.random()) * length) / SAMPLE) % length];
  sample.sort();
  const place = Math.round((rank / length) * SAMPLE);
  const low = sample[place - MARGIN] ?? -Infinity;
  const high = sample[place + MARGIN] ?? Infinity;

  const program = new Program();
  const [items, lows] = [program.input(numbers), program.constant(low)];
  const isBelow = program.apply(Operation.Less, items, lows);
  const isBetween = program.apply(
    Operation.Less,
    isBelow,
    program.apply(Operation.AtMost, items, program.constant(high)),
  );
  const [below, between] = [isBelow, isBetween].map((flags) => program.reduce(Operation.Sum, flags));
  const kept = low === high ? undefined : allocateScratch(numbers.BYTES_PER_ELEMENT, Math.ceil(length * MOST_KEPT));
  const isDone = kept
    ? collect(vectors, program, program.apply(Operation.Compress, items, isBetween), length, kept) !== undefined
    : runProgram(vectors, program, length);
  const [skipped, count] = [below, between].map((step) => Number(vectors.sum(step)));
  if (!isDone || rank < skipped || next >= skipped + count) return undefined;
  if (!kept) return [low, low];
  const rest = kept.subarray(0, count);
  if (count > 4 * SAMPLE) return ranked(vectors, rest, rank - skipped, next - skipped);
  rest.sort();
  return [rest[rank - skipped], rest[next - skipped]];
}
