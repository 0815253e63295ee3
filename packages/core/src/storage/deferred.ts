// Filtering, sorting or grouping a wide table would move every column, and the next step often reads one or two.
import type { Value } from "../values/value.js";
import { List } from "./list.js";
import type { Codes, Numbers, NumberType, Slices } from "./views.js";

/** A column that is made when it is first read. One that may hold a list or dictionary has to give its `weight`. */
export abstract class Deferred extends List {
  protected made: List | undefined = undefined;

  constructor(readonly length: number) {
    super();
  }

  /** Makes the column, and lets go of what it was made from. */
  protected abstract make(): List;

  get column(): List {
    this.made ??= this.make();
    return this.made;
  }

  at(index: number): Value {
    return this.column.at(index);
  }

  override get storedNumberType(): NumberType | undefined {
    return this.column.storedNumberType;
  }

  override viewNumbers(): Numbers | undefined {
    return this.column.viewNumbers();
  }

  override viewCodes(): Codes | undefined {
    return this.column.viewCodes();
  }

  override viewSlices(): Slices | undefined {
    return this.column.viewSlices();
  }

  override viewBoxed(): readonly Value[] | undefined {
    return this.column.viewBoxed();
  }

  override sliceStored(start: number, end: number): List | undefined {
    return this.column.sliceStored(start, end);
  }

  override gatherStored(indices: ArrayLike<number>): List | undefined {
    return this.column.gatherStored(indices);
  }
}

/** The list itself, or the one that it stands for. */
export function settled(list: List): List {
  return list instanceof Deferred ? list.column : list;
}
