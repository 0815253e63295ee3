// Numbers of any range, sorted in the module's memory. Each function gives `undefined` where it leaves the work to
// JavaScript. What it does give is a view of that memory, which lasts until the table is next used.
import { KEYS_AT, Operation, Program, type Vectors } from "@xs-lang/simd/internal";
import type { NumberArray } from "../storage/views.js";
import { poll } from "../supervisor.js";
import { runProgram, tableOf, vectorsWithTable } from "./start.js";

const SAMPLE = 256;
/** Clearing and reading the counts costs as much as sorting this many numbers. */
const MIN_LENGTH = 2048;

interface Sort {
  readonly data: NumberArray;
  readonly tags?: Uint8Array;
  readonly descending: boolean;
  readonly nullsLast?: boolean;
  readonly gives: "items" | "set" | "order";
}

/** The numbers in order, or each different one once. */
export function sortedByVectors(data: NumberArray, descending: boolean, isSet: boolean): NumberArray | undefined {
  const done = sortInTable({ data, descending, gives: isSet ? "set" : "items" });
  if (!done) return undefined;
  const { loops } = done.vectors;
  const sorted = done.vectors.view(done.address, 8, loops.sortedCount());
  if (loops.hadNegativeZero()) restoreZeros(data, sorted);
  return sorted;
}

/** The indices that sort the numbers. `nullsLast` is about the result, whichever its direction. */
export function orderByVectors(
  data: NumberArray,
  tags: Uint8Array | undefined,
  descending: boolean,
  nullsLast: boolean,
): NumberArray | undefined {
  const done = sortInTable({ data, tags, descending, nullsLast, gives: "order" });
  return done?.vectors.view(done.address, 4, data.length);
}

function sortInTable(sort: Sort): { vectors: Vectors; address: number } | undefined {
  const { data, tags, gives } = sort;
  const { length } = data;
  const bytesEach = gives === "order" ? 12 : 8;
  const size = KEYS_AT + 8 * Math.ceil((bytesEach * length) / 8);
  const vectors = vectorsWithTable(length, size, MIN_LENGTH);
  if (!vectors || tableOf(vectors, size) === undefined) return undefined;
  const { loops } = vectors;
  const pass = (operation: Operation): boolean => {
    const program = new Program();
    program.reduce(operation, program.input(data), tags && program.input(tags));
    return runProgram(vectors, program, length);
  };
  const [low, high] = extentOfSample(data);
  loops.beginSort(low, high, sort.descending, sort.nullsLast ?? false);
  pass(Operation.CountKeys);
  const buckets = loops.planBuckets(length);
  const table = tableOf(vectors, size + bytesEach * loops.largestBucket());
  if (table === undefined) return undefined;
  const keys = table + KEYS_AT;
  const rows = gives === "order" ? keys + 8 * length : 0;
  loops.placeSort(rows, table + size, table + size + 8 * loops.largestBucket());
  pass(Operation.DealKeys);
  for (let bucket = 0; bucket < buckets; bucket++) {
    loops.sortBucket(bucket, gives === "set");
    if (bucket % 8 === 0) poll();
  }
  return { vectors, address: rows || keys };
}

function extentOfSample(data: NumberArray): [low: number, high: number] {
  let low = Number.MAX_VALUE;
  let high = -low;
  for (let i = 0; i < SAMPLE; i++) {
    const item = data[Math.floor(((i + Math.random()) * data.length) / SAMPLE)];
    if (item < low && item > -Infinity) low = item;
    if (item > high && item < Infinity) high = item;
  }
  return [low, high];
}

/** Gives the zeros their signs back, in the order they came. */
function restoreZeros(data: NumberArray, sorted: NumberArray): void {
  let place = sorted.indexOf(0);
  for (let i = 0; i < data.length && sorted[place] === 0; i++) if (data[i] === 0) sorted[place++] = data[i];
}
