import { Deferred } from "../storage/deferred.js";
import type { List } from "../storage/list.js";
import { asKey, type Dict } from "../values/dict.js";
import type { Value } from "../values/value.js";

/** This many keys are read from the dictionary before all are copied out. */
const FEW_READS = 4;

/** A dictionary's keys, not yet copied, so that `k in keys d` and `first keys d` do not cost the size of `d`. */
export class KeyList extends Deferred {
  private dict: Dict | undefined;
  private readonly totalWeight: number;
  private reads = 0;

  constructor(dict: Dict) {
    super(dict.size);
    this.dict = dict;
    this.totalWeight = dict.weight - dict.values.weight + dict.size;
  }

  override get weight(): number {
    return this.totalWeight;
  }

  /** Whether `positionOf` can answer. */
  get isIndexed(): boolean {
    return this.dict !== undefined;
  }

  override at(index: number): Value {
    return this.dict && ++this.reads <= FEW_READS ? this.dict.keyAt(index) : this.column.at(index);
  }

  /** Where a value is, or the length. A symbol is no key, though it finds one. */
  positionOf(value: Value): number {
    const position = asKey(value) === value ? (this.dict as Dict).positionOf(value) : -1;
    return position < 0 ? this.length : position;
  }

  protected make(): List {
    const keys = (this.dict as Dict).keys();
    this.dict = undefined;
    return keys;
  }
}
