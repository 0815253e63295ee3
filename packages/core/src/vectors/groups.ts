// Work by group, where each row has one of `count` slots. Each function gives `undefined` where it leaves the work to
// JavaScript. What it does give are views of the module's memory, which last until the table is next used.
import { Operation, Program, type Step } from "@xs-lang/simd/internal";
import type { Indices, NumberArray, Numbers } from "../storage/views.js";
import { runProgram, tableOf, vectorsFor } from "./start.js";
import { countsByVectors } from "./table.js";

/** With more slots than this, the time goes in waiting for memory, and a second copy of them only adds to it. */
const MOST_SLOTS = 2 ** 17;

/** How many of the items have each slot. */
export function sizesByVectors(slots: Indices, count: number): NumberArray | undefined {
  return count <= MOST_SLOTS ? countsByVectors(slots, { least: 0, size: count }) : undefined;
}

/** The sum of each slot's items, first to last, and if any can be null then how many are not. */
export function sumsBySlot(
  { type, data, tags }: Numbers,
  slots: Indices,
  count: number,
): { totals: NumberArray; counts: NumberArray | undefined } | undefined {
  const vectors = count <= MOST_SLOTS ? vectorsFor(data.length) : undefined;
  const totalsAt = tags ? 8 * Math.ceil(count / 2) : 0;
  const table = vectors && tableOf(vectors, totalsAt + 8 * count);
  if (!vectors || table === undefined) return undefined;
  vectors.view(table, 1, totalsAt + 8 * count).fill(0);
  const program = new Program();
  const isPresent = tags && program.apply(Operation.Xor, program.input(tags), program.constant(1));
  const present = (items: Step): Step => (isPresent ? program.apply(Operation.Compress, items, isPresent) : items);
  const groups = present(program.input(slots));
  const operation = type === "real" ? Operation.RealSumsByGroup : Operation.SumsByGroup;
  program.byGroup(operation, present(program.input(data)), groups, totalsAt);
  if (tags) program.inTable(Operation.TallyWidely, groups, 0, count);
  if (!runProgram(vectors, program, data.length)) return undefined;
  return { totals: vectors.view(table + totalsAt, 8, count), counts: tags && vectors.view(table, 4, count) };
}

/** The items, with each slot's together and in order from the place that `starts` has for it. */
export function dealtByVectors(items: NumberArray, slots: Indices, starts: Int32Array): NumberArray | undefined {
  const vectors = starts.length <= MOST_SLOTS ? vectorsFor(items.length) : undefined;
  const itemsAt = 8 * Math.ceil(starts.length / 2);
  const table = vectors && tableOf(vectors, itemsAt + items.byteLength);
  if (!vectors || table === undefined) return undefined;
  vectors.view(table, 4, starts.length).set(starts);
  const program = new Program();
  program.byGroup(Operation.Deal, program.input(items), program.input(slots), itemsAt);
  if (!runProgram(vectors, program, items.length)) return undefined;
  return vectors.view(table + itemsAt, items.BYTES_PER_ELEMENT, items.length);
}
