import { allocateIndices, type IntegerRange } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { NULL_TAG, type NumberArray, type Numbers } from "../storage/views.js";
import { inRuns, specialised } from "../supervisor.js";
import { exactDouble } from "../values/hash.js";
import type { Value } from "../values/value.js";
import { Numbering, type Searchable } from "./numbering.js";

/** Integers that lie close together index a table directly. */
export class IntegerTable extends Numbering implements Searchable {
  private readonly least: number;
  private readonly size: number;
  /** One more than the id of each integer in the range, so that 0 means none. Null comes after them. */
  private readonly table: Int32Array;

  constructor({ data, tags }: Numbers, { least, size }: IntegerRange) {
    super(data.length);
    this.least = least;
    this.size = size;
    this.table = allocateIndices(size + 1);
    inRuns(data.length, (start, end) => this.addRun(data, tags, start, end));
  }

  findRun(values: List, start: number, found: Int32Array): void {
    const numbers = values.viewNumbers();
    if (numbers?.type !== "int") {
      for (let i = 0; i < found.length; i++) found[i] = this.find(values.at(start + i));
      return;
    }
    const { data, tags } = numbers;
    specialised(findLoop, found.length, data, start, this.table, this.least, this.size, found);
    if (tags) for (let i = 0; i < found.length; i++) if (tags[start + i] === NULL_TAG) found[i] = this.find(null);
  }

  private find(value: Value): number {
    if (value === null) return this.table[this.size] - 1;
    const offset = (exactDouble(value) ?? Number.NaN) - this.least;
    const isInRange = Number.isInteger(exactDouble(value)) && offset >= 0 && offset < this.size;
    return isInRange ? this.table[offset] - 1 : -1;
  }

  private addRun(data: NumberArray, tags: Uint8Array | undefined, start: number, end: number): void {
    const { table, least, size, ids } = this;
    for (let i = start; i < end; i++) {
      const offset = tags !== undefined && tags[i] === NULL_TAG ? size : (data[i] - least) | 0;
      if (table[offset] === 0) table[offset] = this.open(i) + 1;
      ids[i] = table[offset] - 1;
    }
  }
}

function findLoop(
  data: NumberArray,
  start: number,
  table: Int32Array,
  least: number,
  size: number,
  found: Int32Array,
): void {
  for (let i = 0; i < found.length; i++) {
    const offset = data[start + i] - least;
    found[i] = offset < size && offset >= 0 ? table[offset | 0] - 1 : -1;
  }
}
