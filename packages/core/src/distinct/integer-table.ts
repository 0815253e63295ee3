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

  /** Few of a long list may be in the range, so this writes nothing for the rest. */
  placeRun(values: List, start: number, end: number, places: Int32Array): number | undefined {
    const numbers = values.viewNumbers();
    if (numbers?.type !== "int" || numbers.tags) return undefined;
    return specialised(placeLoop, end - start, numbers.data, start, end, this.table, this.least, this.size, places);
  }

  findRun(values: List, start: number, found: Int32Array): void {
    const numbers = values.viewNumbers();
    if (numbers?.type !== "int") {
      for (let i = 0; i < found.length; i++) found[i] = this.find(values.at(start + i));
      return;
    }
    const { data, tags } = numbers;
    specialised(findLoop, found.length, data, start, this.table, this.least, this.size, found.fill(-1));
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
  const from = start | 0;
  const low = +least;
  const high = low + size;
  for (let i = 0; i < found.length; i++) {
    const whole = data[from + i];
    if (whole < high && whole >= low) found[i] = table[(whole - low) | 0] - 1;
  }
}

function placeLoop(
  data: NumberArray,
  start: number,
  end: number,
  table: Int32Array,
  least: number,
  size: number,
  places: Int32Array,
): number {
  const low = +least;
  const high = low + size;
  let added = 0;
  for (let i = start | 0; i < end; i++) {
    const whole = data[i];
    if (whole >= high || whole < low) continue;
    const id = table[(whole - low) | 0] - 1;
    if (id < 0 || places[id] >= 0) continue;
    places[id] = i;
    added++;
  }
  return added;
}
