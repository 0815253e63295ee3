// Numbers the different stretches of a text, which passes through the module's memory a run of them at a time.
import { canCopyText, type Vectors } from "@xs-lang/simd/internal";
import { allocateIndices } from "../storage/buffers.js";
import type { Slices } from "../storage/views.js";
import { poll, RUN } from "../supervisor.js";
import { tableOf, vectorsFor } from "./start.js";

/** Stretches that lie further apart than this on average are left to JavaScript, which reads only them. */
const MAX_STRIDE = 128;
// Where the table has the bounds of a run, its codes, its first items and its text, and then the dictionaries.
const CODES_AT = 8 * RUN;
const FIRSTS_AT = CODES_AT + 4 * RUN;
const TEXT_AT = FIRSTS_AT + 4 * RUN;
const DICTIONARIES_AT = TEXT_AT + 2 * MAX_STRIDE * RUN + 64;
const FIRST_CAPACITY = 2 ** 11;
const BYTES_EACH = 32;
/** Strings that have hardly repeated among this many would outgrow the table. */
const PATIENCE = 2 ** 15;
const MOSTLY_DISTINCT = 0.95;
/** A string costs JavaScript as much as this many numbers do. */
const WORK_EACH = 2;

/** Each item's id, from 0 in order of first appearance, and each id's first item. Or leaves them to JavaScript. */
export function numberSlices({ text, bounds }: Slices): { ids: Int32Array; firsts: Int32Array } | undefined {
  const length = bounds.length / 2;
  const vectors = canCopyText() ? vectorsFor(WORK_EACH * length) : undefined;
  const table = vectors && tableOf(vectors, DICTIONARIES_AT);
  if (!vectors || table === undefined) return undefined;
  const { loops } = vectors;
  const dictionary = new Dictionary(vectors, table);
  if (!dictionary.grow()) return undefined;
  const ids = allocateIndices(length);
  const firsts = allocateIndices(length);
  for (let start = 0, known = 0; start < length; ) {
    const run = bounds.subarray(2 * start, 2 * (start + RUN));
    const count = run.length / 2;
    vectors.view(table, 4, run.length).set(run);
    const from = run.find((bound) => bound >= 0) ?? 0;
    const span = loops.spanOfSlices(table, count, from);
    if (span < 0 || span > MAX_STRIDE * RUN) return undefined;
    vectors.writeText(table + TEXT_AT, text.slice(from, from + span));
    const done = loops.codeSlices(dictionary.address, table + TEXT_AT - 2 * from, table, count, table + CODES_AT);
    ids.set(vectors.view(table + CODES_AT, 4, done), start);
    const added = dictionary.count - known;
    if (added > 0) {
      loops.noteFirsts(table + CODES_AT, done, known, start, table + FIRSTS_AT);
      firsts.set(vectors.view(table + FIRSTS_AT, 4, added), known);
    }
    known += added;
    start += done;
    const isMostlyDistinct = known >= PATIENCE && known > MOSTLY_DISTINCT * start;
    if (done < count && (isMostlyDistinct || !dictionary.grow())) return undefined;
    poll();
  }
  return { ids, firsts: firsts.subarray(0, dictionary.count) };
}

/** Each larger one lies after the last. */
class Dictionary {
  address = 0;
  private capacity = FIRST_CAPACITY / 4;
  private end = DICTIONARIES_AT;

  constructor(
    private readonly vectors: Vectors,
    private readonly table: number,
  ) {}

  get count(): number {
    return this.vectors.loops.dictionaryCount(this.address);
  }

  /** Gives false if there is no room. */
  grow(): boolean {
    const { vectors } = this;
    this.capacity *= 4;
    const room = BYTES_EACH * this.capacity;
    const size = vectors.loops.dictionarySize(this.capacity, room) + 64;
    if (tableOf(vectors, this.end + size) === undefined) return false;
    const address = this.table + this.end;
    // Only its head and its slots must start as zeros.
    vectors.view(address, 1, 64 + 16 * this.capacity).fill(0);
    vectors.loops.moveDictionary(this.address, address, this.capacity, room);
    this.address = address;
    this.end += size;
    return true;
  }
}
