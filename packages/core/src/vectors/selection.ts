// Masks by the vector loops. Each function gives false or `undefined` where it leaves the work to JavaScript.
import { Operation, Program, type Step, type Vectors } from "@xs-lang/simd/internal";
import type { NumberArray } from "../storage/views.js";
import { runProgram, vectorsFor } from "./start.js";

/** How many of the bytes have their lowest bit set. */
export function countByVectors(bytes: Uint8Array): number | undefined {
  const vectors = vectorsFor(bytes.length);
  if (!vectors) return undefined;
  const program = new Program();
  const ones = program.reduce(Operation.Sum, lowestBits(program, bytes));
  return runProgram(vectors, program, bytes.length) ? Number(vectors.sum(ones)) : undefined;
}

/** Fills `kept` with the items, or else the positions, whose flag is as `wanted` in its lowest bit. */
export function keepByVectors(
  data: NumberArray | undefined,
  flags: Uint8Array,
  wanted: 0 | 1,
  kept: NumberArray,
): boolean {
  const vectors = vectorsFor(flags.length);
  if (!vectors) return false;
  const program = new Program();
  const mask = program.apply(Operation.Equal, lowestBits(program, flags), program.constant(wanted));
  const items = program.apply(Operation.Compress, data ? program.input(data) : program.positions(), mask);
  return collect(vectors, program, items, flags.length, kept) !== undefined;
}

/** Runs a program, and copies the items of a step into `result`. Gives their count, unless they do not fit. */
export function collect(
  vectors: Vectors,
  program: Program,
  items: Step,
  length: number,
  result: NumberArray,
): number | undefined {
  const output = program.output(items, result.BYTES_PER_ELEMENT);
  let count = 0;
  const isDone = runProgram(vectors, program, length, () => {
    const chunk = vectors.chunk(output);
    if (count + chunk.length > result.length) return false;
    result.set(chunk, count);
    count += chunk.length;
    return true;
  });
  return isDone ? count : undefined;
}

/** Runs a program, and gives `result` filled with whether each of a step's flags is as `wanted`. */
export function collectAnswers(
  vectors: Vectors,
  program: Program,
  flags: Step,
  wanted: boolean,
  result: Uint8Array,
): Uint8Array | undefined {
  const answers = wanted ? flags : program.apply(Operation.Xor, flags, program.constant(1));
  return collect(vectors, program, answers, result.length, result) === undefined ? undefined : result;
}

function lowestBits(program: Program, bytes: Uint8Array): Step {
  return program.apply(Operation.And, program.input(bytes), program.constant(1));
}
