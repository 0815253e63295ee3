import type { Exports } from "../compiled/arrays.js";
import type { Instance } from "../instance.js";
import { BLOCK, CHUNK, Operation } from "./operation.js";
import type { Items, Program, Step } from "./program.js";
import { readUnits, writeUnits } from "./units.js";

// The layout of a `Step` in assembly/arrays/step.ts: eight words, and then five doubles.
const STEP_BYTES = 72;
const WORD = { operation: 0, a: 1, b: 2, buffer: 3, width: 5, isMeasured: 7 };
const DOUBLE = { least: 4, most: 5, value: 6, carried: 7, count: 8 };

const MAX_STEPS = 256;
/** Buffers a multiple of 4 KB apart would compete for the same lines of the cache. */
const STAGGER = 320;
const BUFFER_BYTES = BLOCK * 8 + STAGGER;
/** Room for the buffers of the longest chain, with a list and its tags at each leaf. Little of it is ever touched. */
const ALL_BUFFERS_BYTES = MAX_STEPS * 2 * BUFFER_BYTES;

/** Runs programs over lists, a chunk at a time. It runs one at once, and its results last until the next. */
export class Vectors {
  readonly loops: Exports;
  private readonly buffers: number;
  private readonly table: number;
  private tableSize = 0;

  private constructor(
    private readonly instance: Instance<Exports>,
    private readonly steps: number,
    private readonly maxTable: number,
  ) {
    this.loops = instance.exports;
    this.buffers = steps + MAX_STEPS * STEP_BYTES;
    this.table = this.buffers + ALL_BUFFERS_BYTES;
    this.loops.prepareSelection();
    this.loops.useTable(this.table);
  }

  /** The memory of a module never shrinks, so its table may grow only to `maxTable` bytes. */
  static on(instance: Instance<Exports>, maxTable: number): Vectors | undefined {
    const steps = instance.allocate(MAX_STEPS * STEP_BYTES + ALL_BUFFERS_BYTES);
    return steps === undefined ? undefined : new Vectors(instance, steps, maxTable);
  }

  /** Gives false if a step fails, or if `afterChunk`, which is told how many items are done, gives false. */
  run(program: Program, length: number, afterChunk: (done: number) => boolean): boolean {
    if (program.steps.length > MAX_STEPS || !this.load(program)) return false;
    const sources = [...program.inputs.keys()];
    const targets = [...program.inputs.values()].map((step) =>
      this.view(this.word(step, WORD.buffer), step.width, CHUNK),
    );
    const { runChunk } = this.loops;
    const end = this.steps + program.steps.length * STEP_BYTES;
    for (let start = 0; start < length; start += CHUNK) {
      const stop = Math.min(start + CHUNK, length);
      for (let i = 0; i < sources.length; i++) targets[i].set(sources[i].subarray(start, stop));
      if (!runChunk(this.steps, end, start, stop - start) || !afterChunk(stop)) return false;
    }
    return true;
  }

  /** The current chunk of an output. */
  chunk(output: Step): Items {
    return this.view(this.word(output, WORD.buffer), this.word(output, WORD.width), this.count(output));
  }

  /** The running result of a reduction. */
  result(step: Step): number {
    return this.double(step, DOUBLE.value);
  }

  /** The result of a `Sum`, which may be too large for a double. */
  sum(step: Step): bigint {
    return (BigInt(this.double(step, DOUBLE.carried)) << 32n) + BigInt(this.result(step));
  }

  /** How many items a reduction has taken. */
  count(step: Step): number {
    return this.double(step, DOUBLE.count);
  }

  /** How many bytes the module must grow by for a table of this size; `undefined` if it may not. */
  growthFor(size: number): number | undefined {
    return size > this.maxTable ? undefined : Math.max(0, size - this.tableSize);
  }

  /** The address of the table, with room for `size` bytes; `undefined` if there is none. Earlier views may be lost. */
  reserveTable(size: number): number | undefined {
    const growth = this.growthFor(size);
    // The table is the last block, so each new one extends it.
    if (growth === undefined || (growth > 0 && this.instance.allocate(growth) === undefined)) return undefined;
    this.tableSize += growth;
    return this.table;
  }

  view(address: number, width: number, length: number): Items {
    const { buffer } = this.instance.bytes;
    if (width === 8) return new Float64Array(buffer, address, length);
    if (width === 4) return new Int32Array(buffer, address, length);
    return width === 2 ? new Int16Array(buffer, address, length) : new Uint8Array(buffer, address, length);
  }

  /** Copies a text's UTF-16 units in, if `canCopyText`. */
  writeText(address: number, text: string): void {
    writeUnits(this.instance.bytes, address, text);
  }

  readText(address: number, length: number): string {
    return readUnits(this.instance.bytes, address, length);
  }

  /** A buffer is used again once its step has been read, so that a long chain still fits in the cache. Gives false if there is no room. */
  private load({ steps }: Program): boolean {
    const { bytes, ints, doubles } = this.instance;
    bytes.fill(0, this.steps, this.steps + steps.length * STEP_BYTES);
    const free: number[] = [];
    let unused = this.buffers;
    for (const step of steps) {
      const { operation, a = step, b = step, value } = step;
      const words = this.addressOf(step) / 4;
      ints[words + WORD.operation] = operation;
      ints[words + WORD.a] = this.addressOf(a);
      ints[words + WORD.b] = this.addressOf(b);
      ints[words + WORD.width] = step.width;
      doubles[words / 2 + DOUBLE.value] = value;
      if (operation === Operation.Constant) {
        ints[words + WORD.isMeasured] = 1;
        doubles[words / 2 + DOUBLE.least] = doubles[words / 2 + DOUBLE.most] = value;
        continue;
      }
      const holdsChunk = operation === Operation.Input || operation === Operation.Output;
      const buffer = (holdsChunk ? undefined : free.pop()) ?? unused;
      if (buffer === unused)
        unused += holdsChunk ? CHUNK * (operation === Operation.Input ? step.width : 8) + STAGGER : BUFFER_BYTES;
      ints[words + WORD.buffer] = buffer;
      for (const operand of a === b ? [a] : [a, b]) {
        const isSpent = operand.lastUse === step.index && operand.operation > Operation.Constant;
        if (isSpent) free.push(this.word(operand, WORD.buffer));
      }
    }
    return unused <= this.table;
  }

  private addressOf(step: Step): number {
    return this.steps + step.index * STEP_BYTES;
  }

  private word(step: Step, field: number): number {
    return this.instance.ints[this.addressOf(step) / 4 + field];
  }

  private double(step: Step, field: number): number {
    return this.instance.doubles[this.addressOf(step) / 8 + field];
  }
}
