import { reserveValues } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { ValueList } from "./boxed.js";
import { List } from "./list.js";

/** Making a row is cheap beside keeping it, until each has been read about this many times. */
const READS_BEFORE_KEEPING = 3;

/** Short lists of numbers, end to end in one list. A row is made when it is read. */
export class NumberRows extends List {
  readonly length: number;
  private reads = 0;
  private kept: (List | undefined)[] | undefined = undefined;

  /** `starts` has where each row starts, and then the end. No row is empty. */
  constructor(
    readonly numbers: List,
    readonly starts: Int32Array,
  ) {
    super();
    this.length = starts.length - 1;
  }

  override get weight(): number {
    return this.numbers.length;
  }

  at(index: number): List {
    if (this.kept === undefined) {
      if (++this.reads <= READS_BEFORE_KEEPING * this.length) return this.row(index);
      reserveValues(this.length, 160 + (16 * this.weight) / this.length);
      this.kept = new Array(this.length);
    }
    this.kept[index] ??= this.row(index);
    return this.kept[index];
  }

  private row(index: number): List {
    const start = this.starts[index];
    const items = new Array<Value>(this.starts[index + 1] - start);
    for (let i = 0; i < items.length; i++) items[i] = this.numbers.at(start + i);
    return new ValueList(items, items.length, undefined, items.length);
  }
}
