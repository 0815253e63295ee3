import { Dict, type List, makeList, Sym } from "@xs-lang/core";
import { allocateIndices, asKey, classify, select, toArray, ValueIndex } from "@xs-lang/core/internal";

/** The distinct keys among a list's items, numbered in the order they first come. */
export class KeyClasses {
  /** The number of each item's key. */
  readonly ids: Int32Array;
  readonly count: number;
  private readonly index: ValueIndex;

  constructor(items: List) {
    let classes = classify(items);
    let distinct = toArray(select(items, classes.firsts));
    // As a key, a symbol is its string. Looking among the distinct values spares the usual list a pass.
    if (distinct.some((key) => key instanceof Sym)) {
      const keys = makeList(items.length, (i) => asKey(items.at(i)));
      classes = classify(keys);
      distinct = toArray(select(keys, classes.firsts));
    }
    this.ids = classes.ids;
    this.count = classes.count;
    this.index = new ValueIndex(distinct);
  }

  /** How many items have each key. */
  sizes(): Int32Array {
    const { ids } = this;
    const sizes = allocateIndices(this.count);
    for (let i = 0; i < ids.length; i++) sizes[ids[i]]++;
    return sizes;
  }

  /** The dictionary from these keys to as many values. */
  keying(values: List): Dict {
    return new Dict(this.index, values);
  }
}
