import type { Value } from "../values/value.js";
import { gatherArray, partOf } from "./buffers.js";
import { List } from "./list.js";
import type { Codes, Indices } from "./views.js";

/** Values that repeat, each item a code into the list of them. None of the values is a list or a dictionary. */
export class Coded extends List {
  readonly length: number;

  constructor(
    private readonly codes: Indices,
    private readonly values: List,
  ) {
    super();
    this.length = codes.length;
  }

  at(index: number): Value {
    return this.values.at(this.codes[index]);
  }

  /** A small part of a column has fewer items than values, and is better read item by item. */
  override viewCodes(): Codes | undefined {
    return this.values.length <= this.length ? { codes: this.codes, values: this.values } : undefined;
  }

  override sliceStored(start: number, end: number): List {
    return new Coded(partOf(this.codes, start, end), this.values);
  }

  override gatherStored(indices: ArrayLike<number>): List {
    return new Coded(gatherArray(this.codes, indices), this.values);
  }
}
